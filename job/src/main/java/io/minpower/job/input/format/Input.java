package io.minpower.job.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.minpower.job.files.Location;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.text.Text;
import io.minpower.job.words.BadInput;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file for a format to recognise and read: as text, or as bytes. The stream must report failures
 * of storage unchecked, since an {@link IOException} is taken for a fault of the content.
 */
final class Input {
  private static final int START_BYTES = 8;

  private final InputStream in;
  private final FileReading reading;
  private final @Nullable Location file;
  private Map<String, String> added = Map.of();
  private @Nullable Text text;
  private byte @Nullable [] start;

  /** {@code file} is where the stream comes from, for formats that jump about in it. */
  Input(InputStream in, @Nullable Location file, FileReading reading) {
    this.reading = reading;
    this.in =
        new BufferedInputStream(
            file == null
                ? in
                : new FilterInputStream(in) {
                  @Override
                  public int read(byte[] target, int offset, int length) throws IOException {
                    int count = super.read(target, offset, length);
                    reading.heap.stored(Math.max(0, count));
                    return count;
                  }
                });
    this.file = file;
  }

  /**
   * Has a table of Parquet, delimited text or lines of JSON read as if its rows had these columns
   * too.
   */
  Input adding(Map<String, String> columns) {
    added = columns;
    return this;
  }

  Map<String, String> added() {
    return added;
  }

  /** The first few bytes; to be asked for before the text. */
  byte[] start() throws IOException {
    if (start == null) {
      in.mark(START_BYTES);
      start = in.readNBytes(START_BYTES);
      in.reset();
    }
    return start;
  }

  /** The stream, for a format that wants no text. */
  InputStream bytes() {
    return in;
  }

  /** Whether the stream is all of a file, and not a part of an archive. */
  boolean isFile() {
    return file != null;
  }

  Location file() {
    return requireNonNull(file, "this format is read from a file");
  }

  /** Throws {@link BadInput} if the file is empty or no text. */
  Text text() throws IOException {
    if (text == null) {
      Text own = new Text(in, reading.options.encoding(), reading.heap);
      text = added.isEmpty() ? own : new Text(new PrefixedRows(own, added), UTF_8, reading.heap);
    }
    return text;
  }
}
