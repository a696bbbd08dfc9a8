package io.minpower.job.input.table;

/** A value that its file types as a number, as it was written: that is how it serves as an id. */
public record TypedNumber(String text) {
  @Override
  public String toString() {
    return text;
  }
}
