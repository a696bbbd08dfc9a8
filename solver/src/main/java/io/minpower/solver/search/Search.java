package io.minpower.solver.search;

import io.minpower.solver.work.Workers;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/**
 * Improves a valid plan by local changes. Each step offers its result to the {@link Best}, also if
 * the deadline stops it; and each depends on its arguments alone, not on the threads.
 */
public interface Search {
  /** Lowers the nodes whose power is more than the plan needs. */
  void lower();

  /**
   * Anneals, in time linear in nodes times sweeps. {@code hints} are other powers that the search
   * should be able to reach.
   */
  void anneal(int sweeps, double[] hints, SplittableRandom random, Workers workers);

  /** Takes the better parts of another valid plan. */
  void blend(double[] other);

  /**
   * Rounds a fractional solution, given as each node's radius for a share. From the incumbent
   * raised to all of it, the links that it has least of are dropped first, wherever the rest stays
   * a plan.
   */
  void round(DoubleFunction<double[]> radii);
}
