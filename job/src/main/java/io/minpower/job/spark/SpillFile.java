package io.minpower.job.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import scala.Tuple2;

/**
 * A corpus file's pieces, in a temporary file of the task. So none is passed on before the whole
 * file has proved sound, and no table is held in memory.
 */
final class SpillFile implements Iterator<Tuple2<String, byte[]>>, Closeable {
  private static final int BUFFER_BYTES = 1 << 18;

  private final Path file = Files.createTempFile("minpower-", ".pieces");
  private DataOutputStream out = open();
  private final DataInputStream in =
      new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES));
  private long left;

  SpillFile() throws IOException {
    JobStorage.closeWithTask(this);
  }

  private DataOutputStream open() throws IOException {
    return new DataOutputStream(
        new BufferedOutputStream(Files.newOutputStream(file), BUFFER_BYTES));
  }

  /** For another attempt. */
  void clear() throws IOException {
    out.close();
    out = open();
    left = 0;
  }

  void add(String key, byte[] piece) {
    for (byte[] bytes : List.of(key.getBytes(UTF_8), piece)) {
      Uncheck.run(() -> out.writeInt(bytes.length));
      Uncheck.run(() -> out.write(bytes));
    }
    left++;
  }

  @Override
  public boolean hasNext() {
    return left > 0;
  }

  @Override
  public Tuple2<String, byte[]> next() {
    Uncheck.run(out::flush);
    left--;
    return new Tuple2<>(new String(block(), UTF_8), block());
  }

  private byte[] block() {
    return Uncheck.get(() -> IOUtils.toByteArray(in, in.readInt()));
  }

  @Override
  public void close() throws IOException {
    out.close();
    in.close();
    Files.deleteIfExists(file);
  }
}
