package io.minpower.solver.lp.engine;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.pricing.Prices;
import io.minpower.solver.lp.pricing.Pricing;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's LP2, by cutting planes and by pricing stars in.
 *
 * <p>Guarantee: each bound that it raises is a lower bound on LP2 over all stars, and once {@link
 * #solve} returns it is LP2's optimum. It always comes from {@link Prices} after pricing every
 * star, and never from the restricted model's own value. Precondition: two nodes or more, and a
 * solution of positive power.
 */
final class Relaxation implements AutoCloseable {
  private static final int FIRST_STARS = 4;
  private static final int NEAR_STARS = 24;

  /** Every star is priced after so many rounds, so that a stop finds a recent bound. */
  private static final int ROUNDS_PER_PRICING = 4;

  /** A reduced cost counts as negative below this part of the mean power. */
  private static final double TOLERANCE = 1e-10;

  /** Cuts are first sought between the LP's solution, with this weight, and the best assignment. */
  private static final double MIX = 0.5;

  /**
   * Beyond this many rows a node, cuts without a price are dropped; only after a rise, so that it
   * cannot cycle.
   */
  private static final int MOST_ROWS_PER_NODE = 3;

  private final Network network;
  private final StarLists lists;
  private final Best best;
  private final double[] incumbent;
  private final double power;
  private final Workers workers;
  private final Deadline deadline;
  private final SplittableRandom random = new SplittableRandom(0);
  private RestrictedLp lp;
  private @Nullable WarmStart pending;
  private @Nullable Certificate certificate;

  /**
   * What the integer program starts from: the cuts, and prices with each node's least reduced cost.
   */
  record Certificate(StarLists lists, List<Cut> cuts, Prices prices, Pricing pricing) {
    double bound() {
      return pricing.undampedBound();
    }
  }

  Relaxation(Network network, Best best, WarmStart start, Workers workers, Deadline deadline) {
    this.network = network;
    this.best = best;
    this.workers = workers;
    this.deadline = deadline;
    incumbent = best.powers();
    power = Sum.of(incumbent);
    pending = start;
    lists = new StarLists(network, deadline);
    lp = new RestrictedLp(lists, power);
  }

  Certificate certificate() {
    return requireNonNull(certificate);
  }

  /** After {@link #solve}, the model at its optimum. */
  RestrictedLp model() {
    return lp;
  }

  /** May be called again after a change to the model. */
  void solve() {
    if (pending != null) {
      seed();
      lp.add(pending, deadline);
      pending = null;
    }
    double purgedAt = 0;
    for (int round = 1; ; round++) {
      lp.solve(deadline);
      double value = lp.value();
      Prices prices = new Prices(lists, lp.cuts(), lp.duals());
      Set<Cut> cuts = separate();
      double[] entering = price(prices, cuts.isEmpty() || round % ROUNDS_PER_PRICING == 0);
      int[] grown =
          IntStream.range(0, lists.size).filter(node -> !lp.has(node, entering[node])).toArray();
      if (grown.length == 0 && cuts.isEmpty()) {
        return;
      }
      if (lp.cuts().size() > MOST_ROWS_PER_NODE * Math.max(lists.size, 200L)
          && value > purgedAt * 1.0001) {
        purgedAt = value;
        WarmStart essence = lp.essence();
        lp.close();
        lp = new RestrictedLp(lists, power);
        lp.add(essence, deadline);
      }
      for (int node : grown) {
        lp.addStar(node, entering[node]);
      }
      lp.add(cuts, deadline);
    }
  }

  @Override
  public void close() {
    lp.close();
  }

  /** The incumbent's stars keep every restricted model feasible. */
  private void seed() {
    Links links = new Links();
    for (int node = 0; node < network.size(); node++) {
      deadline.check();
      network.nearest(node, FIRST_STARS, links);
      for (int link = 0; link < links.size() && links.cost(link) <= power; link++) {
        lp.addStar(node, links.cost(link));
      }
      lp.addStar(node, incumbent[node]);
    }
  }

  /** Cuts that the best assignment meets with nothing to spare are the likeliest to matter. */
  private Set<Cut> separate() {
    SeparationGraph between = lp.separationGraph(MIX);
    between.add(incumbent, 1 - MIX);
    Set<Cut> cuts = between.violatedCuts(random, deadline);
    cuts.addAll(lp.separationGraph(1).violatedCuts(random, deadline));
    // A row that is in the model is violated by no more than the engine's tolerance.
    cuts.removeIf(lp::has);
    return cuts;
  }

  /**
   * Each node's star of least reduced cost, where that beats the stars in the model; else radius 0.
   */
  private double[] price(Prices prices, boolean all) {
    double[] leastInModel = new double[lists.size];
    Pricing.Listener listener =
        (node, radius, reducedCost) -> {
          if (reducedCost < leastInModel[node] && lp.has(node, radius)) {
            leastInModel[node] = reducedCost;
          }
        };
    Pricing pricing =
        all
            ? Pricing.upTo(0, prices, listener, workers, deadline)
            : Pricing.ofNearest(NEAR_STARS, prices, listener, workers, deadline);
    if (all) {
      certificate = new Certificate(lists, List.copyOf(lp.cuts()), prices, pricing);
      best.raise(certificate.bound());
    }
    double tolerance = TOLERANCE * power / lists.size;
    return IntStream.range(0, lists.size)
        .mapToDouble(
            node -> pricing.least[node] > leastInModel[node] - tolerance ? 0 : pricing.radii[node])
        .toArray();
  }
}
