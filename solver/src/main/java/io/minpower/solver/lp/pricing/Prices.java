package io.minpower.solver.lp.pricing;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.CutIndex;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prices on cuts, and the reduced costs that they give stars. Any prices of 0 or more give a valid
 * bound, whatever the engine's accuracy: a solution pays each cut's price at least once, and takes
 * one star at each node. So it costs at least the bases, plus all prices, plus each node's least
 * reduced cost.
 */
public final class Prices {
  /** Hears of a star's reduced cost. */
  public interface Priced {
    void star(double radius, double reducedCost);
  }

  final StarLists lists;
  private final CutIndex index;
  private final double[] prices;
  private final double total;

  public Prices(StarLists lists, List<Cut> cuts, double[] duals) {
    this.lists = lists;
    index = new CutIndex(lists.size);
    // Nodes with near numbers are near, so in this order neighbouring cuts overlap.
    int[] priced =
        IntStream.range(0, duals.length)
            .filter(cut -> duals[cut] > 0)
            .mapToLong(cut -> (long) place(cuts.get(cut)) << Integer.SIZE | cut)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    Arrays.stream(priced).forEach(cut -> index.add(cuts.get(cut)));
    prices = Arrays.stream(priced).mapToDouble(cut -> duals[cut]).toArray();
    total = Sum.of(prices);
  }

  private static int place(Cut cut) {
    return cut.leaving ? cut.nodes[cut.nodes.length / 2] : -1 - cut.nodes[cut.nodes.length / 2];
  }

  /** The bound, given each node's least reduced cost over all its stars. */
  public double bound(double[] least) {
    return lists.totalBase() + total + Sum.of(least);
  }

  /**
   * Fills {@code links} far enough to hold every star whose reduced cost is at most {@code limit}.
   */
  public void allWithin(int node, double limit, Links links) {
    lists.network.within(node, farthest(node, limit), links);
  }

  private double farthest(int node, double limit) {
    return (lists.base(node) + total + limit) * Metric.SLACK;
  }

  /** For each node, a radius that holds every star whose reduced cost is at most {@code limit}. */
  double[] radii(double limit, Workers workers, Deadline deadline) {
    return lists.network instanceof Points points
        ? new PricingRadii(points, lists, index.cuts(), prices, limit).radii(workers, deadline)
        : IntStream.range(0, lists.size).mapToDouble(node -> farthest(node, limit)).toArray();
  }

  /** The sum of all prices. */
  public double total() {
    return total;
  }

  /** Tells of the stars made of these links, from the smallest. */
  public void price(int node, Links links, Priced priced) {
    Links earnings = new Links();
    index.crossed(node, links, (cut, radius) -> earnings.add(cut, radius));
    Sum earned = new Sum();
    int next = 0;
    for (int link = 0; link < links.size(); link++) {
      double radius = links.cost(link);
      for (; next < earnings.size() && earnings.cost(next) <= radius; next++) {
        earned.add(prices[earnings.target(next)]);
      }
      if (link == 0 || radius > links.cost(link - 1)) {
        priced.star(radius, Math.max(0, radius - lists.base(node)) - earned.value());
      }
    }
  }
}
