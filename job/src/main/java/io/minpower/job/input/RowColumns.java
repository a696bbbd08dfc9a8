package io.minpower.job.input;

import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RowForm;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.model.Doubt;
import io.minpower.job.words.BadInput;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that has a schema. What they mean follows from that and the flags, and
 * never from the values.
 */
public final class RowColumns implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String FORMAT = "rows";

  /**
   * @param suspect whether the values of a column that is not read could speak for reading it
   */
  private record Meaning(RowForm form, boolean suspect) {}

  private final ArrayList<String> names;
  private final BitSet flags;
  private transient volatile @Nullable Map<ReadOptions, Meaning> meanings;

  /** {@code flags} are the columns that hold yes or no. */
  public RowColumns(List<String> names, BitSet flags) {
    this.names = new ArrayList<>(names);
    this.flags = flags;
  }

  private RowForm form(ReadOptions options, FirstRows rows) {
    return new RowForm(
        new TableHead(FORMAT, new Header(names, 1, rows).layout(options), false), options);
  }

  private Meaning meaning(ReadOptions options) {
    Map<ReadOptions, Meaning> known = meanings;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      meanings = known;
    }
    return known.computeIfAbsent(
        options,
        unused -> {
          FirstRows none = FirstRows.ofSchema(flags::get);
          try {
            RowForm form = form(options, none);
            return new Meaning(
                form,
                IntStream.range(0, names.size())
                    .anyMatch(
                        column ->
                            none.wasAsked(column)
                                && !form.head.layout().columns().containsValue(column)));
          } catch (BadInput e) {
            throw new IllegalArgumentException(withoutLine(e), e);
          }
        });
  }

  static String withoutLine(BadInput fault) {
    return String.valueOf(fault.getMessage()).replaceFirst("^line \\d+: ", "");
  }

  private ColumnLayout layout(ReaderSettings settings) {
    return meaning(settings.options).form.head.layout();
  }

  /**
   * Whether a reading looks at a column. Throws {@link IllegalArgumentException} if the columns
   * make no network.
   */
  public boolean needs(ReaderSettings settings, int column) {
    return meaning(settings.options).suspect
        || !layout(settings).derived().isEmpty()
        || layout(settings).columns().containsValue(column);
  }

  /** Those that hold the nodes' ids: one, the two ends of links, or none. */
  public List<Integer> naming(ReaderSettings settings) {
    ColumnLayout layout = layout(settings);
    return (layout.shape().isPoints()
            ? Stream.of(ColumnRole.ID)
            : Stream.of(ColumnRole.SOURCE, ColumnRole.TARGET))
        .map(layout::column)
        .filter(column -> column >= 0)
        .toList();
  }

  /** The one that names instances in a corpus table; -1 if there is none. */
  public int instance(ReaderSettings settings) {
    return layout(settings).column(ColumnRole.INSTANCE);
  }

  /**
   * That of one network. Its values raise the doubts that they would in a file, and one more where
   * they speak for other columns.
   */
  RowForm form(Iterable<TableRow> rows, FileReading reading) {
    Meaning meaning = meaning(reading.options);
    if (!meaning.suspect) {
      return meaning.form;
    }
    String other;
    try {
      RowForm own = form(reading.options, new FirstRows(() -> sample(rows).stream()));
      if (own.description.equals(meaning.form.description)) {
        return own;
      }
      other = "its values speak for " + own.head.layout().describe();
    } catch (BadInput e) {
      other = "by its values, " + withoutLine(e);
    }
    reading.tell(
        Doubt.COLUMNS.of(
            "the schema gives the columns "
                + meaning.form.head.layout().describe()
                + ", but "
                + other
                + "; name those that are meant with --columns"));
    return meaning.form;
  }

  /** The same rows in whatever order they come. */
  private List<TableRow> sample(Iterable<TableRow> rows) {
    TreeMap<Integer, TableRow> least = new TreeMap<>();
    for (TableRow row : rows) {
      least.put(
          IntStream.range(0, names.size()).mapToObj(row::text).toList().hashCode() * 0x9E3779B9,
          row);
      if (least.size() > FirstRows.COUNT) {
        least.pollLastEntry();
      }
    }
    return List.copyOf(least.values());
  }
}
