package io.minpower.job.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * A file's bytes for a parser. Failures of storage leave it unchecked, which tells them from faults
 * of the content.
 */
public final class Content extends ProxyInputStream {
  private final MessageDigest digest;

  public Content(Location file) throws IOException {
    this(new DigestInputStream(file.open(), Hashes.start()));
  }

  private Content(DigestInputStream in) {
    super(in);
    digest = in.getMessageDigest();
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
  protected void handleIOException(IOException e) {
    throw new UncheckedIOException(e);
  }

  public static String hashOf(Location file) throws IOException {
    try (Content content = new Content(file)) {
      return content.hash();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Of the whole file; it reads what the parser has left. */
  public String hash() throws IOException {
    transferTo(OutputStream.nullOutputStream());
    return Hashes.finish(digest);
  }
}
