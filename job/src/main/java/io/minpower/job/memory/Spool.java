package io.minpower.job.memory;

import java.io.Closeable;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Keeps blocks of bytes for later: a few megabytes in memory, and the rest in a temporary file. A
 * failure is storage's, and so unchecked.
 */
public final class Spool implements Closeable {
  private static final int HELD_BYTES = 1 << 22;

  private long held;
  private @Nullable FileChannel file;

  public Supplier<byte[]> keep(byte[] block) {
    held += block.length;
    if (held <= HELD_BYTES) {
      return () -> block;
    }
    FileChannel channel =
        file != null
            ? file
            : Uncheck.get(
                () ->
                    FileChannel.open(
                        Files.createTempFile("minpower-", ".spool"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE));
    file = channel;
    long start =
        Uncheck.get(
            () -> {
              long end = channel.size();
              Channels.newOutputStream(channel.position(end)).write(block);
              return end;
            });
    int length = block.length;
    return () ->
        Uncheck.get(
            () -> IOUtils.toByteArray(Channels.newInputStream(channel.position(start)), length));
  }

  /** Forgets all blocks; it may be used again. */
  @Override
  public void close() {
    FileChannel open = file;
    held = 0;
    file = null;
    if (open != null) {
      Uncheck.run(open::close);
    }
  }
}
