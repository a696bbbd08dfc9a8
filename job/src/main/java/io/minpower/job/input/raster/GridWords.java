package io.minpower.job.input.raster;

import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** The words of an ASCII grid, one after another. */
final class GridWords {
  private static final int LONGEST = 400;

  private final RasterFile file;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder word = new StringBuilder();
  private long position;
  private long line = 1;
  private int at;
  private int filled;

  /** The stream stands at this position of the file; lines count from there. */
  GridWords(RasterFile file, InputStream in, long position) {
    this.file = file;
    this.in = in;
    this.position = position;
  }

  /** False at the end. */
  boolean next() throws IOException {
    word.setLength(0);
    while (word.length() < LONGEST) {
      if (at == filled) {
        at = 0;
        filled = Math.max(0, in.read(buffer));
        if (filled == 0) {
          break;
        }
      }
      int next = buffer[at] & 0xff;
      if (next > ' ') {
        word.append(next == ',' ? '.' : (char) next);
      } else if (!word.isEmpty()) {
        break;
      }
      line += next == '\n' ? 1 : 0;
      at++;
      position++;
    }
    return !word.isEmpty();
  }

  /** Just behind the word. */
  long position() {
    return position;
  }

  /** In small letters, and without a byte order mark. */
  String key() {
    return word.toString().toLowerCase(Locale.ROOT).replaceFirst("^\\W+", "");
  }

  double number() {
    String text = word.toString();
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      if (text.matches("(?i)[-+]?nan|null")) {
        return Double.NaN;
      }
      throw file.cut("line " + line + ": " + BadInput.quote(text) + " is no number");
    }
  }
}
