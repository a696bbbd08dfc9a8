package io.minpower.job.input.format;

import io.minpower.job.files.Content;
import io.minpower.job.files.Location;
import io.minpower.job.input.doubt.Rule;
import io.minpower.job.input.json.JsonDocument;
import io.minpower.job.input.table.CorpusFound;
import io.minpower.job.input.table.CostMatrix;
import io.minpower.job.input.table.DelimitedRows;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Text;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Bytes to instance: recognises the format and reads it. */
public final class Formats {
  /** A table has no mark of its own, so it comes last and takes what is left. */
  private static final List<Format> ALL =
      List.of(
          Parquet.FORMAT,
          Zip.FORMAT,
          MatrixMarket.FORMAT,
          K7.FORMAT,
          Format.table(
              input -> JsonDocument.startsIn(input.text().head()),
              (input, reading, rows) -> JsonDocument.pass(input.text(), reading, rows),
              "json",
              "geojson"),
          Tossim.FORMAT,
          GraphMl.FORMAT,
          Kml.FORMAT,
          Gpx.FORMAT,
          Cooja.FORMAT,
          Dimacs.FORMAT,
          Steinlib.FORMAT,
          Tsplib.FORMAT,
          NetworkxEdges.FORMAT,
          Format.table(
              input -> true,
              (input, reading, rows) -> DelimitedRows.pass(input.text(), reading, rows),
              "csv",
              "tsv",
              "table",
              CostMatrix.FORMAT));

  private Formats() {}

  /** What {@code --format} accepts. */
  public static List<String> names() {
    return ALL.stream().flatMap(format -> format.names().stream()).toList();
  }

  /**
   * Reads one instance from a stream, which may be all of a file.
   *
   * @throws BadInput if the content is no valid instance
   * @throws CorpusFound if it belongs to a corpus table
   */
  public static NetworkData read(InputStream in, @Nullable Location file, FileReading reading) {
    Input input = new Input(in, file, reading);
    return guarded(
        () ->
            Rule.all(
                choose(input, reading.options.format()).reader().read(input, reading), reading));
  }

  /**
   * Passes on the rows of a file, each with some {@link Input#adding added} columns. Returns the
   * hash of its bytes, or nothing if it is no table.
   */
  public static Optional<String> scan(
      Location file, Map<String, String> added, FileReading reading, RowSink.Opener rows)
      throws IOException {
    try (Content content = new Content(file)) {
      Input input = new Input(content, file, reading).adding(added);
      return guarded(
              () -> choose(input, reading.options.format()).scanner().scan(input, reading, rows))
          ? Optional.of(content.hash())
          : Optional.empty();
    }
  }

  /** Makes a fault of the content of whatever else ends a reading. */
  public static <T> T guarded(IOSupplier<T> read) {
    try {
      return read.get();
    } catch (IOException e) {
      throw Text.damaged(1, e);
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory();
    }
  }

  static Format choose(Input input, @Nullable String name) throws IOException {
    for (Format format : ALL) {
      if ((name == null || format.names().isEmpty())
          ? format.mark().test(input)
          : format.names().contains(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException("unknown format " + name);
  }
}
