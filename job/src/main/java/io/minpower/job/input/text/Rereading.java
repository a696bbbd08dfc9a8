package io.minpower.job.input.text;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets a text be read from its start more than once. What does not fit a few megabytes is kept in a
 * temporary file.
 */
public final class Rereading implements Closeable {
  private static final int CHUNK = 1 << 13;
  private static final int CHUNKS_IN_MEMORY = 512;

  private final Reader source;
  private final List<String> held = new ArrayList<>();
  private final char[] buffer = new char[CHUNK];
  private int kept;
  private @Nullable Path file;
  private @Nullable DataOutputStream out;
  private @Nullable DataInputStream in;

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
      private String chunk = "";
      private int at;

      @Override
      public int read(char[] target, int offset, int length) {
        if (at == chunk.length()) {
          chunk = next(chunks++, again);
          at = 0;
        }
        int count = Math.min(length, chunk.length() - at);
        chunk.getChars(at, at + count, target, offset);
        at += count;
        return chunk.isEmpty() ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }

  /** Empty at the end. A failure here is storage's, not the content's. */
  private String next(int index, boolean keep) {
    try {
      if (index < kept) {
        return index < held.size() ? held.get(index) : stored(index == held.size());
      }
      String chunk = new String(buffer, 0, Math.max(0, source.read(buffer)));
      if (keep && !chunk.isEmpty()) {
        keep(chunk);
      }
      return chunk;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String stored(boolean first) throws IOException {
    if (first) {
      requireNonNull(out).flush();
      if (in != null) {
        in.close();
      }
      in = new DataInputStream(new BufferedInputStream(Files.newInputStream(requireNonNull(file))));
    }
    return requireNonNull(in).readUTF();
  }

  private void keep(String chunk) throws IOException {
    if (kept++ < CHUNKS_IN_MEMORY) {
      held.add(chunk);
      return;
    }
    if (out == null) {
      file = Files.createTempFile("minpower-", ".text");
      out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }
    out.writeUTF(chunk);
  }

  @Override
  public void close() {
    try {
      for (Closeable stream :
          Stream.<Closeable>concat(Stream.ofNullable(in), Stream.ofNullable(out)).toList()) {
        stream.close();
      }
      if (file != null) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
