package io.minpower.job.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** A file's characters, unpacked and decoded. Every line end comes out as a line feed. */
public final class Text extends Reader {
  public static final int HEAD_CHARACTERS = 1 << 18;

  /** The encoding is detected from so many bytes at the start. */
  private static final int DETECTED_BYTES = 8 << 20;

  /** No text holds this character, so it can stand for the bytes that do not decode. */
  private static final char UNDECODED = '\ufffe';

  private static final Set<String> PACKINGS =
      Set.of(
          CompressorStreamFactory.GZIP,
          CompressorStreamFactory.BZIP2,
          CompressorStreamFactory.ZSTANDARD);

  /** XML states its encoding. The claims of Unicode and the Western ones are too often wrong. */
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?:utf.*|iso-?8859-1|latin-?1|(?:windows-|cp)1252|(?:us-)?ascii)[\"'])([a-z][a-z\\d._-]*)");

  /** Its parser tells this what it still holds of the text. */
  public final Reservation heap;

  private final Charset charset;
  private final BoundedInputStream bytes;
  private final Reader decoded;
  private final String head;
  private final boolean headIsAll;
  private int headAt;
  private long line = 1;
  private long undecodedLine;
  private boolean afterReturn;

  /**
   * Throws {@link BadInput} if the stream is empty or no text. Without an encoding, it is detected.
   */
  public Text(InputStream raw, @Nullable Charset encoding, Reservation heap) throws IOException {
    this.heap = heap;
    InputStream rest = unpacked(new BufferedInputStream(raw));
    byte[] sample = rest.readNBytes(DETECTED_BYTES);
    String start =
        new String(
            sample,
            0,
            Math.min(sample.length, OtherFormats.MARK_BYTES),
            StandardCharsets.ISO_8859_1);
    Matcher declared = DECLARED.matcher(start);
    charset =
        encoding != null
            ? encoding
            : declared.lookingAt() ? named(declared.group(1)) : detected(sample);
    InputStream in =
        new SequenceInputStream(
            new ByteArrayInputStream(sample), CloseShieldInputStream.wrap(rest));
    bytes = BoundedInputStream.builder().setInputStream(in).get();
    decoded =
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODED)));
    StringBuilder first = new StringBuilder();
    char[] some = new char[1 << 13];
    for (int count = 0; count >= 0 && first.length() < HEAD_CHARACTERS; ) {
      count = decode(some, 0, some.length);
      first.append(some, 0, Math.max(0, count));
    }
    headIsAll = first.length() < HEAD_CHARACTERS;
    head = StringUtils.stripStart(first.toString(), "\ufeff");
    if (head.isEmpty() || head.indexOf(0) >= 0) {
      throw head.isEmpty() ? BadInput.empty() : OtherFormats.binary(start);
    }
  }

  private static InputStream unpacked(InputStream in) throws IOException {
    String packing;
    try {
      packing = CompressorStreamFactory.detect(in);
    } catch (CompressorException none) {
      return in;
    }
    return PACKINGS.contains(packing)
        ? new CompressorStreamFactory(true).createCompressorInputStream(packing, in)
        : in;
  }

  private static Charset named(String name) {
    if (!Charset.isSupported(name)) {
      throw new BadInput(
          1, "the encoding " + BadInput.quote(name) + " is unknown; save the file as UTF-8");
    }
    return Charset.forName(name);
  }

  /**
   * The detector is sure of Unicode, but takes one small Western table in ten for Hebrew, Greek or
   * Chinese.
   */
  private static Charset detected(byte[] sample) throws IOException {
    String name = String.valueOf(UniversalDetector.detectCharset(new ByteArrayInputStream(sample)));
    return Charset.forName(
        name.equals("US-ASCII") ? "UTF-8" : name.startsWith("UTF") ? name : "windows-1252");
  }

  /** The start of the text, for recognising it. Reading still begins at the first character. */
  public String head() {
    return head;
  }

  /** The whole lines of the head. */
  public List<String> headLines() {
    int end = head.lastIndexOf('\n');
    return (headIsAll || end < 0 ? head : head.substring(0, end)).lines().toList();
  }

  /** As {@link #read}, beyond the head; it may give no characters. */
  private int decode(char[] target, int offset, int length) {
    int count;
    try {
      count = decoded.read(target, offset, length);
    } catch (IOException e) {
      throw damaged(line, e);
    }
    if (bytes.getCount() > Limits.UNPACKED_BYTES) {
      throw Limits.unpackedTooLarge(line);
    }
    int kept = offset;
    for (int at = offset, end = offset + count; at < end; at++) {
      int start = at;
      while (at < end && target[at] > '\r' && target[at] != UNDECODED) {
        at++;
      }
      if (kept < start) {
        System.arraycopy(target, start, target, kept, at - start);
      }
      kept += at - start;
      afterReturn &= at == start;
      if (at < end) {
        char c = target[at];
        if (c != '\n' || !afterReturn) {
          target[kept++] = c == '\r' ? '\n' : c;
          line += c == '\r' || c == '\n' ? 1 : 0;
        }
        undecodedLine = c == UNDECODED && undecodedLine == 0 ? line : undecodedLine;
        afterReturn = c == '\r';
      }
    }
    heap.decoded(kept - offset, line);
    return count < 0 ? count : kept - offset;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    int count = Math.min(length, head.length() - headAt);
    head.getChars(headAt, headAt + count, target, offset);
    headAt += count;
    while (count == 0 && length > 0) {
      count = decode(target, offset, length);
    }
    if (undecodedLine > 0) {
      throw new BadInput(
          undecodedLine,
          "the text is not valid "
              + charset
              + " here, or is truncated; save it as UTF-8, or if it holds a network, name its encoding, as in --encoding "
              + (charset.equals(UTF_8) ? "windows-1252" : "cp850"));
    }
    return count;
  }

  /** Parsers close their input, but the stream belongs to the caller. */
  @Override
  public void close() {}

  /** Storage fails unchecked, so a checked failure is the unpacking's. */
  public static BadInput damaged(long line, IOException failure) {
    return new BadInput(
        line,
        "the packed data is truncated or damaged"
            + (failure.getMessage() == null ? "" : ": " + failure.getMessage()));
  }

  /** The first line of a text that is neither blank nor a comment, trimmed; or nothing. */
  public static String firstLine(String text, String... commentMarks) {
    return text.lines()
        .map(Words::trim)
        .filter(line -> !line.isEmpty() && !Strings.CS.startsWithAny(line, commentMarks))
        .findFirst()
        .orElse("");
  }

  /** Rethrows a failure of the input that a library's parser has wrapped in one of its own. */
  public static void unwrap(Exception wrapper) throws IOException {
    for (Throwable cause = wrapper.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInput
          || cause instanceof Reservation.Crowded
          || cause instanceof UncheckedIOException) {
        throw (RuntimeException) cause;
      }
      if (cause instanceof IOException failure) {
        throw failure;
      }
    }
  }
}
