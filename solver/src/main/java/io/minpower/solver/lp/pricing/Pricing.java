package io.minpower.solver.lp.pricing;

import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * One pass over the stars at some {@link Prices}: each node's best star, and the bound that they
 * give.
 *
 * <p>A far star that a model lacks can undercut its prices at many nodes at once, and each is
 * charged for it. So the bound is also taken with all prices damped by a few factors.
 */
public final class Pricing {
  /** Hears of the stars priced; of one node's on one thread, from the smallest. */
  public interface Listener {
    Listener NONE = (node, radius, reducedCost) -> {};

    void star(int node, double radius, double reducedCost);
  }

  /** Fills in the links to price, and returns whether they hold all stars that were asked for. */
  private interface Listing {
    boolean fill(int node, Links links);
  }

  private static final double[] DAMPING = {1, 0.997, 0.99, 0.97, 0.93, 0.85};

  private static final double SMALLEST_DAMPED = 1e-295;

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

  private Pricing(
      Prices prices, Listing listing, Listener listener, Workers workers, Deadline deadline) {
    this.prices = prices;
    lists = prices.lists;
    damped = new double[DAMPING.length][lists.size];
    least = damped[0];
    radii = new double[lists.size];
    members = new int[lists.size];
    workers.forChunks(
        lists.size,
        32,
        (worker, from, to) -> {
          Links links = new Links();
          for (int node = from; node < to; node++) {
            deadline.check();
            if (!listing.fill(node, links)) {
              complete.set(false);
            }
            scan(node, links, listener);
          }
        });
  }

  /** Prices every star whose reduced cost is at most {@code limit}, and some more. */
  public static Pricing upTo(
      double limit, Prices prices, Listener listener, Workers workers, Deadline deadline) {
    return of(limit, Integer.MAX_VALUE, prices, listener, workers, deadline);
  }

  /** The same for the limit 0; but points' stars of more than {@code mostMembers} are left out. */
  public static Pricing ofAll(int mostMembers, Prices prices, Workers workers, Deadline deadline) {
    return of(0, mostMembers, prices, Listener.NONE, workers, deadline);
  }

  /** Prices only the stars over each node's nearest links, which gives no bound. */
  public static Pricing ofNearest(
      int count, Prices prices, Listener listener, Workers workers, Deadline deadline) {
    return new Pricing(
        prices,
        (node, links) -> {
          prices.lists.network.nearest(node, count, links);
          return false;
        },
        listener,
        workers,
        deadline);
  }

  private static Pricing of(
      double limit,
      int mostMembers,
      Prices prices,
      Listener listener,
      Workers workers,
      Deadline deadline) {
    Network network = prices.lists.network;
    double[] radii = prices.radii(limit, workers, deadline);
    return new Pricing(
        prices,
        (node, links) -> {
          if (network.holdsMore(node, radii[node], mostMembers)) {
            network.nearest(node, FEW, links);
            return false;
          }
          network.within(node, radii[node], links);
          return true;
        },
        listener,
        workers,
        deadline);
  }

  private void scan(int node, Links links, Listener listener) {
    prices.price(
        node,
        links,
        (radius, reducedCost) -> {
          listener.star(node, radius, reducedCost);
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

  /** The bound of the prices as they are; 0 if stars were left unpriced. */
  public double undampedBound() {
    return bound(0);
  }

  /** The best of the bounds; 0 if stars were left unpriced. */
  public double bound() {
    // Products of numbers this small are rounded too coarsely for a bound; their sums are exact.
    int factors = prices.total() < SMALLEST_DAMPED ? 1 : DAMPING.length;
    return IntStream.range(0, factors).mapToDouble(this::bound).max().orElseThrow();
  }

  private double bound(int factor) {
    return complete.get()
        ? lists.totalBase() + DAMPING[factor] * prices.total() + Sum.of(damped[factor])
        : 0;
  }
}
