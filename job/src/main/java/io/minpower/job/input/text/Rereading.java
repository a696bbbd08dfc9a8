package io.minpower.job.input.text;

import io.minpower.job.memory.Spool;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lets a text be read from its start more than once. */
public final class Rereading implements Closeable {
  private static final int CHUNK = 1 << 13;

  private final Reader source;
  private final Spool spool = new Spool();
  private final List<Supplier<byte[]>> kept = new ArrayList<>();
  private final char[] buffer = new char[CHUNK + 1];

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
      return CharBuffer.wrap(
          new String(kept.get(index).get(), StandardCharsets.UTF_8).toCharArray());
    }
    int count = Math.max(0, source.read(buffer, 0, CHUNK));
    // A chunk is kept as UTF-8, so it must not end within a character.
    if (count > 0 && Character.isHighSurrogate(buffer[count - 1])) {
      count += Math.max(0, source.read(buffer, count, 1));
    }
    if (keep && count > 0) {
      kept.add(spool.keep(new String(buffer, 0, count).getBytes(StandardCharsets.UTF_8)));
    }
    return CharBuffer.wrap(buffer, 0, count);
  }

  @Override
  public void close() {
    spool.close();
  }
}
