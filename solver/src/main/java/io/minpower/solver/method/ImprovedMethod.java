package io.minpower.solver.method;

import io.minpower.solver.network.Network;
import io.minpower.solver.search.Search;
import io.minpower.solver.work.Best;
import java.util.SplittableRandom;

/**
 * The plan at which the formulation begins, improved by a {@link GuidedSearch} and by annealing.
 * The work is counted, not timed, so a seed gives one answer.
 */
record ImprovedMethod(@Override int version, long guidedBytes) implements Method {
  /** Larger networks are only annealed: the LP would multiply their memory. */
  private static final int MOST_GUIDED = 150_000;

  private static final int FEW_SWEEPS = 4;

  @Override
  public boolean searches() {
    return true;
  }

  @Override
  public double seconds(double nodes, int effort) {
    return new GreedyMethod().seconds(nodes, effort)
        + 1e-4 * effort * Math.max(nodes, Math.min(2000, nodes * nodes / 3));
  }

  @Override
  public long bytes(long nodes, long edges) {
    return (nodes <= MOST_GUIDED ? guidedBytes : 2200) * nodes + 200 * edges;
  }

  @Override
  public void run(Attempt attempt) {
    double[] other = attempt.begin();
    attempt.reduced(
        attempt.deadline,
        (reduction, best) -> improve(attempt, reduction.network(), best, reduction.down(other)));
  }

  private static void improve(Attempt attempt, Network network, Best best, double[] hints) {
    Search improver = attempt.formulation.search(network, best, attempt.deadline);
    improver.lower();
    int effort = attempt.settings.effort();

    SplittableRandom random = new SplittableRandom(attempt.settings.seed());
    improver.anneal(
        Math.min(effort, attempt.formulation.firstSweeps()), hints, random, attempt.workers);
    double[] guided = hints;
    if (effort > 0 && network.size() <= MOST_GUIDED && !GuidedSearch.isEnough(best, effort)) {
      GuidedSearch search =
          new GuidedSearch(attempt, network, best, attempt.settings.seed(), attempt.deadline);
      guided = attempt.formulation.steer(search, effort, hints);
    }
    if (!GuidedSearch.isEnough(best, effort)) {
      improver.anneal(
          effort - (best.isWithin(attempt.formulation.close()) ? sweepsSaved(effort) : 0),
          guided,
          random,
          attempt.workers);
    }
    improver.lower();
  }

  /** Of one sweep for each unit of effort, those that a close bound makes needless. */
  private static int sweepsSaved(int effort) {
    int usual = GuidedSearch.USUAL_EFFORT;
    return Math.min(effort, usual) * (usual - FEW_SWEEPS) / usual;
  }
}
