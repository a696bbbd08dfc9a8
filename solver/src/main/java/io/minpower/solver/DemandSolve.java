package io.minpower.solver;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.guard.GuardedNetwork;
import io.minpower.solver.method.Attempt;
import io.minpower.solver.method.Method;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.ThinnedPoints;
import io.minpower.solver.network.UnequalPoints;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One call of the {@link Solver} for directed costs or unequal nodes, where there is no tree to
 * start from.
 */
record DemandSolve(Instance instance, Options options, Workers workers) {
  private static final int MOST_FOR_ALL_PAIRS = 10_000;
  private static final int MOST_FOR_TWO_HOPS = 6000;
  private static final int MOST_GUARDED = 100_000;

  Solution of(Method method, Attempt.Settings settings, Deadline deadline, Progress progress) {
    DemandCheck check = new DemandCheck(instance, options, workers);
    NodeCosting costing = new NodeCosting(options, instance.size(), 0);
    Demands demands = costing.demands;
    requireSize(demands);
    check.requirePlan();
    // The first plan of an island is made whatever the time, since the others are of no use without
    // it.
    Deadline first = options.perIsland() ? Deadline.NEVER : deadline;
    if (options.maxHops().isPresent()) {
      Optional<UnsolvableException> refusal = check.tooFewHops(first);
      if (refusal.isPresent()) {
        throw refusal.get();
      }
    }
    Network arcs = instance.arcs(costing, false, workers, first);
    if (instance.size() == 1 || costing.demands.firstRelay() >= instance.size()) {
      return withoutRelays(arcs, costing, method, first);
    }
    double[] lowest = IntStream.range(0, instance.size()).mapToDouble(costing::base).toArray();
    if (demands.areGuarded() && costing.hasRadio() && check.breach(lowest).isEmpty()) {
      return Solution.withoutTree(lowest, Sum.of(lowest), OptionalDouble.empty(), false);
    }
    boolean twoWay = !options.problem().countsOneWayLinks();
    DemandNetwork network =
        demands.areGuarded()
            ? new GuardedNetwork(arcs, demands, twoWay, check.losses(0)::owed)
            : options
                .problem()
                .serving(
                    arcs instanceof UnequalPoints points
                        ? ThinnedPoints.of(points, demands::relays, twoWay, first)
                        : arcs,
                    demands,
                    first);
    Attempt attempt = Attempt.withoutTree(network, settings, workers, first, deadline);

    double base =
        Sum.of(
            IntStream.range(0, network.size())
                .mapToDouble(node -> costing.base(network.label(node)) + network.fixedPower(node))
                .toArray());
    attempt.watch(() -> progress.update(attempt.power() + base, attempt.lowerBound() + base));
    method.run(attempt);
    double[] powers =
        byLabel(network, costing, node -> attempt.powers()[node] + network.fixedPower(node));
    check
        .breach(powers)
        .ifPresent(
            gap -> {
              throw new IllegalStateException(
                  "the assignment found leaves a demand unserved: " + gap);
            });
    return Solution.withoutTree(
        powers,
        attempt.lowerBound() + base,
        // Not every cut of a hop limit or a loss is sought, so no one relaxation is solved.
        attempt.lpBound().stream()
            .filter(bound -> !demands.areGuarded())
            .map(bound -> bound + base)
            .findFirst(),
        attempt.timedOut());
  }

  private void requireSize(Demands demands) {
    boolean allPairs = options.maxHops().isPresent() && !demands.hasGateways();
    boolean dense = allPairs && demands.maxHops() <= 2;
    int most = dense ? MOST_FOR_TWO_HOPS : allPairs ? MOST_FOR_ALL_PAIRS : MOST_GUARDED;
    if (demands.areGuarded() && instance.size() > most) {
      throw new UnsolvableException(
          UnsolvableException.Reason.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "%s is planned for up to %,d nodes",
              dense
                  ? "a limit of 1 or 2 hops without gateways"
                  : allPairs ? "a hop limit without gateways" : "a hop limit or a loss",
              most));
    }
  }

  /** Every node must reach every other by itself, which leaves no choice. */
  private static Solution withoutRelays(
      Network arcs, NodeCosting costing, Method method, Deadline deadline) {
    double[] powers =
        byLabel(
            arcs,
            costing,
            node -> {
              deadline.check();
              return IntStream.range(0, arcs.size())
                  .filter(other -> other != node)
                  .mapToDouble(other -> arcs.cost(node, other, Double.POSITIVE_INFINITY))
                  .max()
                  .orElse(0);
            });
    double total = Sum.of(powers);
    return Solution.withoutTree(
        powers,
        total,
        method.needsEngine() ? OptionalDouble.of(total) : OptionalDouble.empty(),
        false);
  }

  /** Full powers in the instance's own numbering. */
  private static double[] byLabel(Network network, NodeCosting costing, IntToDoubleFunction power) {
    double[] powers = new double[network.size()];
    IntStream.range(0, powers.length)
        .forEach(
            node ->
                powers[network.label(node)] =
                    costing.full(network.label(node), power.applyAsDouble(node)));
    return powers;
  }
}
