package io.minpower.job.resume;

import io.minpower.job.result.RunKey;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * What tells apart the current rows of one instance. A failure to read it stands beside an earlier
 * answer, and does not take its place.
 */
public record Slot(
    boolean read, @Nullable String weights, @Nullable String symmetrize, Parameters parameters) {
  public static Slot of(RunKey key) {
    return new Slot(key.reading() != null, key.weights(), key.symmetrize(), key.parameters());
  }

  /** As it is known before a solve. */
  public Slot asked() {
    return new Slot(
        read,
        weights,
        symmetrize,
        parameters.remembered(own -> own.only(axis -> !axis.equals(Axes.MISSING_GROUND))));
  }
}
