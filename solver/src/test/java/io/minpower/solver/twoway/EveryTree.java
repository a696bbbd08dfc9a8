package io.minpower.solver.twoway;

import io.minpower.solver.Sample;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The two-way optimum over every spanning tree, subset by subset; it suits a dozen nodes. */
final class EveryTree {
  private final double[][] cost;

  /**
   * The least power of the nodes below a root: by root, the node whose link sets its power, and
   * their set.
   */
  private final double[][][] below;

  /** The same for a set that is one child's subtree. */
  private final double[][][] child;

  private EveryTree(double[][] cost) {
    this.cost = cost;
    below = new double[cost.length][cost.length][1 << cost.length];
    child = new double[cost.length][cost.length][1 << cost.length];
  }

  static double optimum(Sample sample) {
    EveryTree trees = new EveryTree(sample.cost());
    int all = (1 << sample.size()) - 1;
    for (int set = 1; set < all; set++) {
      for (int root = 0; root < sample.size(); root++) {
        if ((set >> root & 1) == 0) {
          trees.fill(root, set);
        }
      }
    }
    return all == 1 ? 0 : trees.subtree(0, all - 1, 0);
  }

  /** The least power of a root and the set below it, if the root needs at least so much. */
  private double subtree(int root, int set, double least) {
    return IntStream.range(0, cost.length)
        .filter(farthest -> cost[root][farthest] >= least)
        .mapToDouble(farthest -> cost[root][farthest] + below[root][farthest][set])
        .min()
        .orElseThrow();
  }

  private void fill(int root, int set) {
    double[] byChild = new double[cost.length];
    Arrays.setAll(
        byChild,
        node ->
            (set >> node & 1) == 0
                ? Sample.NO_EDGE
                : subtree(node, set ^ (1 << node), cost[root][node]));
    for (int farthest = 0; farthest < cost.length; farthest++) {
      double[] one = child[root][farthest];
      double[] many = below[root][farthest];
      one[set] = Sample.NO_EDGE;
      for (int node = 0; node < cost.length; node++) {
        one[set] =
            cost[root][node] <= cost[root][farthest] ? Math.min(one[set], byChild[node]) : one[set];
      }
      many[set] = Sample.NO_EDGE;
      for (int part = set; part > 0; part = (part - 1) & set) {
        many[set] = Math.min(many[set], one[part] + many[set ^ part]);
      }
    }
  }
}
