package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import java.util.List;

/**
 * Finds the best star of a band of one centre, exactly. A star whose outer members add no edge is
 * passed over: a smaller one beats it for good. One thread's scratch space.
 */
final class CentreScan {
  private final Points points;
  private final Metric metric;
  private final NodesOutsideCore nodes;
  private final Cover cover;
  private final GrowingStar walk;
  private final Boxes hull = new Boxes(1);

  /** The members that not all of the band's stars have: their tops, and their spans for costs. */
  private final Links rim = new Links();

  CentreScan(Points points, NodesOutsideCore nodes, Cover cover, GrowingStar walk) {
    this.points = points;
    this.nodes = nodes;
    this.cover = cover;
    this.walk = walk;
    metric = points.metric();
  }

  /** Adds the offer of the best star, unless its ratio is below 1. */
  void offer(Band band, List<Offer> out) {
    int centre = band.from();
    double least = metric.cost(band.low());
    double most = metric.cost(band.high());
    double inner = band.low() / Metric.SLACK;
    double reach = metric.spanAbove(most);
    band.hull(points, hull);
    walk.begin(centre);
    rim.clear();
    collect(1, inner, reach);
    double core = nodes.coreGap(hull, 0, reach);
    if (core < reach) {
      add(walk.top(nodes.core()), core, inner);
    }
    rim.sort();
    double ratio = 0;
    double radius = 0;
    for (int i = 0; i < rim.size(); i++) {
      int before = walk.edges().size();
      walk.addTop(rim.target(i), Integer.MAX_VALUE);
      if (walk.edges().size() > before) {
        double cost = metric.cost(rim.cost(i));
        if (cost >= least && cost <= most && walk.gain() / cost > ratio) {
          ratio = walk.gain() / cost;
          radius = cost;
        }
      }
    }
    if (ratio >= 1) {
      out.add(new Offer(ratio, radius, points.label(centre), centre, cover.version(), band));
    }
  }

  private void collect(int cell, double inner, double reach) {
    if (nodes.boxes().gap(cell, hull) > reach) {
      return;
    }
    if (cell < points.cells().firstLeaf()) {
      collect(2 * cell, inner, reach);
      collect(2 * cell + 1, inner, reach);
      return;
    }
    double[] xyz = nodes.xyz();
    for (int node = nodes.from(cell); node < nodes.to(cell); node++) {
      double span = hull.gap(0, xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
      if (span <= reach) {
        add(cover.top(nodes.vertex(node)), span, inner);
      }
    }
  }

  private void add(int top, double span, double inner) {
    if (span < inner) {
      walk.addTop(top, Integer.MAX_VALUE);
    } else {
      rim.add(top, span);
    }
  }
}
