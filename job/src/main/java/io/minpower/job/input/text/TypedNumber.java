package io.minpower.job.input.text;

/** A value that its file types as a number, as it was written: that is how it serves as an id. */
public record TypedNumber(String text) {
  /** The text as a number if it is a plain one, for formats that know no other decimal mark. */
  public static Object orText(String text) {
    return Numbers.isPlain(text) ? new TypedNumber(text) : text;
  }

  @Override
  public String toString() {
    return text;
  }
}
