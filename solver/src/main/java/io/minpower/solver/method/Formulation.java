package io.minpower.solver.method;

import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.lp.firstorder.FirstOrder;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Search;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.SplittableRandom;

/**
 * What a plan must serve, as the methods see it: where to start, how to bound, to search and to
 * prove. The methods know no more of it than this.
 */
interface Formulation {
  /** A window of so many nodes is worth one sweep of annealing. */
  int WINDOW_PER_SWEEP = 10;

  /** Solves the exact relaxation. */
  interface Relaxer {
    Program relax(Best best, Workers workers, Deadline deadline);
  }

  /**
   * A first-order method, and the way on from wherever it has got to.
   *
   * @param mostMembers larger stars are left unpriced at first; where they matter, as at kappa 1,
   *     pricing is quadratic
   */
  record Guide(FirstOrder lp, int mostMembers, Relaxer exact) {}

  /** A valid plan for a network that has no tree to go by. */
  double[] firstPlan(Network network, Deadline deadline);

  Search search(Network network, Best best, Deadline deadline);

  Guide guide(Network network, double[] incumbent, long seed, Workers workers, Deadline deadline);

  /**
   * Spends the effort of {@code improved} on a guided search, and returns the hints for the
   * annealing that follows.
   */
  double[] steer(GuidedSearch search, int effort, double[] hints);

  /** The most sweeps of annealing that come before any bound. */
  int firstSweeps();

  /** Within this gap annealing finds little, and the usual effort buys only a few sweeps. */
  default double close() {
    return 0.015;
  }

  /** Networks up to this size go to the exact relaxation at once. */
  int small();

  /** Solves the exact relaxation without a guide. */
  Program relax(Network network, Best best, Workers workers, Deadline deadline);

  /** Goes over the plan once more, with work that grows with the size of a window. */
  default void rework(
      Network network,
      Best best,
      int window,
      SplittableRandom random,
      Workers workers,
      Deadline deadline) {
    search(network, best, deadline)
        .anneal(window / WINDOW_PER_SWEEP, best.powers(), random, workers);
  }
}
