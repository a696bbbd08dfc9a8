package io.minpower.solver.network;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;

/** Points numbered in k-d order, with the links that some costs give them. */
public class PointIndex {
  final double[] xyz;
  final int[] labels;
  final KdTree cells;
  private final SpanCosts costs;
  private final PairCosts alike;

  /** Holds the points that have these labels, out of three coordinates a point. */
  public PointIndex(
      double[] coordinates, int[] labels, SpanCosts costs, Workers workers, Deadline deadline) {
    this.labels = labels;
    this.costs = costs;
    alike = PairCosts.of(costs);
    xyz = new double[3 * labels.length];
    for (int node = 0; node < labels.length; node++) {
      System.arraycopy(coordinates, 3 * labels[node], xyz, 3 * node, 3);
    }
    cells = new KdTree(xyz, labels, workers, deadline);
  }

  public final int size() {
    return labels.length;
  }

  public final int label(int node) {
    return labels[node];
  }

  public final SpanCosts costs() {
    return costs;
  }

  /** As {@link Network#cost}. */
  public final double cost(int tail, int head, double atMost) {
    double cost = costs.cost(span(tail, head));
    return cost <= atMost ? cost : Double.POSITIVE_INFINITY;
  }

  public final KdTree cells() {
    return cells;
  }

  /** Three coordinates a node; not a copy. */
  public final double[] xyz() {
    return xyz;
  }

  public final double span(int a, int b) {
    double dx = xyz[3 * a] - xyz[3 * b];
    double dy = xyz[3 * a + 1] - xyz[3 * b + 1];
    double dz = xyz[3 * a + 2] - xyz[3 * b + 2];
    return dx * dx + dy * dy + dz * dz;
  }

  /** The least span from a node to a cell. */
  public final double gap(int node, int cell) {
    return cells.boxes().gap(cell, xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
  }

  /** The greatest span from a node to a cell. */
  final double reach(int node, int cell) {
    return cells.boxes().reach(cell, xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
  }

  public final void within(int node, double cost, Links out) {
    within(node, cost, alike, out);
  }

  /** Under costs that are nowhere below its own. */
  final void within(int node, double cost, PairCosts own, Links out) {
    out.clear();
    gather(1, node, own.spanAbove(labels[node], cost), Math.min(cost, Double.MAX_VALUE), own, out);
    out.sort();
  }

  /** Whether the leaves within a span of a node hold more than so many points. */
  final boolean holdsMoreWithin(int node, double span, int most) {
    return most < size() && room(1, node, span, most) < 0;
  }

  private int room(int cell, int node, double span, int left) {
    if (left < 0 || gap(node, cell) > span) {
      return left;
    }
    return cell >= cells.firstLeaf()
        ? left - cells.to(cell) + cells.from(cell)
        : room(2 * cell + 1, node, span, room(2 * cell, node, span, left));
  }

  private void gather(int cell, int origin, double span, double limit, PairCosts arcs, Links out) {
    if (gap(origin, cell) > span) {
      return;
    }
    if (cell < cells.firstLeaf()) {
      gather(2 * cell, origin, span, limit, arcs, out);
      gather(2 * cell + 1, origin, span, limit, arcs, out);
      return;
    }
    for (int node = cells.from(cell); node < cells.to(cell); node++) {
      double own = span(origin, node);
      if (own <= span && node != origin) {
        double cost = arcs.cost(labels[origin], labels[node], own);
        if (cost <= limit) {
          out.add(node, cost);
        }
      }
    }
  }
}
