package io.minpower.solver;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.check.NodeFailures;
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
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One call of the {@link Solver} for directed costs or unequal nodes, where there is no tree to
 * start from. Once full power is known to serve, it always ends with a plan.
 *
 * @param overtime the deadline of the steps without which there is no answer
 */
record DemandSolve(Instance instance, Options options, Workers workers, Deadline overtime) {
  private static final int MOST_FOR_ALL_PAIRS = 10_000;
  private static final int MOST_FOR_TWO_HOPS = 6000;
  private static final int MOST_GUARDED = 100_000;

  Solution of(Method method, Attempt.Settings settings, Deadline deadline, Progress progress) {
    DemandCheck check = new DemandCheck(instance, options, workers, overtime);
    NodeCosting costing = new NodeCosting(options, instance.size(), 0);
    Demands demands = costing.demands;
    requireSize(demands);
    check.requirePlan();
    if (options.maxHops().isPresent()) {
      Optional<UnsolvableException> refusal = check.tooFewHops();
      if (refusal.isPresent()) {
        throw refusal.get();
      }
    }
    NodeFailures losses = demands.survives() ? check.losses(0) : null;
    Supplier<NodeFailures> known = () -> requireNonNull(losses);
    Predicate<double[]> serves = powers -> check.serves(powers, known);
    double[] lowest = IntStream.range(0, instance.size()).mapToDouble(costing::base).toArray();
    double bound = 0;
    try {
      Network arcs = instance.arcs(costing, false, workers, overtime);
      if (instance.size() == 1 || demands.firstRelay() >= instance.size()) {
        return withoutRelays(arcs, costing, method, overtime);
      }
      if (demands.areGuarded() && serves.test(lowest)) {
        return Solution.withoutTree(lowest, Sum.of(lowest), OptionalDouble.empty(), false);
      }
      DemandNetwork network = serving(arcs, demands, known);
      Search search = new Search(network, costing, serves);
      bound = search.base + search.firstBound;
      return search.run(method, settings, deadline, progress);
    } catch (Deadline.Reached e) {
      return new CommonPower(instance, costing).lowest(serves, bound, overtime);
    }
  }

  private DemandNetwork serving(Network arcs, Demands demands, Supplier<NodeFailures> known) {
    boolean twoWay = !options.problem().countsOneWayLinks();
    return demands.areGuarded()
        ? new GuardedNetwork(
            arcs, demands, twoWay, lost -> known.get().isWeak(lost), lost -> known.get().owed(lost))
        : options
            .problem()
            .serving(
                arcs instanceof UnequalPoints points
                    ? ThinnedPoints.of(points, demands::relays, twoWay, overtime)
                    : arcs,
                demands,
                overtime);
  }

  /** A method's work on a network, whose powers leave out what each node pays in any case. */
  private final class Search {
    final double base;
    final double firstBound;
    private final DemandNetwork network;
    private final NodeCosting costing;
    private final Predicate<double[]> serves;

    Search(DemandNetwork network, NodeCosting costing, Predicate<double[]> serves) {
      this.network = network;
      this.costing = costing;
      this.serves = serves;
      base =
          Sum.of(
              IntStream.range(0, network.size())
                  .mapToDouble(node -> costing.base(network.label(node)) + network.fixedPower(node))
                  .toArray());
      firstBound = Attempt.firstBound(network, overtime.part(0.5));
    }

    /** Throws {@link Deadline.Reached} unless a first plan is found and checked in time. */
    Solution run(Method method, Attempt.Settings settings, Deadline deadline, Progress progress) {
      double[] start = settings.problem().firstPlan(network, deadline);
      double before = deadline.secondsLeft();
      double[] powers = checked(start);
      double left = deadline.secondsLeft();
      // The last check may take as long as the first.
      Deadline searching =
          (left > 0 && Double.isFinite(left)) ? deadline.part(2 - before / left) : deadline;
      Attempt attempt =
          Attempt.withoutTree(network, start, firstBound, settings, workers, searching);
      attempt.watch(() -> progress.update(attempt.power() + base, attempt.lowerBound() + base));
      method.run(attempt);
      boolean timedOut = attempt.timedOut();
      try {
        powers = Arrays.equals(start, attempt.powers()) ? powers : checked(attempt.powers());
      } catch (Deadline.Reached e) {
        timedOut = true;
      }
      return Solution.withoutTree(
          powers,
          attempt.lowerBound() + base,
          // Not every cut of a hop limit or a loss is sought, so no one relaxation is solved.
          attempt.lpBound().stream()
              .filter(bound -> !costing.demands.areGuarded())
              .map(bound -> bound + base)
              .findFirst(),
          timedOut);
    }

    private double[] checked(double[] found) {
      double[] powers = byLabel(network, costing, node -> found[node] + network.fixedPower(node));
      if (!serves.test(powers)) {
        throw new IllegalStateException("the assignment found leaves a demand unserved");
      }
      return powers;
    }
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
