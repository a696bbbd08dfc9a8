package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A stored run with its row of the gaps table.
 *
 * @param rating null unless it has an answer
 */
public record RatedRun(ResultRow row, @Nullable GapRow rating) {
  /** Only for a run that is solved. */
  public GapRow gap() {
    return requireNonNull(rating);
  }
}
