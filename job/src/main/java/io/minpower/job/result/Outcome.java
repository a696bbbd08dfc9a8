package io.minpower.job.result;

import io.minpower.job.words.Values;
import org.jspecify.annotations.Nullable;

/**
 * What came of a run.
 *
 * @param error why there are no figures, or that a lack of memory stopped the run
 * @param islands the number of parts that no power can join; null if that was not found out
 * @param threads null if solving was never begun
 */
public record Outcome(
    Status status,
    @Nullable String error,
    @Nullable Figures figures,
    @Nullable Long islands,
    @Nullable Long threads,
    boolean hasAssignment) {
  /** Whether the run got to its end. */
  public enum Status {
    OK,
    TIME_LIMIT,
    FAILED;

    final String label = Values.label(this);
  }

  public static Outcome failure(Status status, String error, @Nullable Long threads) {
    return new Outcome(status, error, null, null, threads, false);
  }
}
