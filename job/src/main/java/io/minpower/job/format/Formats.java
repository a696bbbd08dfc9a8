package io.minpower.job.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bytes to instance: recognises the format and reads it. */
public final class Formats {
  /** A table has no mark of its own, so it comes last and takes what is left. */
  private static final List<Format> ALL =
      List.of(
          new MatrixMarket(),
          new Json(),
          new GraphMl(),
          new Dimacs(),
          new Steinlib(),
          new Tsplib(),
          new Delimited());

  private Formats() {}

  /** What {@code --format} accepts. */
  public static List<String> names() {
    return ALL.stream().flatMap(format -> format.names().stream()).toList();
  }

  /**
   * Reads one instance. The stream must report failures of storage unchecked, since an {@link
   * IOException} is taken for a fault of the content.
   *
   * @throws BadInput if the content is no valid instance
   */
  public static NetworkData read(InputStream in, ReadOptions options) {
    return parse(
        in, text -> choose(text.head(), options.format()).read(text, new Reading(options)));
  }

  /** A whole small file, decoded as instances are. */
  public static String text(InputStream in) {
    return parse(
        in,
        text -> {
          StringWriter all = new StringWriter();
          text.transferTo(all);
          return all.toString();
        });
  }

  interface Parser<T> {
    T parse(Text text) throws IOException;
  }

  static <T> T parse(InputStream in, Parser<T> parser) {
    try {
      Text text = new Text(in);
      if (text.head().isEmpty()) {
        throw new BadInput(1, "the file is empty");
      }
      if (text.head().indexOf(0) >= 0) {
        throw BadInput.foreign(
            "line 1: the file is binary, not text; export a spreadsheet as CSV, and unpack any archive but gzip");
      }
      return parser.parse(text);
    } catch (IOException e) {
      throw Text.damaged(1, e);
    }
  }

  private static Format choose(String head, @Nullable String name) {
    return ALL.stream()
        .filter(format -> name == null ? format.recognises(head) : format.names().contains(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown format " + name));
  }

  /** Rethrows a failure of the input that a library's parser has wrapped in one of its own. */
  static void unwrap(Exception wrapper) throws IOException {
    for (Throwable cause = wrapper.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInput || cause instanceof UncheckedIOException) {
        throw (RuntimeException) cause;
      }
      if (cause instanceof IOException failure) {
        throw failure;
      }
    }
  }
}
