package io.minpower.job.input.text;

import io.minpower.job.words.Numbers;

/**
 * A value that its file types as a number, as it was written: that is how it serves as an id.
 *
 * @param known its value, or NaN if that has not been worked out
 */
public record TypedNumber(String text, double known) {
  public TypedNumber(String text) {
    this(text, Double.NaN);
  }

  /** The text as a number if it is a plain one, for formats that know no other decimal mark. */
  public static Object orText(String text) {
    return Numbers.isPlain(text) ? new TypedNumber(text) : text;
  }

  /** The value of a cell that its file types as a number; NaN for any other. */
  public static double valueOf(Object cell) {
    if (cell instanceof TypedNumber typed) {
      return Double.isNaN(typed.known) ? Numbers.parse(typed.text) : typed.known;
    }
    return cell instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  @Override
  public String toString() {
    return text;
  }
}
