package io.minpower.job.input.corpus;

import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.table.TableNumbers;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.model.PlaneExtent;
import io.minpower.job.words.BadInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Cuts the rows of a corpus table's file into {@link Piece}s, holding only a few megabytes. */
public final class PieceCutter implements RowSink {
  private static final int PIECE_BYTES = 1 << 18;
  private static final int HELD_BYTES = 1 << 23;

  /** What it holds, with room for its buffers to grow. */
  public static final int HEAP_BYTES = 2 * HELD_BYTES;

  private static final int BUFFER_BYTES = 256;

  /**
   * Opens one for a table. Pieces go out with their instances' names, those of each in their order.
   */
  public static final class Opener implements RowSink.Opener {
    private final Function<TableHead, PieceCutter> maker;
    private @Nullable PieceCutter cutter;

    public Opener(FileReading reading, boolean asked, BiConsumer<String, byte[]> pieces) {
      maker = head -> new PieceCutter(head, reading, asked, pieces);
    }

    @Override
    public RowSink open(TableHead head) {
      cutter = cutter == null ? maker.apply(head) : cutter;
      return cutter;
    }

    /** Passes on the rows still held. */
    public void flush() {
      Optional.ofNullable(cutter).ifPresent(PieceCutter::flush);
    }
  }

  private record Buffer(Bytes rows, PlaneExtent extent) {}

  private final int instanceColumn;
  private final int[] columns;
  private final int numbers;

  /** Whether it has x and y, and so far those may be degrees. */
  private boolean plane;

  private final int flags;
  private final TableHead table;
  private final BiConsumer<String, byte[]> pieces;
  private final FileReading reading;
  private final Map<String, Buffer> buffers = new LinkedHashMap<>();
  private long held;

  /**
   * That of the last row; the next is most likely of the same instance, or else of one as large.
   */
  private String lastInstance = "";

  private @Nullable Buffer last;

  /** Without an instance column, the rows are of one instance with an empty name. */
  PieceCutter(
      TableHead table, FileReading reading, boolean asked, BiConsumer<String, byte[]> pieces) {
    this.pieces = pieces;
    this.reading = reading;
    this.table = table;
    ColumnLayout layout = table.layout();
    List<ColumnRole> roles = PieceHead.roles(layout);
    instanceColumn = layout.column(ColumnRole.INSTANCE);
    columns = roles.stream().mapToInt(layout::column).toArray();
    numbers = layout.numbers().length;
    plane = roles.contains(ColumnRole.Y);
    boolean plain = layout.shape().isPoints() && roles.stream().noneMatch(ColumnRole::isTrait);
    flags =
        (asked ? Piece.ASKED : 0)
            | (plain ? Piece.PLAIN_POINTS : 0)
            | (roles.contains(ColumnRole.RADIO) ? Piece.NAMES_RADIOS : 0);
  }

  @Override
  public void add(TableRow row, long line) {
    String instance = instanceColumn < 0 ? "" : row.text(instanceColumn);
    if (instanceColumn >= 0 && instance.isEmpty()) {
      throw new BadInput(line, "the instance's name is missing");
    }
    reading.heap.yielded(0, line);
    Buffer buffer =
        (last != null && instance.equals(lastInstance))
            ? last
            : buffers.computeIfAbsent(instance, unused -> freshBuffer());
    lastInstance = instance;
    last = buffer;
    int before = buffer.rows.buffer.position() == 0 ? -BUFFER_BYTES : buffer.rows.buffer.capacity();
    buffer.rows.room(Long.BYTES).putLong(line);
    for (int place = 0; place < columns.length; place++) {
      buffer.rows.putCell(place < numbers ? row.cell(columns[place]) : row.text(columns[place]));
    }
    buffer.extent.add(coordinate(row, 0), coordinate(row, 1));
    plane &= buffer.extent.mayBeDegrees();
    held += buffer.rows.buffer.capacity() - before;
    if (held > HELD_BYTES || buffer.rows.buffer.position() > PIECE_BYTES) {
      flush();
    }
  }

  private Buffer freshBuffer() {
    int usual = last == null ? 0 : Math.min(BUFFER_BYTES * 8, last.rows.buffer.position());

    return new Buffer(new Bytes(usual + usual / 8), new PlaneExtent());
  }

  private double coordinate(TableRow row, int axis) {
    Object cell = plane ? row.cell(columns[axis]) : Double.NaN;
    return cell instanceof String text ? TableNumbers.roughly(text) : TypedNumber.valueOf(cell);
  }

  private void flush() {
    // Remarks may arise among the rows.
    byte[] head = PieceHead.encode(table, reading.remarks());
    buffers.forEach(
        (instance, buffer) ->
            pieces.accept(
                instance, Piece.encode(flags, buffer.extent, head, buffer.rows.buffer.flip())));
    buffers.clear();
    last = null;
    held = 0;
  }
}
