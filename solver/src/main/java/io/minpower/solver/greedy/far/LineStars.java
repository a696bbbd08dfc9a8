package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.network.Points;
import io.minpower.solver.work.Sum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The far stars of points on one axis, at kappa 1. Nearly all come close to the ratio 2, so bounds
 * prune none, and each centre is scanned: in one merge of the uncovered edges to its left and to
 * its right. Threads share one.
 */
public final class LineStars implements BandStars {
  /** A plain sum of gains is within this of the exact one. */
  private static final double ROUGH = 1 + 1e-8;

  private final Points points;
  private final Cover cover;

  /** Each node's coordinate, and the nodes in its order. */
  private final double[] place;

  private final int[] order;

  /** Whether all places are whole numbers, so that no rounding lifts a ratio above 2. */
  private final boolean whole;

  private @Nullable Uncovered uncovered;

  private LineStars(Points points, Cover cover, double[] place, int[] order) {
    this.points = points;
    this.cover = cover;
    this.place = place;
    this.order = order;
    whole = Arrays.stream(place).allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e15);
  }

  /**
   * Empty for other points, and where rounding has made the tree other than the path along them.
   */
  public static Optional<LineStars> of(Points points, Cover cover) {
    if (points.metric().sphere() || points.metric().kappa() != 1) {
      return Optional.empty();
    }
    double[] xyz = points.xyz();
    int[] axes =
        IntStream.range(0, 3)
            .filter(
                axis ->
                    IntStream.range(0, points.size())
                        .anyMatch(node -> xyz[3 * node + axis] != xyz[axis]))
            .toArray();
    if (axes.length != 1) {
      return Optional.empty();
    }
    double[] place =
        IntStream.range(0, points.size()).mapToDouble(node -> xyz[3 * node + axes[0]]).toArray();
    int[] order =
        IntStream.range(0, place.length)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> place[node]))
            .mapToInt(node -> node)
            .toArray();
    LineStars line = new LineStars(points, cover, place, order);
    return Optional.of(line)
        .filter(own -> IntStream.range(1, order.length).allMatch(own::isTreeEdge));
  }

  /** The vertex of the edge before a place in the order. */
  private int edge(int rank) {
    return Math.max(cover.tree.vertexOf(order[rank - 1]), cover.tree.vertexOf(order[rank]));
  }

  private boolean isTreeEdge(int rank) {
    return cover.tree.parent(edge(rank))
        == Math.min(cover.tree.vertexOf(order[rank - 1]), cover.tree.vertexOf(order[rank]));
  }

  /** The uncovered edges from 1 on, between two that are infinitely far. */
  private final class Uncovered {
    final int version = cover.version();
    final double[] lefts;
    final double[] rights;
    final double[] costs;

    /** The costs before each edge, as a sum and its rounding error. */
    final double[] before;

    final double[] errors;

    Uncovered() {
      int[] ranks =
          IntStream.range(1, order.length)
              .filter(rank -> cover.sums.edge(edge(rank)) > 0)
              .toArray();
      lefts = new double[ranks.length + 2];
      rights = new double[lefts.length];
      costs = new double[lefts.length];
      before = new double[lefts.length];
      errors = new double[lefts.length];
      Sum sum = new Sum();
      for (int at = 1; at <= ranks.length; at++) {
        lefts[at] = place[order[ranks[at - 1] - 1]];
        rights[at] = place[order[ranks[at - 1]]];
        costs[at] = cover.sums.edge(edge(ranks[at - 1]));
        sum.add(costs[at]);
        before[at + 1] = sum.value();
        errors[at + 1] = sum.error();
      }
      lefts[0] = Double.NEGATIVE_INFINITY;
      rights[0] = Double.NEGATIVE_INFINITY;
      rights[rights.length - 1] = Double.POSITIVE_INFINITY;
    }

    /** The cost of the edges strictly between these two, as a {@link GrowingStar} would sum it. */
    double between(int left, int right) {
      Sum sum = new Sum();
      sum.add(before[right]);
      sum.add(-before[left + 1]);
      sum.add(errors[right] - errors[left + 1]);
      return sum.value();
    }
  }

  private synchronized Uncovered current() {
    if (uncovered == null || uncovered.version != cover.version()) {
      uncovered = new Uncovered();
    }
    return uncovered;
  }

  @Override
  public Band all() {
    return new Band(Band.NO_CELL, 0, points.size(), 0, Double.POSITIVE_INFINITY, null);
  }

  @Override
  public Band whole(int centre) {
    return new Band(
        Band.NO_CELL, centre, centre + 1, points.horizon(centre), Double.POSITIVE_INFINITY, null);
  }

  @Override
  public void refresh(Band band, double threshold, boolean urgent, List<Offer> out) {
    if (band.hasOneCentre()) {
      scan(band, current(), out);
    } else {
      IntStream.range(band.from(), band.to())
          .forEach(centre -> out.add(Offer.bound(2 * ROUGH, cover.version(), whole(centre))));
    }
  }

  private void scan(Band band, Uncovered edges, List<Offer> out) {
    double centre = place[band.from()];
    double least = points.metric().cost(band.low());
    int found = Arrays.binarySearch(edges.rights, centre);
    int right = found >= 0 ? found + 1 : -found - 1;
    int left = right - 1;
    double total = edges.between(0, edges.rights.length - 1) * ROUGH;
    double lesserSide =
        Math.min(edges.between(0, right), edges.between(left, edges.rights.length - 1)) * ROUGH;
    // Below 1 no star wins.
    double best = Math.nextDown(1.0);
    double bar = best / ROUGH;
    double limit = total;
    double radius = 0;
    double gain = 0;
    while (true) {
      double leftwards = centre - edges.lefts[left];
      double rightwards = edges.rights[right] - centre;
      // Which side is nearer is a toss-up, so nothing branches on it.
      int toRight = (int) (Double.doubleToRawLongBits(rightwards - leftwards) >>> 63);
      double reach =
          Double.longBitsToDouble(
              Math.min(
                  Double.doubleToRawLongBits(leftwards), Double.doubleToRawLongBits(rightwards)));
      if (reach > limit) {
        break;
      }
      gain += edges.costs[left + toRight * (right - left)];
      right += toRight;
      left += toRight - 1;
      if (gain >= bar * reach && reach >= least && edges.between(left, right) / reach > best) {
        best = edges.between(left, right) / reach;
        radius = reach;
        bar = best / ROUGH;
        // A side gives no more than the radius, nor than it has.
        limit =
            (whole && best == 2)
                ? reach
                : Math.min(total / best, bar > ROUGH ? lesserSide / (best - ROUGH) : total);
      }
    }
    if (radius > 0) {
      out.add(
          new Offer(best, radius, points.label(band.from()), band.from(), cover.version(), band));
    }
  }
}
