package io.minpower.solver.guard;

import io.minpower.solver.lp.cut.Sides;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A relay that every node reaches in so many links, and that reaches every node in so many. That
 * keeps a limit between all pairs, and is far cheaper to watch.
 */
record Hub(int node, int to, int from) {
  private static final int ROUNDS = 12;

  Layers watch(LivePlan plan) {
    return new Layers(plan, node, to, from);
  }

  /**
   * Raises a plan for the cheapest of a few hubs, unless full power serves none. A hub halves the
   * limit; or with one-way links it reaches everybody itself, and leaves the rest to the routes to
   * it.
   */
  static Optional<Hub> raise(LivePlan plan, int limit, Deadline deadline) {
    GuardedNetwork network = plan.network;
    int middle = middle(network, deadline);
    List<Hub> hubs =
        network.isTwoWay()
            ? List.of(new Hub(middle, limit / 2, limit / 2))
            : List.of(new Hub(middle, limit - limit / 2, limit / 2), new Hub(middle, limit - 1, 1));
    Hub best = null;
    double[] powers = {};
    for (Hub hub : hubs) {
      LivePlan own = new LivePlan(network, new double[plan.size], deadline);
      own.raise(middle, hub.from == 1 ? Double.MAX_VALUE : 0);
      if ((hub.from > 1 || own.links.count(true, middle) == plan.size - 1)
          && CommonLevel.raise(own, () -> hub.watch(own).holds(), deadline)) {
        own.watchBy(List.of(hub.watch(own)));
        Descent.to(new double[plan.size], own, Descent.QUICK, deadline);
        if (best == null || own.total() < Sum.of(powers)) {
          best = hub;
          powers = own.powers();
        }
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
        plan, () -> new Layers(plan, network.root(), plan.size, plan.size).holds(), deadline);
    Walk walk = new Walk(network);
    int[] farthest = new int[plan.size];
    int middle = network.root();
    for (int round = 0; round < ROUNDS; round++) {
      walk.run(plan.links, round % 2 == 0, middle, Sides.NONE, Walk.UNSEEN);
      walk.run(
          plan.links,
          round % 2 != 0,
          walk.order.get(walk.order.size() - 1),
          Sides.NONE,
          Walk.UNSEEN);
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
