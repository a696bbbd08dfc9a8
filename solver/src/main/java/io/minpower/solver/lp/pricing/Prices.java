package io.minpower.solver.lp.pricing;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.PointIndex;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prices on cuts, and the reduced costs that they give stars. Any prices of 0 or more give a valid
 * bound, whatever the engine's accuracy: a solution pays each cut's price as often as its demand at
 * least, and takes one star at each node. So it costs at least the bases, plus all prices, plus
 * each node's least reduced cost.
 */
public final class Prices {
  /** Hears of a star's reduced cost. */
  interface Priced {
    void star(double radius, double reducedCost);
  }

  final StarLists lists;
  private final PricedCuts own;
  private final Bonus bonus;
  private final List<PricedCuts> all;
  private final double[] allPrices;
  private final double total;

  public Prices(StarLists lists, List<Cut> cuts, double[] duals) {
    this(lists, new PricedCuts(lists.size, cuts, duals), Bonus.NONE);
  }

  public Prices(StarLists lists, PricedCuts cuts, Bonus bonus) {
    this.lists = lists;
    this.bonus = bonus;
    own = cuts;
    all = Stream.concat(Stream.of(own), bonus.cuts().stream()).toList();
    allPrices = all.stream().flatMapToDouble(some -> Arrays.stream(some.prices)).toArray();
    total = Sum.of(all.stream().flatMapToDouble(PricedCuts::paid).toArray());
  }

  /** For each node, a radius that holds every star whose reduced cost is at most {@code limit}. */
  double[] radii(double limit, Workers workers, Deadline deadline) {
    double[] allowance =
        IntStream.range(0, lists.size)
            .mapToDouble(node -> lists.base(node) + limit + bonus.most(node))
            .toArray();
    PointIndex points = lists.network.points();
    return points == null
        ? Arrays.stream(allowance).map(allowed -> (allowed + total) * Metric.SLACK).toArray()
        : new PricingRadii(
                points,
                allowance,
                all.stream().flatMap(some -> some.index.cuts().stream()).toList(),
                allPrices,
                lists.network.isPlain())
            .radii(workers, deadline);
  }

  /** The sum of all prices, each times its cut's demand. */
  double total() {
    return total;
  }

  /** Tells of the stars made of these links, from the smallest. */
  void price(int node, Links links, Priced priced) {
    Links earnings = new Links();
    own.index.crossed(node, links, (cut, radius) -> earnings.add(cut, radius));
    Sum earned = new Sum();
    int next = 0;
    double[] reducedCosts = new double[links.size()];
    for (int link = 0; link < links.size(); link++) {
      double radius = links.cost(link);
      for (; next < earnings.size() && earnings.cost(next) <= radius; next++) {
        earned.add(own.prices[earnings.target(next)]);
      }
      reducedCosts[link] = Math.max(0, radius - lists.base(node)) - earned.value();
    }
    bonus.deduct(node, links, reducedCosts);
    for (int link = 0; link < links.size(); link++) {
      if (link == 0 || links.cost(link) > links.cost(link - 1)) {
        priced.star(links.cost(link), reducedCosts[link]);
      }
    }
  }
}
