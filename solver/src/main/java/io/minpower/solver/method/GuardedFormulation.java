package io.minpower.solver.method;

import io.minpower.solver.guard.GuardedNetwork;
import io.minpower.solver.guard.GuardedSearch;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Search;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;

/** A plan must keep a hop limit, or outlast a node's failure. */
final class GuardedFormulation extends StarFormulation {

  private static final double WIDE_GAP = 0.05;
  private static final double RISING = 1.01;

  /** A relaxation that is further off, as under a tight hop limit, is no guide to a plan. */
  private static final double GUIDING_GAP = 0.15;

  private final GuardedNetwork guarded;

  GuardedFormulation(GuardedNetwork guarded) {
    super(12);
    this.guarded = guarded;
  }

  @Override
  public double[] firstPlan(Network network, Deadline deadline) {
    return guarded.firstPlan(deadline);
  }

  @Override
  public Search search(Network network, Best best, Deadline deadline) {
    return new GuardedSearch(guarded, best, deadline);
  }

  @Override
  public double[] steer(GuidedSearch search, int effort, double[] hints) {
    search.tighten(FIRST_PRICINGS, effort);
    double last = 0;
    // Between clusters the prices take longer to settle.
    for (int more = 0; more < effort && !search.isWithin(WIDE_GAP); more++) {
      double bound = search.tighten();
      if (bound > 0 && bound < last * RISING) {
        break;
      }
      last = bound;
    }
    if (search.isWithin(GUIDING_GAP)) {
      search.diveFor(effort, effort);
    }
    return hints;
  }

  @Override
  public int firstSweeps() {
    return 1;
  }

  /** A sweep takes several times as long here. */
  @Override
  public double close() {
    return 0.03;
  }

  @Override
  public int small() {
    return 150;
  }
}
