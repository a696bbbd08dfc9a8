package io.minpower.job.store;

import io.minpower.job.files.Hashes;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Subject;
import io.minpower.job.store.legacy.OlderReadings;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The column {@code problem_id}, which is the same for runs that have one optimum, wherever their
 * files lie and whatever those are called.
 */
public final class ProblemIds {
  private ProblemIds() {}

  /** Of a run that has an answer. */
  public static String of(ResultRow row) {
    Subject subject = row.subject();
    // A table's cells are the same in any format, which is a reading's first word.
    String reading =
        subject.origin().isWhole()
            ? subject.reading()
            : StringUtils.substringAfter(subject.reading(), ' ');
    return Hashes.of(
        subject.contentHash(),
        reading,
        subject.weights(),
        subject.symmetrize(),
        subject.nodesHash(),
        row.parameters().remembered(ProblemIds::stated),
        OlderReadings.hadOtherCosts(row));
  }

  /**
   * An axis that changes nothing is left out, so a new one changes no id. A list of nodes counts by
   * what it says of the instance.
   */
  private static String stated(Parameters parameters) {
    List<@Nullable Object> parts = new ArrayList<>();
    for (Axis<?> axis : Axes.of(Axis.Role.PROBLEM)) {
      if (!parameters.goesWithoutSaying(axis) && !axis.equals(Axes.NODES)) {
        Object cell = parameters.cell(axis);
        parts.add(axis.key());
        parts.add(
            (cell instanceof String labels && !axis.takesLists())
                ? labels.replaceAll("[^,]*@", "")
                : cell);
      }
    }
    return Hashes.of(parts.toArray());
  }
}
