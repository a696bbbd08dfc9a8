package io.minpower.job.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;

/** Passes text on, and keeps its last lines. */
final class LastLines extends FilterWriter {
  private static final int KEPT = 4000;

  private final StringBuilder text = new StringBuilder();

  LastLines(Writer out) {
    super(out);
  }

  private void keep(String more) {
    text.append(more);
    if (text.length() > KEPT) {
      text.delete(0, Math.max(text.length() - KEPT, text.indexOf("\n", text.length() - KEPT) + 1));
    }
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    write(new String(characters, offset, length), 0, length);
  }

  @Override
  public void write(String more, int offset, int length) throws IOException {
    super.write(more, offset, length);
    keep(more.substring(offset, offset + length));
  }

  @Override
  public String toString() {
    return text.toString().strip();
  }
}
