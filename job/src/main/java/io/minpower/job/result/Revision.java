package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.Origin;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Parameters;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/**
 * What is to become of a stored run: it takes another place, hash or label and keeps its id, or
 * with none of those it leaves the tables.
 *
 * @param part the name of the parts that hold it
 */
public record Revision(
    String part,
    String runId,
    @Nullable Origin place,
    @Nullable String contentHash,
    @Nullable String nodesFile) {
  public static final Schema<Revision> SCHEMA =
      new Schema<>(
          Stream.concat(
                  Stream.of(
                      Column.text("part", Revision::part),
                      Column.text("run_id", Revision::runId),
                      Column.text("content_hash", Revision::contentHash),
                      Column.text("nodes_file", Revision::nodesFile)),
                  ResultSchema.<Revision>originColumns(row -> Optional.ofNullable(row.place))
                      .stream())
              .toList(),
          cells ->
              new Revision(
                  requireNonNull(cells.text("part")),
                  requireNonNull(cells.text("run_id")),
                  cells.text("instance") == null ? null : ResultSchema.origin(cells),
                  cells.text("content_hash"),
                  cells.text("nodes_file")));

  public static Revision retiring(String part, String runId) {
    return new Revision(part, runId, null, null, null);
  }

  public boolean retires() {
    return place == null && contentHash == null && nodesFile == null;
  }

  /** Both at once, where two tasks have judged one run. */
  public Revision and(Revision other) {
    return (retires() || other.retires())
        ? retiring(part, runId)
        : new Revision(
            part,
            runId,
            place == null ? other.place : place,
            contentHash == null ? other.contentHash : contentHash,
            nodesFile == null ? other.nodesFile : nodesFile);
  }

  public ResultRow applyTo(ResultRow row) {
    Subject was = row.subject();
    Origin origin = place == null ? was.origin() : was.origin().movedTo(place);
    Outcome outcome = row.outcome();
    return new ResultRow(
        row.runId(),
        new Subject(origin, contentHash == null ? was.contentHash() : contentHash, was.network()),
        Parameters.of(
            axis ->
                (nodesFile != null && axis.equals(Axes.NODES))
                    ? nodesFile
                    : row.parameters().cell(axis)),
        new Outcome(
            outcome.status(),
            Strings.CS.replaceOnce(outcome.error(), row.instance(), origin.instance()),
            outcome.figures(),
            outcome.islands(),
            outcome.threads(),
            outcome.hasAssignment()),
        row.versions());
  }
}
