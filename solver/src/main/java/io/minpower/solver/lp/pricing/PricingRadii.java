package io.minpower.solver.lp.pricing;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.PointIndex;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * For each point, a radius beyond which no star has a reduced cost of at most some limit; so
 * pricing need not be quadratic.
 *
 * <p>A star earns at most the prices of the leaving cuts that hold its centre, and of the entering
 * cuts whose boxes it touches. That is bounded ring by ring for all centres of a k-d cell at once,
 * and the rings that stay in doubt pass to the cell's halves, down to single centres.
 */
final class PricingRadii {
  /** Rings are equal steps in a span's bits, eight to a doubling. */
  private static final int SHIFT = 49;

  private static final int RINGS = 160;

  /**
   * A cell's cuts count as if at its nearest corner once its diagonal's span is this part of its
   * gap.
   */
  private static final double GRAIN = 0.02;

  private static final int TOP_CELLS = 64;

  private final PointIndex points;
  private final KdTree cells;

  /**
   * The entering cuts by the least cell that holds each: their boxes and prices, and each cell's
   * first.
   */
  private final Boxes boxes;

  private final double[] prices;
  private final int[] first;

  /** The prices in each cell and below it. */
  private final double[] totals;

  /** What each centre's stars may cost before entering cuts have to pay. */
  private final double[] allowance;

  private final double[] radii;

  /** Whether a span has the index's cost, and not just at least that. */
  private final boolean exact;

  /** Takes over {@code allowance}: what each centre's stars may cost before any cut has to pay. */
  PricingRadii(
      PointIndex points, double[] allowance, List<Cut> cuts, double[] cutPrices, boolean exact) {
    this.exact = exact;
    this.points = points;
    this.allowance = allowance;
    cells = points.cells();
    radii = new double[points.size()];
    first = new int[2 * cells.firstLeaf() + 1];
    totals = new double[2 * cells.firstLeaf()];
    int[] homes = new int[cuts.size()];
    for (int index = 0; index < homes.length; index++) {
      Cut cut = cuts.get(index);
      for (int i = 0; cut.leaving && i < cut.nodes.length; i++) {
        allowance[cut.nodes[i]] += cutPrices[index];
      }
      homes[index] = cut.leaving ? 0 : cells.holding(cut.nodes[0], cut.nodes[cut.nodes.length - 1]);
      first[homes[index]]++;
      totals[homes[index]] += cutPrices[index];
    }
    Arrays.parallelPrefix(first, Integer::sum);
    boxes = new Boxes(homes.length);
    prices = new double[homes.length];
    for (int index = 0; index < homes.length; index++) {
      int place = --first[homes[index]];
      prices[place] = cutPrices[index];
      if (homes[index] > 0) {
        boxes.fit(place, points.xyz(), cuts.get(index).nodes);
      }
    }
    for (int cell = totals.length - 1; cell > 1; cell--) {
      totals[cell >> 1] += totals[cell];
    }
  }

  double[] radii(Workers workers, Deadline deadline) {
    int top = Math.min(TOP_CELLS, cells.firstLeaf());
    workers.forChunks(
        top,
        1,
        (worker, index, end) ->
            new RingSearch(deadline)
                .narrow(
                    top + index,
                    cells.from(top + index),
                    cells.to(top + index),
                    cells.boxes().diagonal(1)));
    return radii;
  }

  private final class RingSearch {
    private final Deadline deadline;
    private final Boxes hull = new Boxes(1);
    private final double[] earned = new double[RINGS];
    private double reach;
    private long outermost;

    /** The most that a star in the last ring in doubt may cost. */
    private double earnable;

    RingSearch(Deadline deadline) {
      this.deadline = deadline;
    }

    /** {@code cell} is 0 for a part of a leaf. Stars beyond the span {@code high} are ruled out. */
    void narrow(int cell, int from, int to, double high) {
      hull.fit(0, points.xyz(), from, to);
      double doubt = doubt(Arrays.stream(allowance, from, to).max().orElseThrow(), high);
      int middle = (from + to) >>> 1;
      if (to - from == 1) {
        radii[from] = exact ? points.costs().cost(doubt) * Metric.SLACK : earnable * (1 + 1e-9);
      } else if (cell > 0) {
        deadline.check();
        boolean leaf = cell >= cells.firstLeaf();
        narrow(leaf ? 0 : 2 * cell, from, middle, doubt);
        narrow(leaf ? 0 : 2 * cell + 1, middle, to, doubt);
      } else {
        for (int node = from; node < to; node++) {
          narrow(0, node, node + 1, doubt);
        }
      }
    }

    /**
     * The outer span of the last ring in which a star could pay for itself. Ring 0 is the
     * outermost.
     */
    private double doubt(double allowed, double high) {
      reach = high * Metric.SLACK;
      outermost = Double.doubleToRawLongBits(reach) >> SHIFT;
      Arrays.fill(earned, 0);
      visit(1);
      int last = RINGS - 1;
      double sum = allowed + earned[last];
      earnable = sum;
      for (int ring = last - 1; ring >= 0; ring--) {
        sum += earned[ring];
        last = points.costs().cost(edge(ring)) <= sum * (1 + 1e-9) ? ring : last;
        earnable = last == ring ? sum : earnable;
      }
      return Math.min(high, edge(last - 1));
    }

    /** A ring's inner span. */
    private double edge(int ring) {
      return Double.longBitsToDouble(Math.max(0, outermost - ring) << SHIFT);
    }

    private void add(double span, double price) {
      earned[(int) Math.min(RINGS - 1, outermost - (Double.doubleToRawLongBits(span) >> SHIFT))] +=
          price;
    }

    private void visit(int cell) {
      double gap = cells.boxes().gap(cell, hull);
      if (gap > reach || totals[cell] == 0) {
        return;
      }
      if (cells.boxes().diagonal(cell) <= GRAIN * Math.max(gap, hull.diagonal(0))) {
        add(gap, totals[cell]);
        return;
      }
      for (int cut = first[cell]; cut < first[cell + 1]; cut++) {
        double span = boxes.gap(cut, hull);
        if (span <= reach) {
          add(span, prices[cut]);
        }
      }
      if (cell < cells.firstLeaf()) {
        visit(2 * cell);
        visit(2 * cell + 1);
      }
    }
  }
}
