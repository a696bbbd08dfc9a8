package io.minpower.job.input.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;

/** Unpacks gzip, bzip2 and zstd, which are known by their first bytes. */
final class Packing {
  private static final int BUFFER = 1 << 13;
  private static final Pattern BZIP2 = Pattern.compile("BZh[1-9](1AY&SY|\\x17rE8P\\x90)");

  /** A frame, or one that may be skipped. */
  private static final Pattern ZSTD =
      Pattern.compile("\\x28\\xb5\\x2f\\xfd|[\\x50-\\x5f]\\x2a\\x4d\\x18");

  private Packing() {}

  /** The first bytes of a stream that can be reset, one character each. */
  static String peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  /** A stream that can be reset. */
  static InputStream unpacked(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    String start = peek(in, 10);
    if (start.startsWith("\u001f\u008b")) {
      return new BufferedInputStream(new GZIPInputStream(in, BUFFER));
    }
    if (BZIP2.matcher(start).lookingAt()) {
      return new BufferedInputStream(new BZip2CompressorInputStream(in, true));
    }
    return ZSTD.matcher(start).lookingAt()
        ? new BufferedInputStream(new ZstdCompressorInputStream(in))
        : in;
  }
}
