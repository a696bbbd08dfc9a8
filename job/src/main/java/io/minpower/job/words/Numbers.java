package io.minpower.job.words;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberInput;

/** Strict numbers: Java's own parser also takes hexadecimal, NaN and a trailing d or f. */
public final class Numbers {
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "null", "none", "-");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");

  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?(inf|infinity|\\u221e)");
  private static final Pattern NOT_ZERO = Pattern.compile("[-+0.]*+[1-9]");

  private static final int EXACT_DIGITS = 15;

  private Numbers() {}

  /** Whether the text is a decimal number with a point for its mark. */
  public static boolean isPlain(String text) {
    int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = digits(text, at);
    int count = end - at;
    if (end < text.length() && text.charAt(end) == '.') {
      at = end + 1;
      end = digits(text, at);
      count += end - at;
    }
    if (end < text.length() && (text.charAt(end) | ' ') == 'e') {
      at = text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? end + 2 : end + 1;
      end = digits(text, at);
      count = end > at ? count : 0;
    }
    return count > 0 && end == text.length();
  }

  private static int digits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** The value of a {@link #isPlain plain} number, and NaN for any other text. */
  public static double parse(String text) {
    double value = text.length() > EXACT_DIGITS ? Double.NaN : ofFewDigits(text);
    return (Double.isNaN(value) && isPlain(text)) ? NumberInput.parseDouble(text, true) : value;
  }

  /**
   * The value of a plain number of few digits, and NaN for any other text. Few digits make a whole
   * number and a power of ten that are both exact, so their quotient is rounded as Java's parser
   * rounds.
   */
  private static double ofFewDigits(String text) {
    long digits = -1;
    double scale = 0;
    boolean negative = text.startsWith("-");
    for (int at = negative ? 1 : 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '.' && scale == 0) {
        scale = 1;
      } else if (c < '0' || c > '9' || at >= EXACT_DIGITS) {
        return Double.NaN;
      } else {
        digits = 10 * Math.max(0, digits) + c - '0';
        scale *= 10;
      }
    }
    return digits < 0 ? Double.NaN : (negative ? -1.0 : 1.0) * digits / Math.max(1, scale);
  }

  public static double real(String text, String what, long line) {
    double value = parse(text);
    if (Double.isNaN(value)) {
      throw refusal(text, what, line);
    }
    if (Double.isInfinite(value)) {
      throw new BadInput(line, what + " " + BadInput.quote(text) + " overflows a double");
    }
    if (value == 0 && NOT_ZERO.matcher(text).lookingAt()) {
      throw new BadInput(line, what + " " + BadInput.quote(text) + " underflows a double");
    }
    return value;
  }

  /** Whether the text is positive infinity, which as a weight means that there is no link. */
  public static boolean isInfinity(String text) {
    return !text.isEmpty()
        && text.charAt(text.length() - 1) > '9'
        && INFINITY.matcher(text).matches();
  }

  /** A number, or infinity. */
  public static double weight(String text, String what, long line) {
    return isInfinity(text) ? Double.POSITIVE_INFINITY : real(text, what, line);
  }

  /** Whether the text is what tools write where they have no number. */
  public static boolean standsForNone(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT)) || NOT_FINITE.matcher(text).matches();
  }

  /** The same, but for infinity. */
  public static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT)) || text.equalsIgnoreCase("nan");
  }

  public static BadInput refusal(String text, String what, long line) {
    if (MISSING.contains(text.toLowerCase(Locale.ROOT))) {
      return new BadInput(
          line, what + " is missing" + (text.isEmpty() ? "" : " (" + BadInput.quote(text) + ")"));
    }
    return new BadInput(
        line,
        what
            + " "
            + BadInput.quote(text)
            + (NOT_FINITE.matcher(text).matches() ? " is not finite" : " is not a number")
            + (text.matches("\\d{4}-\\d\\d-\\d\\d.*")
                ? " but a date"
                : text.startsWith("=")
                    ? " but a formula without a stored value; open the file in a spreadsheet program and save it"
                    : ""));
  }

  /** A whole number of 0 or more. */
  public static long whole(String text, String what, long line) {
    if (text.isEmpty() || digits(text, 0) < text.length()) {
      throw new BadInput(
          line, what + " " + BadInput.quote(text) + " is not a whole number of 0 or more");
    }
    if (text.length() > 18) {
      throw new BadInput(line, what + " " + BadInput.quote(text) + " is over the limit");
    }
    return Long.parseLong(text);
  }
}
