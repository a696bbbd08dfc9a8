package io.minpower.job.plan;

import io.minpower.job.model.Plan;
import io.minpower.solver.Islands;
import io.minpower.solver.Options;
import io.minpower.solver.Routes;
import io.minpower.solver.Solution;
import io.minpower.solver.Survive;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A network under some demands, and what came of solving it.
 *
 * @param change how the demands differ from the plan's, in words
 * @param flags the same as flags, to be put after the plan's command
 * @param found null where {@code failure} says why
 */
record CostRow(
    String change,
    String flags,
    Options options,
    @Nullable Found found,
    double lowerBound,
    String failure) {
  /** As in {@link Solution#optimal}. */
  private static final double OPTIMALITY_GAP = 1e-9;

  /** A plan's figures; its longest route is not known of the largest networks. */
  record Found(double power, int weakPoints, Optional<Integer> hops, int islands) {}

  static CostRow solved(String change, String flags, Plan plan, Solution solution) {
    return new CostRow(
        change,
        flags,
        plan.options(),
        new Found(
            solution.totalPower(),
            plan.routes().weakPoints().length,
            plan.routes().longest().map(Routes.Route::hops),
            solution.islands().map(Islands::count).orElse(1)),
        solution.lowerBound(),
        "");
  }

  static CostRow failed(String change, String flags, Options options, String failure) {
    return new CostRow(change, flags, options, null, 0, failure);
  }

  boolean isOptimal() {
    return found != null && found.power <= lowerBound * (1 + OPTIMALITY_GAP);
  }

  /** The links of its plan's longest route, where that is known. */
  Optional<Integer> hops() {
    return Optional.ofNullable(found).flatMap(Found::hops);
  }

  /**
   * With the cheapest plan among all rows that meets its demands, and the highest bound among those
   * that ask no more. Each solve is short, and without this a looser limit could show a higher
   * cost. A row that was not solved stays so.
   */
  CostRow withTheBestOf(List<CostRow> rows) {
    if (found == null) {
      return this;
    }
    Found best = found;
    double bound = lowerBound;
    for (CostRow other : rows) {
      Found theirs = other.found;
      if (theirs != null
          && other.survivesAllOf(this)
          && theirs.hops.orElse(other.limit()) <= limit()
          && theirs.power < best.power) {
        best = theirs;
      }
      if (survivesAllOf(other) && limit() <= other.limit()) {
        bound = Math.max(bound, other.lowerBound);
      }
    }
    return new CostRow(change, flags, options, best, bound, failure);
  }

  /** Margins must be equal, since a lower one can leave more failures to bridge. */
  private boolean survivesAllOf(CostRow other) {
    return options.margin() == other.options.margin()
        && (options.survive() == Survive.NODE || other.options.survive() == Survive.NONE);
  }

  private int limit() {
    return options.maxHops().orElse(Integer.MAX_VALUE);
  }
}
