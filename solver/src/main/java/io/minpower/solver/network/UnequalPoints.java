package io.minpower.solver.network;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.stream.IntStream;

/**
 * Points whose arcs cost what their two ends make of their span. None is listed ahead, and
 * coincident ones stay apart.
 */
public final class UnequalPoints implements Network {
  private final PointIndex index;
  private final PairCosts costs;

  /**
   * Takes three coordinates a point. No arc may cost less than {@code least} gives for its span.
   */
  public UnequalPoints(
      double[] coordinates, PairCosts costs, SpanCosts least, Workers workers, Deadline deadline) {
    index =
        new PointIndex(
            coordinates,
            IntStream.range(0, coordinates.length / 3).toArray(),
            least,
            workers,
            deadline);
    this.costs = costs;
  }

  @Override
  public int size() {
    return index.size();
  }

  @Override
  public int label(int node) {
    return index.label(node);
  }

  @Override
  public boolean isPlain() {
    return false;
  }

  @Override
  public PointIndex points() {
    return index;
  }

  @Override
  public double cost(int tail, int head, double atMost) {
    double cost = costs.cost(label(tail), label(head), index.span(tail, head));
    return cost <= atMost ? cost : Double.POSITIVE_INFINITY;
  }

  double spanAbove(int node, double cost) {
    return costs.spanAbove(label(node), cost);
  }

  double costBeyond(int node, double cost) {
    return costs.beyond(label(node), cost);
  }

  /** The farthest node that one reaches at a cost; itself if there is none. */
  public int farthest(int node, double cost) {
    return farthest(1, node, spanAbove(node, cost), Math.min(cost, Double.MAX_VALUE), node);
  }

  private int farthest(int cell, int origin, double span, double limit, int sofar) {
    KdTree cells = index.cells;
    if (index.gap(origin, cell) > span || index.reach(origin, cell) <= index.span(origin, sofar)) {
      return sofar;
    }
    if (cell < cells.firstLeaf()) {
      int farther =
          2 * cell + (index.reach(origin, 2 * cell + 1) > index.reach(origin, 2 * cell) ? 1 : 0);
      return farthest(
          farther ^ 1, origin, span, limit, farthest(farther, origin, span, limit, sofar));
    }
    int found = sofar;
    for (int node = cells.from(cell); node < cells.to(cell); node++) {
      double own = index.span(origin, node);
      found =
          (own > index.span(origin, found) && own <= span && cost(origin, node, limit) <= limit)
              ? node
              : found;
    }
    return found;
  }

  @Override
  public void within(int node, double cost, Links out) {
    index.within(node, cost, costs, out);
  }

  /** The dearest arc to the nearest so many points is a cost that holds enough links. */
  @Override
  public void nearest(int node, int count, Links out) {
    double enough = Double.POSITIVE_INFINITY;
    if (count < size() - 1) {
      NearestSearch search = new NearestSearch(index.xyz, index.cells, count);
      enough =
          IntStream.range(0, search.run(node, index.cells.leafOf(node)))
              .mapToDouble(rank -> cost(node, search.node(rank), Double.POSITIVE_INFINITY))
              .max()
              .orElseThrow();
    }
    within(node, enough, out);
    out.keepCheapest(count);
  }

  @Override
  public boolean holdsMore(int node, double cost, int most) {
    return index.holdsMoreWithin(node, spanAbove(node, cost), most);
  }
}
