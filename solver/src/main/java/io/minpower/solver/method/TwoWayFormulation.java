package io.minpower.solver.method;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.demand.TwoWayDemands;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.lp.firstorder.FirstOrder;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.OfferedLinks;
import io.minpower.solver.reduce.FreeGroups;
import io.minpower.solver.reduce.Reduction;
import io.minpower.solver.reduce.ThinnedGroups;
import io.minpower.solver.search.Improver;
import io.minpower.solver.search.Search;
import io.minpower.solver.twoway.lp.ModelPart;
import io.minpower.solver.twoway.lp.ParentArcs;
import io.minpower.solver.twoway.lp.TwoWayProgram;
import io.minpower.solver.twoway.search.TwoWaySearch;
import io.minpower.solver.twoway.search.TwoWayStart;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;

/** A link counts only when both its ends pay for it. */
final class TwoWayFormulation implements Connecting {
  /** An edge is paid for twice, so prices make longer links seem worth their cost than LP2's do. */
  private static final OfferedLinks FIRST_LINKS = new OfferedLinks(12, OfferedLinks.ALL, 2.5, 100);

  /**
   * A radio's star may hold thousands of links; so large a one is listed only once the prices ask
   * for it.
   */
  private static final int MOST_FIRST_MEMBERS = 200;

  /** Between clusters the prices take longer to settle, which shows as a gap of more than this. */
  private static final double WIDE_GAP = 0.04;

  /** Stars of so many members are priced, and larger ones as long as all together have so many. */
  private static final int LEAST_PRICED = 1000;

  private static final int MOST_PRICED_LINKS = 40_000_000;

  @Override
  public DemandNetwork serving(Network arcs, Demands demands, Deadline deadline) {
    return new TwoWayDemands(arcs, demands, deadline);
  }

  @Override
  public double[] firstPlan(Network network, Deadline deadline) {
    return TwoWayStart.of(network, deadline);
  }

  /** Greedy's plan may have one-way links, but its bound holds. */
  @Override
  public double[] begin(Attempt attempt) {
    return attempt.proven() ? attempt.treePowers : GreedyMethod.powers(attempt);
  }

  @Override
  public Reduction reduce(FreeGroups groups, Deadline deadline) {
    return new ThinnedGroups(groups);
  }

  @Override
  public Search search(Network network, Best best, Deadline deadline) {
    return new Improver(network, new TwoWaySearch(), best, deadline);
  }

  @Override
  public Guide guide(
      Network network, double[] incumbent, long seed, Workers workers, Deadline deadline) {
    StarLists lists =
        FirstOrder.firstLists(network, FIRST_LINKS, incumbent, MOST_FIRST_MEMBERS, deadline);
    ParentArcs arcs = new ParentArcs(lists, workers, deadline);
    FirstOrder lp = new FirstOrder(lists, arcs, incumbent, seed, workers, deadline);
    return new Guide(
        lp,
        Math.max(LEAST_PRICED, MOST_PRICED_LINKS / lists.size),
        (best, threads, limit) ->
            new TwoWayProgram(arcs.start(lp.start(), limit), best, threads, limit));
  }

  /**
   * Rounds are dear here, and dives do little that annealing does not; the usual effort has none.
   */
  @Override
  public double[] steer(GuidedSearch search, int effort, double[] hints) {
    search.tighten(1, effort);
    for (int more = 0; more < effort / 2 && !search.isWithin(WIDE_GAP); more++) {
      search.tighten();
    }
    search.round();
    search.diveFor(effort - GuidedSearch.USUAL_EFFORT, effort);
    return search.widened(hints);
  }

  @Override
  public long guidedBytes() {
    return 15_000;
  }

  @Override
  public int firstSweeps() {
    return 4;
  }

  @Override
  public int small() {
    return 150;
  }

  @Override
  public Program relax(Network network, Best best, Workers workers, Deadline deadline) {
    return new TwoWayProgram(
        ModelPart.cold(
            FirstOrder.firstLists(
                network, FIRST_LINKS, best.powers(), MOST_FIRST_MEMBERS, deadline),
            best.power(),
            deadline),
        best,
        workers,
        deadline);
  }

  @Override
  public int version() {
    return 2;
  }
}
