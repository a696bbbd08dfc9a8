package io.minpower.job.input.format;

import io.minpower.job.input.text.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;

/** A zip file. Its directory stands at its end, so it is read from a temporary copy. */
final class Archive implements Closeable {
  /** The zip format's own, for names that are not marked as UTF-8. */
  private static final Charset NAMES = Charset.forName("IBM437");

  private static final int BLOCK = 1 << 20;

  private final Path file;
  private final ZipFile zip;
  private long unpacked;

  Archive(InputStream in) throws IOException {
    file = Uncheck.get(() -> Files.createTempFile("minpower-", ".zip"));
    try {
      copy(in);
      zip = new ZipFile(file.toFile(), NAMES);
    } catch (IOException | RuntimeException e) {
      Files.delete(file);
      throw e;
    }
  }

  /**
   * A failure to write is storage's, and so unchecked; one to read is that of an archive around
   * this one.
   */
  private void copy(InputStream in) throws IOException {
    for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
      byte[] bytes = block;
      Uncheck.get(() -> Files.write(file, bytes, StandardOpenOption.APPEND));
    }
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  /** The names of its files. */
  List<String> names() {
    return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
  }

  /**
   * A file's bytes. Their checksum is compared at their end, and all that is unpacked counts
   * towards one limit.
   */
  InputStream open(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        unpacked += Math.max(0, count);
        if (unpacked > Limits.UNPACKED_BYTES) {
          throw Limits.unpackedTooLarge(1);
        }
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("its checksum is wrong");
        }
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    try {
      zip.close();
    } finally {
      Files.delete(file);
    }
  }
}
