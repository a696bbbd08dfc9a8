package io.minpower.solver;

import io.minpower.solver.greedy.Greedy;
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
    if (options.algorithm() != Algorithm.MST) {
      greedy();
    }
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
