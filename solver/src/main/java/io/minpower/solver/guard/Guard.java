package io.minpower.solver.guard;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.SplittableRandom;

/**
 * One kind of demand that more power never breaks. The search and the programs know no more of it
 * than this.
 */
interface Guard {
  /**
   * Follows one plan as it changes. Its state is written through the plan, which can then undo it.
   */
  interface Watch {
    /** Hears of links that the plan has gained, as tails and heads in turn. */
    default void gained(IntList links) {}

    /**
     * Whether the plan is still valid without these links; it may say no once a search has taken
     * {@code budget} steps.
     */
    boolean allows(IntList dropped, int budget);
  }

  /** The temperature at which its plans are best annealed, as a part of the power around a move. */
  double heat();

  /** Raises a plan until it meets this demand; full power must. */
  void raise(LivePlan plan, Deadline deadline);

  /** The plan must meet this demand. */
  Watch watch(LivePlan plan);

  /**
   * Adds cuts that a solution may violate; where that is whole and the search exact, at least one
   * that it does, if there is any.
   */
  void addCuts(
      Shares shares, boolean exact, SplittableRandom random, Workers workers, Deadline deadline);
}
