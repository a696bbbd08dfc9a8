package io.minpower.job.frame;

import io.minpower.job.memory.Spool;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * One network's rows, which Spark gives only once and a reader may want again. A large network's
 * wait on disk.
 */
final class HeldRows implements Iterable<@Nullable Object[]>, Closeable {
  private static final int BLOCK_BYTES = 1 << 20;
  private static final int BYTES_PER_CELL = 32;
  private static final int OTHER = 0;
  private static final int REAL = 1;
  private static final int WHOLE = 2;

  private final Spool spool = new Spool();
  private final List<Supplier<byte[]>> blocks = new ArrayList<>();
  private final List<@Nullable Object[]> last = new ArrayList<>();
  private long bytes;

  void add(@Nullable Object[] row) {
    last.add(row);
    for (Object cell : row) {
      bytes +=
          BYTES_PER_CELL
              + (cell instanceof String text
                  ? 2L * text.length()
                  : cell instanceof byte[] raw ? raw.length : 0);
    }
    if (bytes > BLOCK_BYTES) {
      blocks.add(spool.keep(Uncheck.get(this::packed)));
      last.clear();
      bytes = 0;
    }
  }

  /** The usual numbers go as values, which is several times as quick. */
  private byte[] packed() throws IOException {
    ByteArrayOutputStream block = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(block)) {
      out.writeInt(last.size());
      for (@Nullable Object[] row : last) {
        out.writeInt(row.length);
        for (Object cell : row) {
          out.writeByte(cell instanceof Double ? REAL : cell instanceof Long ? WHOLE : OTHER);
          if (cell instanceof Double real) {
            out.writeDouble(real);
          } else if (cell instanceof Long whole) {
            out.writeLong(whole);
          } else {
            out.writeObject(cell);
          }
        }
      }
    }
    return block.toByteArray();
  }

  private static List<@Nullable Object[]> unpacked(byte[] block) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(block))) {
      List<@Nullable Object[]> rows = new ArrayList<>();
      for (int left = in.readInt(); left > 0; left--) {
        @Nullable Object[] row = new Object[in.readInt()];
        for (int column = 0; column < row.length; column++) {
          row[column] =
              switch (in.readByte()) {
                case REAL -> (Object) in.readDouble();
                case WHOLE -> (Object) in.readLong();
                default -> in.readObject();
              };
        }
        rows.add(row);
      }
      return rows;
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "a network's rows could not be read back from the local disk", e);
    }
  }

  @Override
  public Iterator<@Nullable Object[]> iterator() {
    return blocks.isEmpty()
        ? last.iterator()
        : Stream.concat(blocks.stream().map(block -> unpacked(block.get())), Stream.of(last))
            .flatMap(List::stream)
            .iterator();
  }

  @Override
  public void close() {
    spool.close();
  }
}
