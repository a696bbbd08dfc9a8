package io.minpower.job.input.format;

/** A number of a JSON file, as it was written: that is how it serves as an id. */
record JsonNumber(String text) {
  @Override
  public String toString() {
    return text;
  }
}
