package io.minpower.solver.tree;

import io.minpower.solver.work.Sum;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A minimum spanning forest; for a connected network, the paper's T. */
public final class Forest {
  final int[] first;
  final int[] second;
  final double[] costs;
  private final int[] component;
  private final int edges;

  Forest(int[] first, int[] second, double[] costs, int edges, int[] component) {
    this.first = first;
    this.second = second;
    this.costs = costs;
    this.edges = edges;
    this.component = component;
  }

  public int components() {
    return component.length - edges;
  }

  /** The lowest node of each of the first few components. */
  public List<Integer> representatives(int count) {
    Set<Integer> seen = new HashSet<>();
    return IntStream.range(0, component.length)
        .filter(node -> seen.add(component[node]))
        .limit(count)
        .boxed()
        .toList();
  }

  public double cost() {
    return Sum.of(costs);
  }

  public double dearestEdge() {
    double dearest = 0;
    for (double cost : costs) {
      dearest = Math.max(dearest, cost);
    }
    return dearest;
  }

  /** The assignment that keeps both directions of every edge: at most twice the optimum. */
  public double[] powers() {
    double[] power = new double[component.length];
    for (int edge = 0; edge < edges; edge++) {
      power[first[edge]] = Math.max(power[first[edge]], costs[edge]);
      power[second[edge]] = Math.max(power[second[edge]], costs[edge]);
    }
    return power;
  }
}
