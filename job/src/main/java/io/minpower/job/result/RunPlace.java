package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.Origin;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few columns of a result that say what it is of, which are quickly read.
 *
 * @param nodes null if it is a failure to read its instance
 */
public record RunPlace(
    String runId, Origin origin, @Nullable String contentHash, @Nullable Long nodes) {
  public static final Schema<RunPlace> SCHEMA =
      new Schema<>(
          Stream.concat(
                  Stream.of(
                      Column.text("run_id", RunPlace::runId),
                      Column.text("content_hash", RunPlace::contentHash),
                      Column.whole("nodes", RunPlace::nodes)),
                  ResultSchema.<RunPlace>originColumns(row -> Optional.of(row.origin)).stream())
              .toList(),
          cells ->
              new RunPlace(
                  requireNonNull(cells.text("run_id")),
                  ResultSchema.origin(cells),
                  cells.text("content_hash"),
                  cells.whole("nodes")));
}
