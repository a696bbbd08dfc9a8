package io.minpower.solver.method;

import io.minpower.solver.network.Network;
import io.minpower.solver.search.Improver;
import io.minpower.solver.search.StrongSearch;
import io.minpower.solver.twoway.search.TwoWaySearch;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Sum;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The better of the tree and Greedy, improved by a {@link GuidedSearch} and by annealing: never
 * worse than either. The work is counted, not timed, so a seed gives one answer.
 */
final class ImprovedMethod implements Method {
  /** Larger networks are only annealed: the LP would double their memory. */
  private static final int MOST_GUIDED = 150_000;

  /** The search ends at a certified gap of this, over the effort. */
  private static final double ENOUGH = 0.01;

  private static final double CLOSE = 1.015;

  private static final int USUAL_EFFORT = 10;

  private static final int USUAL_SWEEPS = 4;
  private static final int FIRST_PRICINGS = 3;

  private static final int DIVES = 2;
  private final Method greedy = new GreedyMethod();

  @Override
  public int version() {
    return 2;
  }

  @Override
  public boolean searches() {
    return true;
  }

  @Override
  public double seconds(double nodes, int effort) {
    return greedy.seconds(nodes, effort)
        + 1e-4 * effort * Math.max(nodes, Math.min(2000, nodes * nodes / 3));
  }

  @Override
  public long bytes(long nodes, long edges) {
    return (nodes <= MOST_GUIDED ? GuidedSearch.BYTES_PER_NODE : 2200) * nodes + 200 * edges;
  }

  @Override
  public void run(Attempt attempt) {
    double[] other = begin(attempt);
    attempt.reduced(
        attempt.deadline,
        (reduction, best) -> {
          if (attempt.settings.mutual()) {
            Improver improver =
                new Improver(reduction.network(), new TwoWaySearch(), best, attempt.deadline);
            improver.anneal(
                attempt.settings.effort(),
                best.powers(),
                new SplittableRandom(attempt.settings.seed()),
                attempt.workers);
            improver.lower();
          } else {
            improve(attempt, reduction.network(), best, reduction.down(other));
          }
        });
  }

  /** Starts an attempt at the better of the tree and Greedy, and returns the other. */
  static double[] begin(Attempt attempt) {
    // Under two-way links Greedy serves for its bound alone.
    double[] greedyPowers = GreedyMethod.powers(attempt);
    boolean treeIsBetter =
        attempt.settings.mutual() || Sum.of(attempt.treePowers) < Sum.of(greedyPowers);
    attempt.setPowers(treeIsBetter ? attempt.treePowers : greedyPowers);
    return treeIsBetter ? greedyPowers : attempt.treePowers;
  }

  private static void improve(Attempt attempt, Network network, Best best, double[] hints) {
    Improver improver = new Improver(network, new StrongSearch(), best, attempt.deadline);
    improver.lower();
    int effort = attempt.settings.effort();

    BooleanSupplier enough =
        () -> best.power() <= (Best.PROVEN + ENOUGH / Math.max(1, effort)) * best.bound();
    if (effort > 0 && network.size() <= MOST_GUIDED) {
      GuidedSearch search =
          new GuidedSearch(
              network, best, attempt.settings.seed(), attempt.workers, attempt.deadline);
      int pricings = FIRST_PRICINGS + Math.min(effort, USUAL_EFFORT) / 3;
      for (int pricing = 0; pricing < pricings && !enough.getAsBoolean(); pricing++) {
        search.tighten();
      }
      for (int spent = 0; spent < effort && !enough.getAsBoolean(); spent += USUAL_EFFORT) {
        search.tighten();
        search.dive(DIVES);
      }
    }
    if (effort > 0 && !enough.getAsBoolean()) {
      improver.anneal(
          sweeps(effort, best),
          hints,
          new SplittableRandom(attempt.settings.seed()),
          attempt.workers);
    }
    improver.lower();
  }

  /**
   * One for each unit of effort; but where the LP has come close, the usual effort buys only a few.
   */
  private static int sweeps(int effort, Best best) {
    int usual = Math.min(effort, USUAL_EFFORT);
    int few = (int) Math.ceil((double) usual * USUAL_SWEEPS / USUAL_EFFORT);
    return best.power() < CLOSE * best.bound() ? few + (effort - usual) : effort;
  }
}
