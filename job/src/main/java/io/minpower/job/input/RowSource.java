package io.minpower.job.input;

import io.minpower.job.files.Storage;
import io.minpower.job.input.doubt.Rule;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RowForm;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.SortedRows;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.table.TypedRows;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Origin;
import io.minpower.job.words.BadInput;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * An instance whose rows are at hand, in no order. It is read and hashed as an instance of a corpus
 * table is.
 *
 * @param rows each with a cell for each column: a number, null, or anything else as its text; they
 *     may be gone through several times
 * @param alone whether it is all of its table; only then can x and y be told to hold degrees
 */
public record RowSource(
    @Override Origin origin,
    RowColumns columns,
    Iterable<IntFunction<@Nullable Object>> rows,
    boolean alone)
    implements Source {
  private static final Pattern LINE = Pattern.compile("line (\\d+): ");

  @Override
  public boolean isOfColumns() {
    return true;
  }

  /** A cell as an id. */
  public static String text(@Nullable Object cell) {
    return TypedRows.row(column -> cell).text(0);
  }

  @Override
  public Loaded load(Storage storage, ReaderSettings settings, Reservation heap) {
    FileReading reading = new FileReading(settings.options, heap);
    Iterable<TableRow> typed =
        () -> StreamSupport.stream(rows.spliterator(), false).map(TypedRows::row).iterator();
    RowForm form = columns.form(typed, reading);
    SortedRows sorted;
    try {
      sorted = Formats.guarded(() -> SortedRows.of(form, reading, sink -> pass(form.head, sink)));
    } catch (BadInput e) {
      return Loaded.Invalid.unread(name() + ": " + RowColumns.withoutLine(e));
    }
    sorted.renumber();
    try {
      NetworkData network =
          Formats.guarded(
              () ->
                  alone
                      ? Rule.all(sorted.network(), reading)
                      : Rule.all(sorted.network(), reading, () -> false));
      return new Loaded.Valid(network, sorted.hash(network.scale().isAdjusted()));
    } catch (BadInput e) {
      Matcher line = LINE.matcher(String.valueOf(e.getMessage()));
      String row =
          line.lookingAt()
              ? "the row with " + sorted.shown(Integer.parseInt(line.group(1))) + ": "
              : "";
      return new Loaded.Invalid(
          name() + ": " + row + RowColumns.withoutLine(e),
          new Evidence.Refused(sorted.hash(false), form.description));
    }
  }

  private void pass(TableHead head, RowSink sink) {
    RowSink complete = head.open(unused -> sink);
    int instance = head.layout().column(ColumnRole.INSTANCE);
    String name = "";
    long count = 0;
    for (IntFunction<@Nullable Object> cells : rows) {
      TableRow row = TypedRows.row(cells);
      String own = instance < 0 ? "" : row.text(instance);
      if (count > 0 && !own.equals(name)) {
        throw new BadInput(
            "its rows differ in "
                + BadInput.quote(head.layout().names().get(instance))
                + ", which tells networks apart; group by that column too, or drop it");
      }
      name = own;
      complete.add(row, ++count);
    }
    if (count == 0) {
      throw new BadInput("there are no rows");
    }
  }
}
