package io.minpower.job.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Hashes;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeIds;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The rows of one network that have no order of their own, as in a corpus table. They are put in
 * the order of their ids and then of their values, so the network and its hash are the same however
 * the rows arrive, and however a number is spelt.
 */
public final class SortedRows {
  static final int FIRST_ROWS = 32;

  /** Its line and its place in the order, with room to grow; and a distinct text's entry. */
  private static final int BYTES_PER_ROW = 40;

  private static final int BYTES_PER_WORD = 100;
  private static final int HASHED_AT_ONCE = 1 << 10;

  /** A distinct text, and its place among the others. */
  private static final class Word {
    final String text;
    int rank;

    Word(String text) {
      this.text = text;
    }
  }

  /** A column that holds no numbers. */
  private static final class Words {
    final ColumnRole role;
    final int column;
    final Map<String, Word> known;
    Word[] cells = new Word[FIRST_ROWS];

    Words(ColumnRole role, int column, Map<String, Word> known) {
      this.role = role;
      this.column = column;
      this.known = known;
    }
  }

  private final RowForm form;
  private final FileReading reading;
  private final NumberCells[] numbers;

  /** The ids or the ends come first, and share one set of words. */
  private final List<Words> labels = new ArrayList<>();

  private final Map<String, Word> ids = new HashMap<>();
  private final int naming;
  private long[] lines = new long[FIRST_ROWS];
  private int size;
  private Integer[] order = {};
  private List<String> sortedIds = List.of();

  private SortedRows(RowForm form, FileReading reading, boolean textual) {
    this.form = form;
    this.reading = reading;
    numbers = new NumberCells[form.numberColumns.length];
    Arrays.setAll(numbers, column -> new NumberCells(textual));
    for (ColumnRole role : form.labels) {
      labels.add(
          new Words(
              role,
              form.layout.column(role),
              role.compareTo(ColumnRole.ID) <= 0 ? ids : new HashMap<>()));
    }
    naming = form.ends[0] >= 0 ? 2 : form.idColumn >= 0 ? 1 : 0;
  }

  /** The rows are asked for once more if their numbers turn out not to be plain ones. */
  public static SortedRows of(RowForm form, FileReading reading, Consumer<RowSink> rows) {
    boolean textual =
        form.head.semicolons() || reading.options.decimal() == ReadOptions.Decimal.COMMA;
    SortedRows all = new SortedRows(form, reading, textual);
    rows.accept(all::add);
    if (!textual && all.anyMarks()) {
      all = new SortedRows(form, reading, true);
      rows.accept(all::add);
    }
    all.sort();
    return all;
  }

  private boolean anyMarks() {
    boolean any = false;
    for (NumberCells column : numbers) {
      any |= column.anyMarks;
    }
    return any;
  }

  private void add(TableRow row, long line) {
    long bytes = BYTES_PER_ROW;
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
      labels.forEach(column -> column.cells = Arrays.copyOf(column.cells, lines.length));
    }
    lines[size] = line;
    for (int column = 0; column < numbers.length; column++) {
      bytes += numbers[column].add(size, row.cell(form.numberColumns[column]));
    }
    for (Words column : labels) {
      String text = row.text(column.column);
      int known = column.known.size();
      column.cells[size] = column.known.computeIfAbsent(text, Word::new);
      bytes +=
          Long.BYTES
              + (column.known.size() > known ? BYTES_PER_WORD + Reservation.bytesOf(text) : 0);
    }
    size++;
    reading.heap.keep(bytes, line);
  }

  private void sort() {
    List<String> texts = new ArrayList<>(ids.keySet());
    texts.sort(NodeIds.order(texts));
    for (int rank = 0; rank < texts.size(); rank++) {
      requireNonNull(ids.get(texts.get(rank))).rank = rank;
    }
    sortedIds = texts.subList(ids.containsKey("") ? 1 : 0, texts.size());
    order = new Integer[size];
    Arrays.setAll(order, row -> row);
    Arrays.sort(order, this::compare);
  }

  private int compare(int one, int other) {
    int found = 0;
    for (int column = 0; found == 0 && column < naming; column++) {
      Word[] cells = labels.get(column).cells;
      found = Integer.compare(cells[one].rank, cells[other].rank);
    }
    for (int column = 0; found == 0 && column < numbers.length; column++) {
      found = numbers[column].compare(one, other);
    }
    for (int column = naming; found == 0 && column < labels.size(); column++) {
      found = meaning(labels.get(column), one).compareTo(meaning(labels.get(column), other));
    }
    return found;
  }

  /** One spelling for the cells that say the same. */
  private static String meaning(Words column, int row) {
    String text = column.cells[row].text;
    if (column.role.compareTo(ColumnRole.ID) <= 0) {
      return text;
    }
    if (column.role == ColumnRole.HOPS) {
      return NetworkRows.isRelayed(text) ? "relayed" : "";
    }
    if (column.role == ColumnRole.GATEWAY || column.role == ColumnRole.RELAY) {
      return Numbers.isMissing(text) ? "" : TraitRows.plainFlag(text);
    }
    boolean figure = column.role.isFigure() && Numbers.isPlain(text);
    return figure
        ? Double.toHexString(Numbers.parse(text) + 0.0)
        : Numbers.isMissing(text) ? "" : text;
  }

  /** For rows whose lines say nothing: each is now known by its place in the order, from 1. */
  public void renumber() {
    for (int place = 0; place < size; place++) {
      lines[order[place]] = place + 1L;
    }
  }

  /** The cells of the row at such a place, for a message. */
  public String shown(int place) {
    int row = order[place - 1];
    List<String> cells = new ArrayList<>();
    for (Words column : labels.subList(0, naming)) {
      cells.add(
          form.layout.names().get(column.column) + " " + BadInput.quote(column.cells[row].text));
    }
    for (int column = 0; column < numbers.length; column++) {
      cells.add(
          form.names.get(column) + " " + BadInput.quote(numbers[column].cell(row).toString()));
    }
    return String.join(", ", cells);
  }

  /** Whether each node has an id of its own, so that none is known only by its place. */
  public boolean namesEachNode() {
    return naming == 2 || sortedIds.size() == size;
  }

  /** Throws {@link BadInput} if the rows make none. */
  public NetworkData network() {
    NetworkRows network = new NetworkRows(form, reading);
    DoubleSummaryStatistics[] all = new DoubleSummaryStatistics[numbers.length];
    Arrays.setAll(all, column -> numbers[column].finite);
    network.expect(sortedIds, all);
    Object[] cells = new Object[form.layout.names().size()];
    Arrays.fill(cells, "");
    TableRow current = column -> cells[column];
    for (int row : order) {
      for (int column = 0; column < numbers.length; column++) {
        cells[form.numberColumns[column]] = numbers[column].cell(row);
      }
      for (Words column : labels) {
        cells[column.column] = column.cells[row].text;
      }
      network.add(current, lines[row]);
    }
    return network.build();
  }

  /**
   * Of the cells alone, so that a network stays the same when others in its table change. A watched
   * cell counts only where it changes the network, as all may if that is {@code adjusted}.
   */
  public String hash(boolean adjusted) {
    MessageDigest digest = Hashes.start();
    ByteBuffer held = ByteBuffer.allocate(HASHED_AT_ONCE);
    for (int row : order) {
      for (NumberCells column : numbers) {
        held.putDouble(column.value(row));
        put(column.rest(row), held, digest);
      }
      for (Words column : labels) {
        String text =
            (adjusted || !column.role.isWatched() || column.role == ColumnRole.HOPS)
                ? meaning(column, row)
                : "";
        if (!text.isEmpty() || !column.role.isWatched()) {
          put(text, held, digest);
        }
      }
    }
    digest.update(held.flip());
    return Hashes.finish(digest);
  }

  /** It leaves room for a number and a length. */
  private static void put(String text, ByteBuffer held, MessageDigest digest) {
    byte[] bytes = text.getBytes(UTF_8);
    held.putInt(bytes.length);
    if (held.remaining() >= bytes.length + Double.BYTES + Integer.BYTES) {
      held.put(bytes);
    } else {
      digest.update(held.flip());
      digest.update(bytes);
      held.clear();
    }
  }
}
