package io.minpower.job.input.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.files.ParquetRows;
import io.minpower.job.files.StorageFailure;
import io.minpower.job.input.table.CorpusFound;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TypedRows;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A Parquet table of points or edges. It is always read as a corpus, be it of one instance. */
final class Parquet {

  static final Format FORMAT =
      new Format(
          List.of(),
          Parquet::recognises,
          (input, reading) -> {
            throw new CorpusFound();
          },
          Parquet::scan);

  private Parquet() {}

  private static boolean recognises(Input input) throws IOException {
    byte[] start = input.start();
    // The mark is followed by a binary header, which tells it from text that starts alike.
    return input.isFile()
        && start.length > 4
        && new String(start, 0, 4, UTF_8).equals("PAR1")
        && start[4] < ' '
        && start[4] != '\t';
  }

  private static boolean scan(Input input, FileReading reading, RowSink.Opener opener)
      throws IOException {
    try (ParquetRows rows =
        guarded(
            () ->
                new ParquetRows(
                    input.file(),
                    (bytes, cell) -> expect(bytes, cell, reading),
                    name -> true,
                    ParquetRows.Share.ALL),
            Set::of)) {

      List<String> added = List.copyOf(input.added().values());
      Supplier<Optional<TableRow>> next =
          () ->
              guarded(
                  () -> rows.hasNext() ? Optional.of(row(rows.next(), added)) : Optional.empty(),
                  rows::codecs);
      TypedRows.pass(
          "parquet",
          Stream.concat(rows.names().stream(), input.added().keySet().stream()).toList(),
          Stream.generate(next).takeWhile(Optional::isPresent).map(Optional::get).iterator(),
          reading,
          opener);
      return true;
    }
  }

  /** A page is held as bytes and, while it is decoded, as values. */
  private static void expect(long pageBytes, int cell, FileReading reading) {
    if (cell > Limits.LINE_CHARACTERS) {
      throw new BadInput("a cell is over the limit of " + Limits.LINE_CHARACTERS + " characters");
    }
    Optional<String> refusal = reading.heap.budget.refusal(2 * pageBytes);
    if (refusal.isPresent()) {
      throw new BadInput(
          "a cell is over the limit of "
              + Limits.LINE_CHARACTERS
              + " characters, or else a group of rows is "
              + refusal.get());
    }
    reading.heap.parsed(2 * pageBytes, 1);
  }

  private static TableRow row(@Nullable Object[] values, List<String> added) {
    return TypedRows.row(
        column -> column < values.length ? values[column] : added.get(column - values.length));
  }

  /** Parquet wraps failing storage, a missing codec and damage alike. */
  private static <T> T guarded(IOSupplier<T> step, Supplier<Set<String>> codecs) {
    try {
      return step.get();
    } catch (IOException | RuntimeException | LinkageError e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof StorageFailure
            || cause instanceof BadInput
            || cause instanceof Reservation.Crowded) {
          throw (RuntimeException) cause;
        }
        if (cause instanceof ClassNotFoundException || cause instanceof LinkageError) {
          throw new BadInput(
              "the Parquet file is compressed with "
                  + String.join(" and ", codecs.get())
                  + ", and a codec for that is missing here; write it with snappy, zstd or gzip, or add the codec to Spark");
        }
      }
      throw new BadInput("the Parquet file is truncated or damaged: " + e.getMessage());
    }
  }
}
