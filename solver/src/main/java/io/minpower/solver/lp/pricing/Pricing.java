package io.minpower.solver.lp.pricing;

import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Points;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * One pass over all stars at some {@link Prices}: the bound that they give, and each node's best
 * star.
 *
 * <p>A far star that a model lacks can undercut its prices at many nodes at once, and each is
 * charged for it. So the bound is also taken with all prices damped by a few factors.
 */
public final class Pricing {
  private static final double[] DAMPING = {1, 0.997, 0.99, 0.97, 0.93, 0.85};

  /** The stars that are still priced at a node that has too many. */
  private static final int FEW = 100;

  /** Each node's least reduced cost, undamped, with its star's radius and number of members. */
  public final double[] least;

  public final double[] radii;
  public final int[] members;
  private final double[][] damped;
  private final StarLists lists;
  private final Prices prices;
  private final AtomicBoolean complete = new AtomicBoolean(true);

  /** Stars of more than {@code mostMembers} are left unpriced; there is then no bound. */
  public Pricing(
      StarLists lists, Prices prices, int mostMembers, Workers workers, Deadline deadline) {
    this.lists = lists;
    this.prices = prices;
    damped = new double[DAMPING.length][lists.size];
    least = damped[0];
    radii = new double[lists.size];
    members = new int[lists.size];
    double[] horizons = prices.horizons(0, workers, deadline);
    workers.forChunks(
        lists.size,
        64,
        (worker, from, to) -> {
          Links links = new Links();
          for (int node = from; node < to; node++) {
            deadline.check();
            if (lists.network instanceof Points points
                && points.holdsMore(node, horizons[node], mostMembers)) {
              complete.set(false);
              points.nearest(node, FEW, links);
            } else {
              lists.network.within(node, horizons[node], links);
            }
            scan(node, links);
          }
        });
  }

  private void scan(int node, Links links) {
    prices.price(
        node,
        links,
        (radius, reducedCost) -> {
          double extra = Math.max(0, radius - lists.base(node));
          radii[node] = reducedCost < least[node] ? radius : radii[node];
          for (int factor = 0; reducedCost < 0 && factor < DAMPING.length; factor++) {
            damped[factor][node] =
                Math.min(
                    damped[factor][node],
                    factor == 0 ? reducedCost : extra + DAMPING[factor] * (reducedCost - extra));
          }
        });
    while (members[node] < links.size() && links.cost(members[node]) <= radii[node]) {
      members[node]++;
    }
  }

  /** The best of the bounds; 0 if stars were left unpriced. */
  public double bound() {
    return IntStream.range(0, complete.get() ? DAMPING.length : 0)
        .mapToDouble(
            factor -> lists.totalBase() + DAMPING[factor] * prices.total() + Sum.of(damped[factor]))
        .max()
        .orElse(0);
  }
}
