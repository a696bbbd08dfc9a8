package io.minpower.job.resume;

import io.minpower.job.input.Evidence;
import io.minpower.job.result.Outcome;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Subject;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Setting;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a stored row. Keeping is the default: a row goes only when a whole read shows
 * that it is out of date, or when one at least as good replaces it.
 */
public final class Resume {
  /** The decision on a stored row. */
  public enum Verdict {
    /** It is out of date. */
    RETIRE,
    /** Nothing speaks against it, and this job does not ask for its run. */
    KEEP,
    /** Solving its run again could give nothing more. */
    REUSE,
    /** Its run is solved again, and it stays unless {@link #replaces} says otherwise. */
    CHALLENGE
  }

  private Resume() {}

  /** {@code wanted} is this job's run in the row's {@link Slot}, if there is one. */
  public static Verdict decide(ResultRow stored, Evidence evidence, @Nullable Wanted wanted) {
    if (isOutdated(stored, evidence)
        || (wanted != null && stored.versions().format() < wanted.sinceFormat())) {
      return Verdict.RETIRE;
    }
    if (wanted == null) {
      return Verdict.KEEP;
    }
    return answers(stored, wanted) ? Verdict.REUSE : Verdict.CHALLENGE;
  }

  private static boolean isOutdated(ResultRow stored, Evidence evidence) {
    String hash = stored.subject().contentHash();
    String reading = stored.subject().reading();
    if (evidence instanceof ValidInstance valid) {
      boolean changed = !valid.contentHash().equals(hash);
      return isOfOtherColumn(stored, valid)
          ? changed && !valid.ofColumns()
          : changed || !isSameReading(stored, valid);
    }
    if (evidence instanceof Evidence.Refused refused) {
      boolean comparable =
          reading == null
              || refused.hashed() == null
              || (reading + ",").startsWith(refused.hashed() + ",");
      return comparable && !refused.contentHash().equals(hash);
    }
    if (evidence instanceof Evidence.Empty empty) {
      return hash != null && !empty.contentHash().equals(hash);
    }
    if (evidence instanceof Evidence.Foreign foreign) {
      return reading == null || !foreign.contentHash().equals(hash);
    }
    return evidence instanceof Evidence.Gone;
  }

  /** A radio takes a table's decibels in place of its costs, which outdates neither reading. */
  private static boolean isOfOtherColumn(ResultRow stored, ValidInstance valid) {
    String was = stored.subject().weights();
    return stored.hasRadio() != valid.radio()
        && was != null
        && was.equals("loss") != "loss".equals(valid.network().weights());
  }

  private static boolean isSameReading(ResultRow stored, ValidInstance valid) {
    Subject.Network was = stored.subject().network();
    if (was == null || was.nodes() != valid.network().nodes()) {
      return false;
    }
    String now = valid.network().reading();
    // A table's cells are the same in any format, which is a reading's first word.
    return valid
        .isSame()
        .apply(stored)
        .orElseGet(
            () ->
                was.reading().equals(now)
                    || (valid.ofColumns()
                        && StringUtils.substringAfter(was.reading(), ' ')
                            .equals(StringUtils.substringAfter(now, ' '))));
  }

  /**
   * Whether a failure that this job did not repeat was only for want of a flag, with which the
   * instance has now been solved. A setting under which there is no plan is a result, and stays.
   */
  public static boolean isMended(ResultRow stored, ResultRow solved) {
    if (stored.outcome().status() != Outcome.Status.FAILED) {
      return false;
    }
    String weights = stored.subject().weights();
    Predicate<Axis<?>> others =
        axis -> axis.role() == Axis.Role.PROBLEM && !axis.equals(Axes.PER_ISLAND);
    boolean readOtherwise =
        !Objects.equals(weights, solved.subject().weights())
            || !Objects.equals(stored.subject().symmetrize(), solved.subject().symmetrize());
    Predicate<Axis<?>> demands =
        Set.of(Axes.PER_NODE, Axes.NODES, Axes.GATEWAYS, Axes.SURVIVE, Axes.MAX_HOPS)::contains;
    if (SummaryRow.Key.of(stored).isDirected() != SummaryRow.Key.of(solved).isDirected()
        || !stored.parameters().only(demands).equals(solved.parameters().only(demands))) {
      return false;
    }
    // A radio's file that a column names was missing or faulty.
    Predicate<Axis<?>> asked = axis -> axis.role() == Axis.Role.PROBLEM && axis.isAsked();
    boolean radioFound =
        stored.parameters().cell(Axes.NODE_RADIOS) == null
            && solved.parameters().cell(Axes.NODE_RADIOS) != null
            && stored.parameters().only(asked).equals(solved.parameters().only(asked));
    return radioFound
        || (readOtherwise && stored.hasRadio() == solved.hasRadio())
        || (stored.hasRadio() ? "cost" : "loss").equals(weights)
        || (stored.outcome().islands() != null
            && stored.parameters().only(others).equals(solved.parameters().only(others)));
  }

  /** Whether solving its run again could give nothing more. */
  public static boolean answers(ResultRow stored, Wanted wanted) {
    Setting setting = wanted.setting();
    // A run that memory stopped may have more now.
    return stored.isSolved()
        && stored.outcome().error() == null
        && isCurrent(stored, wanted)
        && (stored.outcome().hasAssignment() || !wanted.assignment())
        && (isFinished(stored)
            || setting.secondsAllowed()
                <= setting.secondsAllowed(stored.parameters().real(Axes.TIME_LIMIT)));
  }

  /** The versions of somebody else's algorithm have no order. */
  private static boolean isCurrent(ResultRow stored, Wanted wanted) {
    long version = stored.versions().algorithm();
    return stored.parameters().isOutside()
        ? version == wanted.algorithmVersion()
        : version >= (isFinished(stored) ? wanted.finishedSince() : wanted.algorithmVersion());
  }

  private static boolean isFinished(ResultRow row) {
    return row.outcome().status() == Outcome.Status.OK;
  }

  /**
   * Whether a fresh row takes the place of the stored one that it challenged. A finished run is its
   * algorithm's answer; one that was stopped must be no worse in anything.
   */
  public static boolean replaces(ResultRow fresh, ResultRow stored) {
    // The answer of an earlier version must not hide that a heuristic now fails.
    if (!stored.isSolved()
        || (fresh.parameters().isOutside()
            && fresh.versions().algorithm() != stored.versions().algorithm())) {
      return true;
    }
    if (!fresh.isSolved()
        || (stored.outcome().hasAssignment() && !fresh.outcome().hasAssignment())) {
      return false;
    }
    return isFinished(fresh)
        || (!isFinished(stored)
            && fresh.figures().totalPower() <= stored.figures().totalPower()
            && fresh.figures().lowerBound() >= stored.figures().lowerBound());
  }
}
