package io.minpower.job.input.table;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Reservation;
import io.minpower.job.input.text.TableRow;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a table of records, which name their fields and need not all have the same. */
public final class RecordTable {
  /** So many records may lack a position before the first that has one. */
  private static final int MOST_HELD = 10_000;

  private static final int BYTES_PER_FIELD = 150;

  private record Held(Map<String, Object> fields, long line) {}

  private final String format;
  private final ReadOptions options;
  private final RowSink.Opener opener;

  /** The first records. Their values help to settle the columns. */
  private final List<Held> held = new ArrayList<>();

  private final Set<String> names = new LinkedHashSet<>();
  private @Nullable ColumnLayout layout;
  private @Nullable RowSink rows;

  public RecordTable(String format, ReadOptions options, RowSink.Opener opener) {
    this.format = format;
    this.options = options;
    this.opener = opener;
  }

  private static TableRow row(List<String> names, Map<String, Object> fields) {
    return column -> fields.getOrDefault(names.get(column), "");
  }

  /** The header that some records have together. */
  public static Header header(List<Map<String, Object>> records, long line) {
    return header(
        records.stream()
            .flatMap(fields -> fields.keySet().stream())
            .distinct()
            .limit(Limits.COLUMNS)
            .toList(),
        records,
        line);
  }

  private static Header header(List<String> names, List<Map<String, Object>> records, long line) {
    return new Header(
        names,
        line,
        new FirstRows(() -> records.stream().map(fields -> row(names, fields)).toList()));
  }

  private Header header(long line) {
    return header(List.copyOf(names), held.stream().map(Held::fields).toList(), line);
  }

  public void add(Map<String, Object> fields, long line) {
    if (rows != null) {
      pass(new Held(fields, line));
      return;
    }
    Reservation.keep(
        fields.values().stream()
            .mapToLong(value -> BYTES_PER_FIELD + Reservation.bytesOf(value.toString()))
            .sum(),
        line);
    held.add(new Held(fields, line));
    if (held.size() == FirstRows.COUNT || held.size() == MOST_HELD) {
      open(held.size() == MOST_HELD);
    }
  }

  /** Passes on the records that are still held. */
  public void finish() {
    if (rows == null && !held.isEmpty()) {
      open(true);
    }
  }

  /** The columns are those of the first records that have a reading between them. */
  private void open(boolean last) {
    names.clear();
    Iterator<Held> each = held.iterator();
    boolean found = false;
    while (!found && each.hasNext()) {
      Held next = each.next();
      found = learn(next) && header(next.line()).shape(options).isPresent();
    }
    Header header = header(held.get(0).line());
    if (!found && !last) {
      return;
    }
    if (!found
        && options.columns() == null
        && !header.isMeaningful()
        && (held.size() < 2 || !header.hasNumbers())) {
      throw BadInput.foreign(
          "line "
              + held.get(0).line()
              + ": the record names no coordinates and no edge; see --columns");
    }
    layout = header.layout(options);
    rows = new TableHead(format, layout, false).open(opener);
    held.forEach(this::pass);
  }

  /** Whether the record has new names. */
  private boolean learn(Held record) {
    boolean fresh = names.addAll(record.fields().keySet());
    if (names.size() > Limits.COLUMNS) {
      throw new BadInput(
          record.line(), "the records are over the limit of " + Limits.COLUMNS + " names");
    }
    return fresh;
  }

  /** Refuses a later name that would have changed the reading. */
  private void pass(Held record) {
    ColumnLayout first = requireNonNull(layout);
    if (learn(record)) {
      ColumnLayout now = header(record.line()).layout(options);
      if (!meaning(now).equals(meaning(first))) {
        throw new BadInput(
            record.line(),
            "this record has "
                + now.describe()
                + ", but a value of those is missing in the records before it; "
                + Advice.columns(meaning(first).toArray(String[]::new))
                + " keeps to those of the first");
      }
    }
    requireNonNull(rows).add(row(first.names(), record.fields()), record.line());
  }

  /** Each role that decides the network, followed by its column's name. */
  private static List<String> meaning(ColumnLayout layout) {
    return Stream.of(ColumnRole.values())
        .filter(
            role -> layout.column(role) >= 0 && (role.isNumber() || role == ColumnRole.INSTANCE))
        .flatMap(role -> Stream.of(role.label(), layout.name(role)))
        .toList();
  }
}
