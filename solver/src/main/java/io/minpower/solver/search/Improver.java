package io.minpower.solver.search;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The search for plans in which any detour replaces an arc. It needs two nodes or more. */
public record Improver(Network network, SearchRules rules, Best best, Deadline deadline)
    implements Search {
  private static final int FIRST_BUDGET = 400;
  private static final int ROUNDING_BUDGET = 100_000;

  /** Rounding drops the links with a share below each of these in turn. */
  private static final double[] SHARES = {0.03, 0.15, 0.3, 0.45, 0.6, 0.8, 0.95, 2};

  /** The shares for which {@link #round} asks. */
  public static DoubleStream shares() {
    return Arrays.stream(SHARES);
  }

  /** Afterwards no single node's power can be lowered. */
  @Override
  public void lower() {
    Arcs arcs = Arcs.upTo(network, best.powers(), best.powers(), deadline);
    try {
      Lowering search = rules.lowering(arcs);
      lowerAll(arcs, search, FIRST_BUDGET);
      // What is needed now stays needed as others are lowered, so one pass over the rest suffices.
      lowerAll(arcs, search, Lowering.UNLIMITED);
    } finally {
      best.offer(arcs.powers());
    }
  }

  /** Anneals the network window by window; the windows overlap. */
  @Override
  public void anneal(int sweeps, double[] hints, SplittableRandom random, Workers workers) {
    if (sweeps == 0 || best.proven()) {
      return;
    }
    Annealed plan = rules.annealed(network, best.powers(), hints, deadline);
    for (int sweep = 0; sweep < sweeps && !best.proven(); sweep++) {
      try {
        Regions.sweep(
            plan, plan.regionSize(), sweep >= Annealer.PLAIN_EFFORT, random, workers, deadline);
      } finally {
        best.offer(plan.powers());
      }
    }
  }

  @Override
  public void blend(double[] other) {
    double[] own = best.powers();
    best.offer(other);
    best.offer(
        Sum.of(other) < Sum.of(own)
            ? Blend.of(network, rules, other, own, deadline)
            : Blend.of(network, rules, own, other, deadline));
  }

  /** Lowers all nodes as far as they go, those with the most power first. */
  private void lowerAll(Arcs arcs, Lowering search, int budget) {
    boolean[] skip = search.needed();
    Links order = new Links();
    IntStream.range(0, arcs.size)
        .filter(node -> !skip[node])
        .forEach(node -> order.add(node, -arcs.power(node)));
    order.sort();
    for (int i = 0; i < order.size(); i++) {
      do {
        deadline.check();
      } while (search.tryLower(order.target(i), budget));
    }
  }

  @Override
  public void round(DoubleFunction<double[]> radii) {
    double[] incumbent = best.powers();
    double[] start = radii.apply(SHARES[0]);
    Arrays.setAll(start, node -> Math.max(start[node], incumbent[node]));
    Arcs arcs = Arcs.upTo(network, start, start, deadline);
    Lowering search = rules.lowering(arcs);
    boolean[] needed = new boolean[arcs.size];
    for (double share : SHARES) {
      boolean[] known = search.needed();
      IntStream.range(0, arcs.size).forEach(node -> needed[node] |= known[node]);
      double[] floors = radii.apply(share);
      Links order = new Links();
      IntStream.range(0, arcs.size)
          .filter(node -> !needed[node] && arcs.power(node) > floors[node])
          .forEach(node -> order.add(node, floors[node] - arcs.power(node)));
      order.sort();
      for (int i = 0; i < order.size(); i++) {
        int node = order.target(i);
        while (!needed[node] && arcs.power(node) > floors[node]) {
          deadline.check();
          needed[node] = !search.tryLower(node, ROUNDING_BUDGET);
        }
      }
    }
    blend(arcs.powers());
  }
}
