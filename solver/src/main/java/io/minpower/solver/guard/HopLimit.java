package io.minpower.solver.guard;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.demand.KeptDemands;
import io.minpower.solver.lp.cut.Sides;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Shuffle;
import io.minpower.solver.work.Workers;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every demand has routes of at most so many links. Its cuts are the arcs that skip a layer of a
 * search from either end.
 */
final class HopLimit implements Guard {
  /** Smaller shortfalls are many, and add little. */
  private static final double SHORTFALL = 0.02;

  /**
   * Between all pairs of more nodes than this, the search sends all routes by way of a hub, if that
   * can be done.
   */
  private static final int MOST_FOLLOWED = 250;

  /** A round's cuts may name so many nodes for each node, and some more. */
  private static final int NAMED_PER_NODE = 15;

  private static final int FREE_NAMED = 45_000;
  private static final int SMALL = 200;

  private final GuardedNetwork network;
  private final int limit;

  /** The hub that all routes of the first plan pass, if there is one. */
  private Optional<Hub> hub = Optional.empty();

  HopLimit(GuardedNetwork network, int limit) {
    this.network = network;
    this.limit = limit;
  }

  private boolean hasGateways() {
    return network.gateways.length > 0;
  }

  /** Null unless the plan meets the limit. */
  private @Nullable Watch tryWatch(LivePlan plan) {
    if (hasGateways()) {
      Layers layers = new Layers(plan, limit, limit, network.gateways);
      return layers.holds() ? layers : null;
    }
    AllPairs pairs = new AllPairs(plan, limit);
    return hub.flatMap(own -> own.watch(plan)).orElseGet(() -> pairs.holds() ? pairs : null);
  }

  @Override
  public Watch watch(LivePlan plan) {
    return requireNonNull(tryWatch(plan));
  }

  /** A change moves whole branches to other layers, and must climb further. */
  @Override
  public double heat() {
    return 0.3;
  }

  @Override
  public void raise(LivePlan plan, Deadline deadline) {
    if (!hasGateways() && plan.size > MOST_FOLLOWED && limit > 1) {
      hub = Hub.raise(plan, limit, deadline);
    }
    if (hub.isEmpty()) {
      CommonLevel.raise(plan, () -> tryWatch(plan) != null, deadline);
    }
  }

  /** Cuts come from the links above some share, which is drawn for each node. */
  @Override
  public void addCuts(
      Shares shares, boolean exact, SplittableRandom random, Workers workers, Deadline deadline) {
    int size = network.size();
    int draws = shares.isWhole() ? 1 : size <= SMALL ? 8 : 2;
    for (int draw = 0; draw < draws; draw++) {
      double most = draw == 0 ? 0.05 : 1;
      double common = shares.isWhole() ? 0.5 : random.nextDouble(1e-6, most);
      double[] own = random.doubles(size, 1e-6, most).toArray();
      Adjacency links = shares.atLeast(draw % 2 == 0 ? node -> common : node -> own[node]);
      for (boolean leaving : new boolean[] {true, false}) {
        addCuts(shares, links, leaving, random, deadline);
      }
    }
  }

  private void addCuts(
      Shares shares, Adjacency links, boolean leaving, SplittableRandom random, Deadline deadline) {
    int size = network.size();
    LayeredSearch near = new LayeredSearch(network);
    LayeredSearch far = new LayeredSearch(network);
    if (hasGateways()) {
      far.run(links, !leaving, KeptDemands.GATEWAYS, Sides.NONE, limit);
    }
    long room = FREE_NAMED + (long) NAMED_PER_NODE * size;
    for (int origin : Shuffle.of(size, random)) {
      deadline.check();
      if (room < 0 || (hasGateways() && far.hops(origin) <= limit)) {
        continue;
      }
      near.run(links, leaving, origin, Sides.NONE, limit);
      int[] ends =
          hasGateways()
              ? new int[] {KeptDemands.GATEWAYS}
              : IntStream.range(0, size).filter(node -> near.hops(node) > limit).toArray();
      int[] named = ends.length == 0 ? ends : near.passed(limit);
      for (int tried = 0, first = random.nextInt(Math.max(1, ends.length));
          tried < Math.min(ends.length, size <= SMALL ? 3 : 1);
          tried++) {
        shares.offer(
            RouteCut.ofLayers(
                network, named, near::hops, leaving, limit, ends[(first + tried) % ends.length]),
            SHORTFALL);
        room -= named.length;
      }
      if (hasGateways() && size <= SMALL) {
        // The layers of the search from the gateways, counted from the other end.
        IntUnaryOperator layer =
            node -> node == origin ? 0 : limit + 1 - Math.min(limit, far.hops(node));
        int[] others =
            IntStream.range(0, size)
                .filter(
                    node ->
                        node == origin || (network.relays(node) && layer.applyAsInt(node) < limit))
                .toArray();
        shares.offer(
            RouteCut.ofLayers(network, others, layer, leaving, limit, KeptDemands.GATEWAYS),
            SHORTFALL);
      }
    }
  }
}
