package io.minpower.solver.method;

import io.minpower.solver.guard.GuardedNetwork;
import io.minpower.solver.guard.GuardedSearch;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.lp.engine.StarProgram;
import io.minpower.solver.lp.firstorder.FirstOrder;
import io.minpower.solver.lp.firstorder.SideRows;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.OfferedLinks;
import io.minpower.solver.search.Search;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.SplittableRandom;

/**
 * A plan must keep a hop limit, or outlast a loss. The programs are the paper's, over the network's
 * own cuts.
 */
record GuardedFormulation(GuardedNetwork guarded) implements Formulation {
  private static final OfferedLinks FIRST_LINKS = new OfferedLinks(12, OfferedLinks.ALL, 100);
  private static final int MOST_PRICED = 1000;
  private static final int FIRST_PRICINGS = 3;

  private static final double WIDE_GAP = 0.05;
  private static final double RISING = 1.01;

  /** A relaxation that is further off, as under a tight hop limit, is no guide to a plan. */
  private static final double GUIDING_GAP = 0.15;

  /** A window of so many nodes is worth one sweep of annealing. */
  private static final int WINDOW_PER_SWEEP = 10;

  @Override
  public double[] firstPlan(Network network, Deadline deadline) {
    return guarded.firstPlan(deadline);
  }

  @Override
  public Search search(Network network, Best best, Deadline deadline) {
    return new GuardedSearch(guarded, best, deadline);
  }

  @Override
  public Guide guide(
      Network network, double[] incumbent, long seed, Workers workers, Deadline deadline) {
    StarLists lists =
        FirstOrder.firstLists(network, FIRST_LINKS, incumbent, Integer.MAX_VALUE, deadline);
    FirstOrder lp = new FirstOrder(lists, SideRows.NONE, incumbent, seed, workers, deadline);
    return new Guide(
        lp,
        MOST_PRICED,
        (best, threads, limit) -> new StarProgram(network, best, lp.start(), threads, limit));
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

  @Override
  public Program relax(Network network, Best best, Workers workers, Deadline deadline) {
    return new StarProgram(network, best, WarmStart.NONE, workers, deadline);
  }

  @Override
  public void rework(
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
