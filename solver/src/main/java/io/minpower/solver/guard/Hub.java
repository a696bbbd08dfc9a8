package io.minpower.solver.guard;

import io.minpower.solver.lp.cut.Sides;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Relays that are all linked to each other, or just one. Every node reaches one of them in so many
 * links, and is reached by one in so many. That keeps a limit between all pairs, and is far cheaper
 * to watch.
 */
record Hub(List<Integer> nodes, int to, int from) {
  private static final int ROUNDS = 12;
  private static final List<Integer> SIZES = List.of(3, 8);

  /** Empty unless the plan routes by way of this hub. */
  Optional<Guard.Watch> watch(LivePlan plan) {
    Layers layers = new Layers(plan, to, from, nodes.stream().mapToInt(node -> node).toArray());
    boolean linked =
        nodes.stream()
            .allMatch(
                node ->
                    Arrays.stream(plan.links.of(true, node), 0, plan.links.count(true, node))
                            .filter(nodes::contains)
                            .count()
                        == nodes.size() - 1);
    if (!linked || !layers.holds()) {
      return Optional.empty();
    }
    boolean[] member = new boolean[plan.size];
    nodes.forEach(node -> member[node] = true);
    return Optional.of(
        new Guard.Watch() {
          @Override
          public void gained(IntList links) {
            layers.gained(links);
          }

          @Override
          public boolean allows(IntList dropped, int budget) {
            for (int end = 0; end < dropped.size(); end += 2) {
              if (member[dropped.get(end)] && member[dropped.get(end + 1)]) {
                return false;
              }
            }
            return layers.allows(dropped, budget);
          }
        });
  }

  /** Raises a plan until it routes by way of this hub; false if full power does not. */
  private boolean serve(LivePlan plan, Deadline deadline) {
    for (int tail : nodes) {
      nodes.stream()
          .filter(head -> head != tail)
          .forEach(
              head -> plan.raise(tail, plan.network.cost(tail, head, Double.POSITIVE_INFINITY)));
    }
    if (from == 1 && nodes.size() == 1) {
      plan.raise(nodes.get(0), Double.MAX_VALUE);
      if (plan.links.count(true, nodes.get(0)) < plan.size - 1) {
        return false;
      }
    }
    return CommonLevel.raise(plan, () -> watch(plan).isPresent(), deadline);
  }

  /**
   * The hubs worth trying. One node halves the limit; or with one-way links it reaches everybody
   * itself, and leaves the rest to the routes to it. With two-way links an odd limit has a link to
   * spare, which joins several; near nodes have near numbers, so those lie all over.
   */
  private static List<Hub> candidates(GuardedNetwork network, int limit, Deadline deadline) {
    List<Integer> middle = List.of(middle(network, deadline));
    if (!network.isTwoWay()) {
      return List.of(new Hub(middle, limit - limit / 2, limit / 2), new Hub(middle, limit - 1, 1));
    }
    int[] relays = IntStream.range(0, network.size()).filter(network::relays).toArray();
    Stream<List<Integer>> spread =
        SIZES.stream()
            .filter(count -> limit % 2 == 1 && count <= relays.length)
            .map(
                count ->
                    IntStream.range(0, count)
                        .mapToObj(part -> relays[(2 * part + 1) * relays.length / (2 * count)])
                        .toList())
            .filter(
                nodes ->
                    nodes.stream()
                        .allMatch(
                            tail ->
                                nodes.stream()
                                    .allMatch(
                                        head ->
                                            head.equals(tail)
                                                || Double.isFinite(
                                                    network.cost(
                                                        tail, head, Double.POSITIVE_INFINITY)))));
    List<List<Integer>> all = Stream.concat(spread, Stream.of(middle)).toList();
    // Under a limit of 3, all would have to reach a single node themselves.
    return all.stream()
        .limit((limit == 3 && all.size() > 1) ? all.size() - 1 : all.size())
        .map(nodes -> new Hub(nodes, limit / 2, limit / 2))
        .toList();
  }

  /**
   * Raises a plan for the cheapest of a few hubs, unless full power serves none. At the deadline,
   * the cheapest so far will do.
   */
  static Optional<Hub> raise(LivePlan plan, int limit, Deadline deadline) {
    Hub best = null;
    double[] powers = {};
    try {
      for (Hub hub : candidates(plan.network, limit, deadline)) {
        LivePlan own = new LivePlan(plan.network, new double[plan.size], deadline);
        if (hub.serve(own, deadline)) {
          own.watchBy(List.of(hub.watch(own).orElseThrow()));
          try {
            Descent.to(new double[plan.size], own, Descent.QUICK, deadline);
          } finally {
            if (best == null || own.total() < Sum.of(powers)) {
              best = hub;
              powers = own.powers();
            }
          }
        }
      }
    } catch (Deadline.Reached e) {
      if (best == null) {
        throw e;
      }
    }
    for (int node = 0; node < powers.length; node++) {
      plan.raise(node, powers[node]);
    }
    return Optional.ofNullable(best);
  }

  /**
   * A relay that is as near as any to the farthest of some far nodes, at a common level that
   * connects.
   */
  private static int middle(GuardedNetwork network, Deadline deadline) {
    LivePlan plan = new LivePlan(network, new double[network.size()], deadline);
    CommonLevel.raise(
        plan, () -> new Layers(plan, plan.size, plan.size, network.root()).holds(), deadline);
    LayeredSearch walk = new LayeredSearch(network);
    int[] farthest = new int[plan.size];
    int middle = network.root();
    for (int round = 0; round < ROUNDS; round++) {
      walk.run(plan.links, round % 2 == 0, middle, Sides.NONE, LayeredSearch.UNSEEN);
      walk.run(
          plan.links,
          round % 2 != 0,
          walk.order.get(walk.order.size() - 1),
          Sides.NONE,
          LayeredSearch.UNSEEN);
      Arrays.setAll(farthest, node -> Math.max(farthest[node], walk.hops(node)));
      middle =
          IntStream.range(0, farthest.length)
              .filter(network::relays)
              .boxed()
              .min(Comparator.comparingInt(node -> farthest[node]))
              .orElseThrow();
    }
    return middle;
  }
}
