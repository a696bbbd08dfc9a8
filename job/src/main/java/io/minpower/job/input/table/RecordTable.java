package io.minpower.job.input.table;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final FileReading reading;
  private final Map<ColumnRole, String> stated;
  private final RowSink.Opener opener;

  /** The first records. Their values help to settle the columns. */
  private final List<Held> held = new ArrayList<>();

  private final Set<String> names = new LinkedHashSet<>();
  private @Nullable ColumnLayout layout;
  private @Nullable RowSink rows;
  private @Nullable NetworkRows network;
  private boolean settled;

  public RecordTable(String format, FileReading reading, RowSink.Opener opener) {
    this(format, reading, Map.of(), opener);
  }

  /**
   * For one network of points, whose format says which fields hold the position, and perhaps the
   * id.
   */
  public RecordTable(String format, FileReading reading, Map<ColumnRole, String> stated) {
    this(format, reading, stated, null);
  }

  private RecordTable(
      String format,
      FileReading reading,
      Map<ColumnRole, String> stated,
      RowSink.@Nullable Opener opener) {
    this.format = format;
    this.reading = reading;
    this.stated = stated;
    this.opener = opener != null ? opener : head -> network = new NetworkRows(head, reading);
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
        names, line, new FirstRows(() -> records.stream().map(fields -> row(names, fields))));
  }

  private Header header(long line) {
    return header(List.copyOf(names), held.stream().map(Held::fields).toList(), line);
  }

  public void add(Map<String, Object> fields, long line) {
    if (rows != null) {
      pass(new Held(fields, line));
      return;
    }
    reading.heap.keep(
        fields.values().stream()
            .mapToLong(value -> BYTES_PER_FIELD + Reservation.bytesOf(value.toString()))
            .sum(),
        line);
    held.add(new Held(fields, line));
    // What sets nodes apart may stand in only a few records.
    if ((held.size() == FirstRows.COUNT && reading.options.nodes() == NodeColumns.UNREAD)
        || held.size() == MOST_HELD) {
      open(held.size() == MOST_HELD);
    }
  }

  /** Passes on the records that are still held. */
  public void finish() {
    if (rows == null && !held.isEmpty()) {
      open(true);
    }
  }

  /** The network of a format that states its fields; empty if there was no record. */
  public Optional<NetworkData> build() {
    finish();
    return Optional.ofNullable(network).map(NetworkRows::build);
  }

  private ColumnLayout layout(long line) {
    return stated.isEmpty()
        ? header(line).layout(reading.options)
        : header(line).layout(reading.options, stated);
  }

  private boolean hasReading(long line) {
    try {
      layout(line);
      return true;
    } catch (BadInput none) {
      return false;
    }
  }

  /**
   * The columns are those of the first records that have a reading between them, and what the
   * others add to it.
   */
  private void open(boolean last) {
    names.clear();
    names.addAll(stated.values());
    if (reading.options.isList()) {
      held.forEach(this::learn);
    }
    Iterator<Held> each = held.iterator();
    boolean found = false;
    for (boolean first = true; !found && each.hasNext(); first = false) {
      Held next = each.next();
      found = (learn(next) || first) && hasReading(next.line());
    }
    long line = held.get(0).line();
    if (!found && !last) {
      return;
    }
    if (!found
        && reading.options.columns() == null
        && !header(line).isMeaningful(reading.options)
        && (held.size() < 2 || !header(line).hasNumbers())) {
      throw BadInput.foreign(
          "line " + line + ": the record names no coordinates and no edge; see --columns");
    }
    layout = layout(line);
    each.forEachRemaining(this::reconsider);
    rows = new TableHead(format, requireNonNull(layout), false).open(opener);
    held.forEach(this::pass);
  }

  /** Whether the record has new names. */
  private boolean learn(Held record) {
    boolean fresh =
        !names.containsAll(record.fields().keySet()) && names.addAll(record.fields().keySet());
    if (names.size() > Limits.COLUMNS) {
      throw new BadInput(
          record.line(), "the records are over the limit of " + Limits.COLUMNS + " names");
    }
    return fresh;
  }

  private void pass(Held record) {
    if (!settled || hasNewTrait(record)) {
      reconsider(record);
    }
    requireNonNull(rows).add(row(requireNonNull(layout).names(), record.fields()), record.line());
  }

  private boolean hasNewTrait(Held record) {
    return reading.options.nodes() != NodeColumns.UNREAD
        && record.fields().keySet().stream()
            .anyMatch(name -> !names.contains(name) && TraitColumns.of(name).isPresent());
  }

  /**
   * A later name may add to the reading until rows are passed on. One that would change it is
   * refused.
   */
  private void reconsider(Held record) {
    ColumnLayout first = requireNonNull(layout);
    int known = names.size();
    // Where the format states the position, only a missing id is worth another look; features may
    // have thousands of tags.
    settled =
        rows != null
            && !stated.isEmpty()
            && (first.column(ColumnRole.ID) >= 0 || known > FirstRows.COUNT);
    if ((settled && !hasNewTrait(record)) || !learn(record)) {
      return;
    }
    ColumnLayout now = layout(record.line());
    boolean measured = first.shape() == NetworkData.Shape.MEASURED && now.shape() == first.shape();
    if (!meaning(now).equals(meaning(first)) && !(measured && rows == null)) {
      throw new BadInput(
          record.line(),
          "this record has "
              + now.describe()
              + ", but a value of those is missing in the records before it; "
              + Advice.columns(meaning(first).toArray(String[]::new))
              + " keeps to those of the first");
    }
    if (rows == null
        && (first.column(ColumnRole.ID) < 0
            || first.column(ColumnRole.ID) == now.column(ColumnRole.ID))) {
      layout = now;
      return;
    }
    now.remarks().forEach(reading::tell);
    for (ColumnRole role : ColumnRole.values()) {
      if (role.isTrait() && first.column(role) < 0 && now.column(role) >= known) {
        throw new BadInput(
            record.line(),
            BadInput.quote(now.name(role))
                + " first appears here, too late to be read; add it to the first record, where it may be empty");
      }
    }
    for (ColumnRole role : List.of(ColumnRole.ID, ColumnRole.HOPS, ColumnRole.REVERSE)) {
      if (first.column(role) < 0 && now.column(role) >= known) {
        String text =
            BadInput.quote(now.name(role))
                + " first appears on line "
                + record.line()
                + ", too late to be found; "
                + Advice.columns(role.label(), now.name(role))
                + " reads it";
        reading.tell(role == ColumnRole.ID ? Remark.note(text) : Doubt.COLUMNS.of(text));
      }
    }
  }

  /** Each role that decides the network, followed by its column's name. */
  private static List<String> meaning(ColumnLayout layout) {
    return Stream.of(ColumnRole.values())
        .filter(
            role ->
                layout.column(role) >= 0
                    && (role.isNumber() || role == ColumnRole.INSTANCE)
                    && role != ColumnRole.REVERSE)
        .flatMap(role -> Stream.of(role.label(), layout.name(role)))
        .toList();
  }
}
