package io.minpower.job.input.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lets a text be read from its start more than once. */
public final class Rereading implements Closeable {
  private static final int CHUNK = 1 << 13;

  private final Reader source;
  private final Spool spool = new Spool();
  private final List<Supplier<byte[]>> kept = new ArrayList<>();
  private final char[] buffer = new char[CHUNK];

  public Rereading(Reader source) {
    this.source = source;
  }

  /**
   * The text from its start, in place of any earlier reader. Without {@code again} there is no
   * later one.
   */
  public Reader open(boolean again) {
    return new Reader() {
      private int chunks;
      private CharBuffer chunk = CharBuffer.allocate(0);

      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        chunk = chunk.hasRemaining() ? chunk : next(chunks++, again);
        int count = Math.min(length, chunk.remaining());
        chunk.get(target, offset, count);
        return count == 0 ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }

  /** Empty at the end. */
  private CharBuffer next(int index, boolean keep) throws IOException {
    if (index < kept.size()) {
      return ByteBuffer.wrap(kept.get(index).get()).asCharBuffer();
    }
    int count = Math.max(0, source.read(buffer));
    if (keep && count > 0) {
      ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * count);
      bytes.asCharBuffer().put(buffer, 0, count);
      kept.add(spool.keep(bytes.array()));
    }
    return CharBuffer.wrap(buffer, 0, count);
  }

  @Override
  public void close() {
    spool.close();
  }
}
