package io.minpower.job.input.corpus;

import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.words.BadInput;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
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

  private static final class Buffer {
    final ByteArrayOutputStream typed = new ByteArrayOutputStream();
    final ByteArrayOutputStream fields = new ByteArrayOutputStream();
    int rows;
  }

  private final int instanceColumn;
  private final int[] columns;
  private final int[] numberColumns;
  private final Supplier<byte[]> heads;
  private final ByteBuffer typed;
  private final BiConsumer<String, byte[]> pieces;
  private final FileReading reading;
  private final Map<String, Buffer> buffers = new LinkedHashMap<>();
  private long held;

  /** Without an instance column, the rows are of one instance with an empty name. */
  PieceCutter(
      TableHead table, FileReading reading, boolean asked, BiConsumer<String, byte[]> pieces) {
    this.pieces = pieces;
    this.reading = reading;
    instanceColumn = table.layout().column(ColumnRole.INSTANCE);
    columns = Piece.roles(table.layout()).stream().mapToInt(table.layout()::column).toArray();
    numberColumns = table.layout().numbers();
    // Remarks may arise among the rows.
    heads = () -> Piece.encode(table, reading.remarks(), asked);
    typed = ByteBuffer.allocate(Long.BYTES * (1 + numberColumns.length));
  }

  @Override
  public void add(TableRow row, long line) {
    String instance = instanceColumn < 0 ? "" : row.text(instanceColumn);
    if (instanceColumn >= 0 && instance.isEmpty()) {
      throw new BadInput(line, "the instance's name is missing");
    }
    reading.heap.yielded(0, line);
    Buffer buffer = buffers.computeIfAbsent(instance, unused -> new Buffer());
    int before = buffer.fields.size();
    typed.clear().putLong(line);
    for (int column : numberColumns) {
      typed.putDouble(TypedNumber.valueOf(row.cell(column)));
    }
    buffer.typed.writeBytes(typed.array());
    for (int column : columns) {
      Piece.put(buffer.fields, row.text(column));
    }
    held += buffer.fields.size() - before + (buffer.rows++ == 0 ? BUFFER_BYTES : typed.capacity());
    if (held > HELD_BYTES || buffer.fields.size() > PIECE_BYTES) {
      flush();
    }
  }

  private void flush() {
    byte[] head = heads.get();
    buffers.forEach(
        (instance, buffer) -> {
          ByteBuffer piece =
              ByteBuffer.allocate(
                  Integer.BYTES + head.length + buffer.typed.size() + buffer.fields.size());
          piece
              .putInt(buffer.rows)
              .put(head)
              .put(buffer.typed.toByteArray())
              .put(buffer.fields.toByteArray());
          pieces.accept(instance, piece.array());
        });
    buffers.clear();
    held = 0;
  }
}
