package io.minpower.solver.tree;

import io.minpower.solver.network.Network;
import io.minpower.solver.network.StepPoints;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.Arrays;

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

  /** The forest that Kruskal picks in the order (cost, lower label, higher label). */
  public static Forest of(Network network, Workers workers, Deadline deadline) {
    return network instanceof StepPoints points
        ? StepKruskal.forest(points, deadline)
        : Boruvka.forest(network, workers, deadline);
  }

  public int edges() {
    return edges;
  }

  public int first(int edge) {
    return first[edge];
  }

  public int second(int edge) {
    return second[edge];
  }

  public double cost(int edge) {
    return costs[edge];
  }

  /** A number that the nodes of one component share. */
  public int component(int node) {
    return component[node];
  }

  public int components() {
    return component.length - edges;
  }

  public double cost() {
    return Sum.of(costs);
  }

  public double dearestEdge() {
    return Arrays.stream(costs).max().orElse(0);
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
