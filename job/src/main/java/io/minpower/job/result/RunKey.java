package io.minpower.job.result;

import io.minpower.job.files.Hashes;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a finished run's answer depends on, but for the algorithm's version. A store holds at
 * most one row for a key. The time limit is not part of it: that decides only whether a run
 * finishes.
 */
public record RunKey(
    String instance,
    @Nullable String contentHash,
    @Nullable String reading,
    @Nullable String weights,
    @Nullable String symmetrize,
    Parameters parameters) {
  public static RunKey of(Subject subject, Parameters parameters) {
    return new RunKey(
        subject.origin().instance(),
        subject.contentHash(),
        subject.reading(),
        subject.weights(),
        subject.symmetrize(),
        parameters.identifying());
  }

  /**
   * The column {@code run_id}. It hashes the core axes, and then only those optional ones that
   * change something, so a new axis changes no id. A run whose rows before some format were wrong
   * has another id than they have.
   */
  public String id(long algorithmVersion, long sinceFormat) {
    List<@Nullable Object> parts =
        new ArrayList<>(Arrays.asList(instance, contentHash, reading, weights, symmetrize));
    for (Axis<?> axis : List.of(Axes.KAPPA, Axes.ALGORITHM, Axes.BOUND, Axes.SEED, Axes.EFFORT)) {
      parts.add(parameters.cell(axis));
    }
    parts.add(algorithmVersion);
    parts.addAll(parameters.remembered(RunKey::stated));
    if (sinceFormat > 0) {
      parts.add(sinceFormat);
    }
    return Hashes.of(parts.toArray());
  }

  private static List<@Nullable Object> stated(Parameters parameters) {
    List<@Nullable Object> parts = new ArrayList<>();
    for (Axis<?> axis : Axes.OPTIONAL) {
      if (!parameters.goesWithoutSaying(axis)) {
        parts.add(axis.key());
        parts.add(parameters.cell(axis));
      }
    }
    return parts;
  }
}
