package io.minpower.job.format;

import java.io.IOException;
import java.util.List;

/** One way to write an instance down. */
interface Format {
  /** The names by which {@code --format} asks for it; the first is its own. */
  List<String> names();

  /** Whether the start of a text is in this format. */
  boolean recognises(String head);

  NetworkData read(Text text, Reading reading) throws IOException;
}
