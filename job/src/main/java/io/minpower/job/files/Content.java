package io.minpower.job.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;

/**
 * A file's bytes for a parser. Failures of storage leave it unchecked, which tells them from faults
 * of the content.
 */
public final class Content extends InputStream {
  private final InputStream in;
  private final MessageDigest digest;

  /** Everything read goes into the digest. */
  public Content(Location file, MessageDigest digest) throws IOException {
    this.in = file.open();
    this.digest = digest;
  }

  /** The message for a file that is missing or forbidden, where trying again does not help. */
  public static String unopened(String name, IOException cause) {
    return name
        + ": cannot be opened (on a cluster, every executor must see it): "
        + cause.getMessage();
  }

  public static String unreadable(String name, IOException cause) {
    return name + ": cannot be read: " + cause.getMessage();
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    try {
      int count = in.read(target, offset, length);
      digest.update(target, offset, Math.max(0, count));
      return count;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Java's gzip reader looks for a further member only if this is positive. */
  @Override
  public int available() {
    return 1;
  }

  /** Reads what the parser left, so that the digest is of the whole file. */
  public void finish() throws IOException {
    transferTo(OutputStream.nullOutputStream());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
