package io.minpower.solver;

import io.minpower.solver.check.LongestRoutes;
import io.minpower.solver.check.NodeFailures;
import io.minpower.solver.check.Reachability;
import io.minpower.solver.check.WeakNodes;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Checks plans for directed costs and unequal nodes, and finds out why there is none. Each step but
 * the first search throws {@link Deadline.Reached} after the deadline.
 */
record DemandCheck(Instance instance, Options options, Workers workers, Deadline deadline) {
  /** No link is taken to lack more. */
  static final double MOST_MISSING_DB = 1024;

  private static final double PRECISION_DB = 1e-3;

  /** Without gateways, the best served part is sought from so many relays. */
  private static final int MOST_ORIGINS = 16;

  /** Without gateways, a larger network's longest route is not sought. */
  private static final int MOST_FOLLOWED = 5000;

  private NodeCosting costing(double extraDb) {
    return new NodeCosting(options, instance.size(), extraDb);
  }

  private Reachability links(NodeCosting costing, double[] powers) {
    return instance.reachability(costing, powers, workers, deadline);
  }

  NodeFailures losses(double extraDb) {
    NodeCosting costing = costing(extraDb);
    return new NodeFailures(
        links(costing, fullPowers()), options.problem().ways(), costing.demands, workers, deadline);
  }

  Optional<Breach> breach(double[] powers) {
    return breach(powers, () -> losses(0), true);
  }

  /** The losses are those at no extra dB, which remember what they have found. */
  boolean serves(double[] powers, Supplier<NodeFailures> known) {
    return breach(powers, known, false).isEmpty();
  }

  /** Of the routes that are too long it names any, or the {@code worst}. */
  private Optional<Breach> breach(double[] powers, Supplier<NodeFailures> known, boolean worst) {
    NodeCosting costing = costing(0);
    Demands demands = costing.demands;
    List<Reachability.Way> ways = options.problem().ways();
    Reachability plan = links(costing, powers);
    Optional<Breach> breach = plan.gap(ways, demands, workers).map(Breach::of);
    if (breach.isEmpty() && options.maxHops().isPresent()) {
      LongestRoutes longest =
          new LongestRoutes(plan, ways, demands, demands.maxHops(), worst, deadline);
      breach =
          longest
              .pair()
              .map(
                  gap ->
                      new Breach(
                          gap.from(),
                          gap.to(),
                          OptionalInt.empty(),
                          OptionalInt.of(longest.hops())));
    }
    if (breach.isPresent() || !demands.survives()) {
      return breach;
    }
    NodeFailures losses = known.get();
    for (int lost : WeakNodes.of(plan, ways, demands, deadline)) {
      deadline.check();
      Reachability.Gap gap = losses.gap(plan, lost).orElse(null);
      if (gap != null) {
        return Optional.of(
            new Breach(gap.from(), gap.to(), OptionalInt.of(lost), OptionalInt.empty()));
      }
    }
    return Optional.empty();
  }

  /** The powers must serve the demands. */
  Routes routes(double[] powers) {
    NodeCosting costing = costing(0);
    Demands demands = costing.demands;
    List<Reachability.Way> ways = options.problem().ways();
    Reachability plan = links(costing, powers);
    Optional<Routes.Route> route = Optional.empty();
    if (demands.hasGateways() || powers.length <= MOST_FOLLOWED) {
      LongestRoutes longest = new LongestRoutes(plan, ways, demands, 0, true, deadline);
      Reachability.Gap ends = longest.pair().orElse(new Reachability.Gap(0, 0));
      IntUnaryOperator name = node -> demands.isGateway(node) ? Routes.GATEWAY : node;
      route =
          Optional.of(
              new Routes.Route(
                  name.applyAsInt(ends.from()), name.applyAsInt(ends.to()), longest.hops()));
    }
    return new Routes(WeakNodes.of(plan, ways, demands, deadline), route, plan::oneWayArcs);
  }

  Optional<WeakPoint> weakPoint(int node) {
    NodeFailures losses = losses(0);
    int[] hanging = losses.hanging(node);
    return hanging.length == 0
        ? Optional.empty()
        : Optional.of(
            new WeakPoint(
                node,
                Arrays.stream(hanging).boxed().toList(),
                // No signal stands in for the only gateway.
                losses.owed(node).isEmpty()
                    ? OptionalDouble.empty()
                    : missingDb(extra -> losses(extra).hanging(node).length == 0)));
  }

  /** Empty if full power keeps the hop limit. */
  Optional<UnsolvableException> tooFewHops() {
    NodeCosting costing = costing(0);
    Demands demands = costing.demands;
    LongestRoutes longest =
        new LongestRoutes(
            links(costing, fullPowers()),
            options.problem().ways(),
            demands,
            demands.maxHops(),
            true,
            deadline);
    return longest
        .pair()
        .map(
            unused ->
                UnsolvableException.tooFewHops(
                    longest.hops(), longest.ends(), longest.overLimit()));
  }

  private Optional<Reachability.Gap> gap(NodeCosting costing, double[] powers) {
    return links(costing, powers).gap(options.problem().ways(), costing.demands, workers);
  }

  private double[] fullPowers() {
    double[] full = new double[instance.size()];
    Arrays.fill(full, Double.MAX_VALUE);
    return full;
  }

  /** The parts within which full power gives routes both ways. Every node must relay. */
  Islands islands() {
    NodeCosting costing = costing(0);
    Reachability routes = links(costing, fullPowers());
    int[] parts = new int[instance.size()];
    Arrays.fill(parts, -1);
    for (int node = 0; node < parts.length; node++) {
      if (parts[node] < 0) {
        deadline.check();
        int first = node;
        served(routes.found(options.problem().ways(), node, costing.demands, workers))
            .forEach(member -> parts[member] = first);
      }
    }
    return new Islands(parts, OptionalDouble.empty());
  }

  /** Throws unless full power serves the demands. */
  void requirePlan() {
    double[] full = fullPowers();
    Optional<Reachability.Gap> gap = gap(costing(0), full);
    if (gap.isEmpty()) {
      return;
    }
    NodeCosting costing = costing(0);
    Demands demands = costing.demands;
    Reachability routes = links(costing, full);
    List<Reachability.Way> ways = options.problem().ways();
    int origin = gap.get().from();
    boolean[][] found = routes.found(ways, origin, demands, workers);
    boolean[] tried = new boolean[full.length];
    for (int node = 0, left = demands.gateways().length > 0 ? 0 : MOST_ORIGINS;
        node < full.length && left > 0;
        node++) {
      if (demands.relays(node) && !tried[node]) {
        boolean[][] own = routes.found(ways, node, demands, workers);
        served(own).forEach(other -> tried[other] = true);
        if (!demands.relays(origin) || served(own).count() > served(found).count()) {
          origin = node;
          found = own;
        }
        left--;
      }
    }
    boolean[] hears = found[0];
    boolean[] heard = found[found.length - 1];
    int[] behindClients =
        served(routes.found(ways, origin, demands.withAllRelaying(), workers))
            .filter(node -> !hears[node] || !heard[node])
            .toArray();
    OptionalDouble decibels = OptionalDouble.empty();
    boolean late = false;
    try {
      decibels = missingDb(extra -> gap(costing(extra), full).isEmpty());
    } catch (Deadline.Reached e) {
      late = true;
    }
    throw new UnsolvableException(
        new Unserved(missing(heard), missing(hears), behindClients, decibels, late));
  }

  private static IntStream served(boolean[][] found) {
    return IntStream.range(0, found[0].length)
        .filter(node -> found[0][node] && found[found.length - 1][node]);
  }

  private static int[] missing(boolean[] found) {
    return IntStream.range(0, found.length).filter(node -> !found[node]).toArray();
  }

  /**
   * By doubling and then halving, since on terrain more dB take more work. The result is enough.
   */
  private OptionalDouble missingDb(DoublePredicate test) {
    DoublePredicate isEnough =
        extra -> {
          deadline.check();
          return test.test(extra);
        };
    double low = 0;
    double high = 1;
    while (options.radio().isEmpty() || !isEnough.test(high)) {
      if (options.radio().isEmpty() || high >= MOST_MISSING_DB) {
        return OptionalDouble.empty();
      }
      low = high;
      high *= 2;
    }
    while (high - low > PRECISION_DB) {
      double middle = (low + high) / 2;
      if (!isEnough.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return OptionalDouble.of(high);
  }
}
