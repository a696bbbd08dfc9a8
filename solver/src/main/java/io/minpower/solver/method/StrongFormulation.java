package io.minpower.solver.method;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.demand.OneWayDemands;
import io.minpower.solver.lp.engine.WindowSolver;
import io.minpower.solver.network.Network;
import io.minpower.solver.reduce.FreeGroups;
import io.minpower.solver.reduce.GroupExits;
import io.minpower.solver.reduce.Reduction;
import io.minpower.solver.search.Improver;
import io.minpower.solver.search.Search;
import io.minpower.solver.search.StrongSearch;
import io.minpower.solver.search.StrongStart;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.SplittableRandom;

/** The paper's problem: every node reaches every other over some directed path. */
final class StrongFormulation extends StarFormulation implements Connecting {
  StrongFormulation() {
    super(8);
  }

  @Override
  public DemandNetwork serving(Network arcs, Demands demands, Deadline deadline) {
    return new OneWayDemands(arcs, demands, deadline);
  }

  @Override
  public double[] firstPlan(Network network, Deadline deadline) {
    return StrongStart.of(network, deadline);
  }

  /** Begins at the better of the tree and Greedy, and returns the other. */
  @Override
  public double[] begin(Attempt attempt) {
    double[] greedyPowers = GreedyMethod.powers(attempt);
    boolean treeIsBetter = Sum.of(attempt.treePowers) < Sum.of(greedyPowers);
    attempt.setPowers(treeIsBetter ? attempt.treePowers : greedyPowers);
    return treeIsBetter ? greedyPowers : attempt.treePowers;
  }

  @Override
  public Reduction reduce(FreeGroups groups, Deadline deadline) {
    return new GroupExits(groups, deadline);
  }

  @Override
  public Search search(Network network, Best best, Deadline deadline) {
    return new Improver(network, new StrongSearch(), best, deadline);
  }

  @Override
  public double[] steer(GuidedSearch search, int effort, double[] hints) {
    search.tighten(FIRST_PRICINGS, effort);
    search.diveFor(effort, effort);
    return hints;
  }

  @Override
  public long guidedBytes() {
    return 4500;
  }

  @Override
  public int firstSweeps() {
    return 0;
  }

  @Override
  public int small() {
    return 300;
  }

  @Override
  public void rework(
      Network network,
      Best best,
      int window,
      SplittableRandom random,
      Workers workers,
      Deadline deadline) {
    new WindowSolver(network, best, deadline).sweep(window, random, workers);
  }

  @Override
  public int version() {
    return 1;
  }
}
