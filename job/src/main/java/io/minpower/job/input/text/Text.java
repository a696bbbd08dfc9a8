package io.minpower.job.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file's characters, however they were stored: packed or not, in UTF-8, UTF-16, UTF-32,
 * Windows-1252 or what XML declares, with any line ends. Every line end comes out as a line feed.
 */
public final class Text extends Reader {
  public static final int HEAD_CHARACTERS = 1 << 18;
  private static final int BUFFER = 1 << 13;
  private static final Pattern UNMARKED_UTF_16 =
      Pattern.compile("(\\x00[^\\x00]){2}|([^\\x00]\\x00){2}");

  /**
   * An XML declaration of an encoding other than Unicode's and the Western ones, which the bytes
   * tell apart.
   */
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?i)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?:utf.*|iso-?8859-1|latin-?1|(?:windows-|cp)1252|(?:us-)?ascii)[\"'])([a-z][a-z\\d._-]*)");

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer decoded = CharBuffer.allocate(BUFFER).flip();
  private final String firstBytes;
  private final String head;
  private final boolean headIsAll;
  private int headAt;
  private long unpacked;
  private long line = 1;
  private boolean afterReturn;
  private boolean ended;

  Text(InputStream raw) throws IOException {
    in = Packing.unpacked(raw);
    firstBytes = Packing.peek(in, OtherFormats.MARK_BYTES);
    decoder = charset(firstBytes).newDecoder();
    StringBuilder start = new StringBuilder();
    while (start.length() < HEAD_CHARACTERS && decodeMore()) {
      start.append(decoded.array(), 0, decoded.limit());
      decoded.position(decoded.limit());
    }
    headIsAll = start.length() < HEAD_CHARACTERS;
    while (!start.isEmpty() && start.charAt(0) == '\ufeff') {
      start.deleteCharAt(0);
    }
    head = start.toString();
  }

  private static Charset charset(String start) {
    if (startsWithAny(start, "\u00ff\u00fe\0\0", "\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (startsWithAny(start, "\u00ff\u00fe", "\u00fe\u00ff")) {
      return StandardCharsets.UTF_16;
    }
    if (UNMARKED_UTF_16.matcher(start).lookingAt()) {
      return start.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt() && !Charset.isSupported(declared.group(1))) {
      throw new BadInput(
          1,
          "the encoding "
              + BadInput.quote(declared.group(1))
              + " is unknown; save the file as UTF-8");
    }
    return declared.lookingAt() ? Charset.forName(declared.group(1)) : UTF_8;
  }

  /** The start of the text, for recognising it. Reading still begins at the first character. */
  public String head() {
    return head;
  }

  /** The whole lines of the head. */
  public List<String> headLines() {
    return (headIsAll || head.indexOf('\n') < 0 ? head : head.substring(0, head.lastIndexOf('\n')))
        .lines()
        .toList();
  }

  private boolean decodeMore() {
    decoded.clear();
    while (decoded.position() == 0 && (!ended || bytes.hasRemaining())) {
      fill();
      CoderResult result = decoder.decode(bytes, decoded, ended);
      while (result.isError() && decoded.hasRemaining()) {
        if (!decoder.charset().equals(UTF_8)) {
          throw new BadInput(
              line,
              "the text is truncated or is not valid " + decoder.charset() + " from about here");
        }
        // What is not UTF-8 is Windows-1252, the code page of Western spreadsheets.
        decoded.put(fromWindows(bytes.get()));
        result = decoder.decode(bytes, decoded, ended);
      }
      unifyLineEnds();
    }
    Reservation.decoded(decoded.position(), line);
    return decoded.flip().hasRemaining();
  }

  /**
   * The five bytes that the code page leaves undefined keep their numbers, and so stay distinct.
   */
  private static char fromWindows(byte value) {
    char character = new String(new byte[] {value}, WINDOWS_1252).charAt(0);
    return character == '\ufffd' ? (char) (value & 0xff) : character;
  }

  /** Storage fails unchecked, so a checked failure is the unpacking's. */
  public static BadInput damaged(long line, IOException failure) {
    return new BadInput(
        line,
        "the packed data is truncated or damaged"
            + (failure.getMessage() == null ? "" : ": " + failure.getMessage()));
  }

  private void fill() {
    bytes.compact();
    int count;
    try {
      count = ended ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
    } catch (IOException e) {
      throw damaged(line, e);
    }
    ended = count < 0;
    unpacked += Math.max(0, count);
    if (unpacked > Limits.UNPACKED_BYTES) {
      throw Limits.unpackedTooLarge(line);
    }
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  private void unifyLineEnds() {
    char[] chars = decoded.array();
    int kept = 0;
    for (int at = 0; at < decoded.position(); at++) {
      char c = chars[at];
      if (c != '\n' || !afterReturn) {
        chars[kept++] = c == '\r' ? '\n' : c;
        line += c == '\r' || c == '\n' ? 1 : 0;
      }
      afterReturn = c == '\r';
    }
    decoded.position(kept);
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (headAt < head.length()) {
      int count = Math.min(length, head.length() - headAt);
      head.getChars(headAt, headAt + count, target, offset);
      headAt += count;
      return count;
    }
    if (!decoded.hasRemaining() && !decodeMore()) {
      return -1;
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(target, offset, count);
    return count;
  }

  /** Parsers close their input, but the stream belongs to the caller. */
  @Override
  public void close() {}

  /** The first line of a text that is neither blank nor a comment, trimmed; or nothing. */
  public static String firstLine(String text, String... commentMarks) {
    return text.lines()
        .map(Words::trim)
        .filter(line -> !line.isEmpty() && !startsWithAny(line, commentMarks))
        .findFirst()
        .orElse("");
  }

  static boolean startsWithAny(String text, String... starts) {
    for (String start : starts) {
      if (text.startsWith(start)) {
        return true;
      }
    }
    return false;
  }

  /** A whole small file, decoded as instances are. */
  public static String whole(InputStream in) {
    return parse(
        in,
        text -> {
          StringWriter all = new StringWriter();
          text.transferTo(all);
          return all.toString();
        });
  }

  /** Makes something of a text. */
  public interface Parser<T> {
    T parse(Text text) throws IOException;
  }

  /** Throws {@link BadInput} if the stream is empty or no text. */
  public static Text of(InputStream in) throws IOException {
    Text text = new Text(in);
    if (text.head().isEmpty()) {
      throw BadInput.empty();
    }
    if (text.head().indexOf(0) >= 0) {
      throw OtherFormats.binary(text.firstBytes);
    }
    return text;
  }

  /** Decodes a stream for a parser; a checked failure is taken for a fault of the content. */
  public static <T> T parse(InputStream in, Parser<T> parser) {
    try {
      return parser.parse(of(in));
    } catch (IOException e) {
      throw damaged(1, e);
    }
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
