package io.minpower.job.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and text as people read them, the same in every locale. */
public final class Words {
  private Words() {}

  public static String count(long count, String thing) {
    return whole(count) + " " + thing + (count == 1 ? "" : "s");
  }

  public static String whole(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Seven significant digits, with an exponent only for the very large and the very small. */
  public static String number(double value) {
    if (value != 0 && (Math.abs(value) >= 1e10 || Math.abs(value) < 1e-4)) {
      return String.format(Locale.ROOT, "%.6e", value);
    }
    int digits = Math.max(7, Long.toString((long) Math.abs(value)).length());
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  public static String decimals(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  /** To a tenth, and rounded up, so that it is enough. */
  public static String enough(double value) {
    return decimals(Math.ceil(10 * value) / 10, 1);
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share).replace("-0.00%", "0.00%");
  }

  /** As one word of a shell's command line. */
  public static String shell(String text) {
    return text.matches("[\\w./:=,+@%-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** Text from a file or its name, without the control characters that a terminal would obey. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  /** Without blanks at its ends, no-break and zero-width ones included. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Control-Z, which old tools end a file with, counts as a blank. */
  public static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f' || c == 0x1a
        : c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff);
  }
}
