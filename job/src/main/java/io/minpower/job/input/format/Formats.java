package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.CorpusFound;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bytes to instance: recognises the format and reads it. */
public final class Formats {
  /** A table has no mark of its own, so it comes last and takes what is left. */
  private static final List<Format> ALL =
      List.of(
          new Parquet(),
          new Zip(),
          new MatrixMarket(),
          new K7(),
          new Json(),
          new Tossim(),
          new GraphMl(),
          new Kml(),
          new Gpx(),
          new Cooja(),
          new Dimacs(),
          new Steinlib(),
          new Tsplib(),
          new NetworkxEdges(),
          new Delimited());

  private Formats() {}

  /** What {@code --format} accepts. */
  public static List<String> names() {
    return ALL.stream().flatMap(format -> format.names().stream()).toList();
  }

  /** Reads one instance from a stream of text. */
  public static NetworkData read(InputStream in, ReadOptions options) {
    return read(new Input(in, null), new Reading(options));
  }

  /**
   * Reads one instance.
   *
   * @throws BadInput if the content is no valid instance
   * @throws CorpusFound if it belongs to a corpus table
   */
  public static NetworkData read(Input input, Reading reading) {
    try {
      return choose(input, reading.options.format()).read(input, reading);
    } catch (IOException e) {
      throw Text.damaged(1, e);
    }
  }

  /** Passes on a table's rows, if it has any; false if the file is no table. */
  public static boolean scan(Input input, Reading reading, RowSink.Opener rows) {
    try {
      return choose(input, reading.options.format()).scan(input, reading, rows);
    } catch (IOException e) {
      throw Text.damaged(1, e);
    }
  }

  static Format choose(Input input, @Nullable String name) throws IOException {
    for (Format format : ALL) {
      if ((name == null || format.names().isEmpty())
          ? format.recognises(input)
          : format.names().contains(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException("unknown format " + name);
  }
}
