package io.minpower.job.input.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps pieces until their instance is read: a few megabytes in memory, and the rest in a temporary
 * file.
 */
public final class PieceStore implements Closeable {
  private static final int HELD_BYTES = 1 << 22;

  private long held;
  private @Nullable FileChannel file;

  public Supplier<Piece> keep(byte[] piece) throws IOException {
    held += piece.length;
    if (held <= HELD_BYTES) {
      return () -> new Piece(piece);
    }
    FileChannel channel =
        file != null
            ? file
            : FileChannel.open(
                Files.createTempFile("minpower-", ".pieces"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    file = channel;
    long start = channel.size();
    int length = piece.length;
    Channels.newOutputStream(channel.position(start)).write(piece);
    return () -> {
      try {
        return new Piece(Channels.newInputStream(channel.position(start)).readNBytes(length));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Forgets all pieces; it may be used again. */
  @Override
  public void close() throws IOException {
    held = 0;
    if (file != null) {
      file.close();
      file = null;
    }
  }
}
