package io.minpower.solver;

import io.minpower.solver.greedy.Greedy;
import io.minpower.solver.improve.Improver;
import io.minpower.solver.lp.Exact;
import io.minpower.solver.lp.Relaxation;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.OptionalDouble;

/**
 * One solve in progress: the best assignment and bound so far, and the stages that advance them.
 */
final class Attempt {
  private final Network network;
  private final Forest tree;
  private final Options options;
  private final Workers workers;
  private final Deadline deadline;
  private final double treeCost;
  private final double[] treePowers;
  private double[] powers;
  private double lowerBound;
  private OptionalDouble lpBound = OptionalDouble.empty();
  private boolean timedOut;

  Attempt(Network network, Forest tree, Options options, Workers workers, Deadline deadline) {
    this.network = network;
    this.tree = tree;
    this.options = options;
    this.workers = workers;
    this.deadline = deadline;
    treeCost = tree.cost();
    treePowers = tree.powers();
    powers = treePowers;
    // An optimum holds an in-tree to its most powerful node, which reaches across T's dearest edge.
    lowerBound = treeCost + tree.dearestEdge();
  }

  void run() {
    Algorithm algorithm = options.algorithm();
    if (algorithm != Algorithm.MST) {
      greedy();
    }
    if (algorithm == Algorithm.IMPROVED || algorithm == Algorithm.EXACT) {
      improve();
    }
    if (algorithm == Algorithm.EXACT || options.bound() == Bound.LP) {
      relax(algorithm == Algorithm.EXACT);
    }
  }

  private void improve() {
    boolean treeIsBetter = Sum.of(treePowers) < Sum.of(powers);
    double[] start = treeIsBetter ? treePowers : powers;
    Improver.Result result =
        Improver.improve(
            network,
            start,
            treeIsBetter ? powers : treePowers,
            options.seed(),
            options.effort(),
            deadline);
    double[] found = result.powers().get();
    // The search adds up differences, whose rounding could hide a loss in the last digit.
    powers = Sum.of(found) <= Sum.of(start) ? found : start;
    timedOut |= !result.finished();
  }

  private void relax(boolean thenExact) {
    if (treeCost == 0) {
      lpBound = OptionalDouble.of(0);
      return;
    }
    Deadline limit =
        thenExact || options.timeLimit().isPresent()
            ? deadline
            : new Deadline(Options.DEFAULT_LP_SECONDS);
    Relaxation relaxation = new Relaxation(network, powers, workers, limit);
    boolean finished = relaxation.solve();
    lowerBound = Math.max(lowerBound, relaxation.bound());
    if (finished) {
      lpBound = OptionalDouble.of(relaxation.bound());
    }
    if (finished && thenExact) {
      Exact exact = new Exact(relaxation, powers, limit);
      finished = exact.solve();
      powers = exact.powers();
      lowerBound = Math.max(lowerBound, exact.bound());
    }
    timedOut |= !finished;
  }

  private void greedy() {
    Greedy.Result result = Greedy.run(network, tree, workers, deadline);
    powers = result.powers().get();
    lowerBound = Math.max(lowerBound, result.lowerBound());
    timedOut |= !result.finished();
  }

  /** The result in the instance's own numbering. */
  Solution solution(int nodes) {
    double[] byLabel = new double[nodes];
    for (int node = 0; node < powers.length; node++) {
      byLabel[network.label(node)] = powers[node];
    }
    return new Solution(byLabel, treeCost, Sum.of(treePowers), lowerBound, lpBound, timedOut);
  }
}
