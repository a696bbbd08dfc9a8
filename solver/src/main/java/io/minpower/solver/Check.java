package io.minpower.solver;

import io.minpower.solver.check.LongestRoutes;
import io.minpower.solver.check.NodeFailures;
import io.minpower.solver.check.Reachability;
import io.minpower.solver.check.WeakNodes;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.method.Attempt;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks plans against a problem, and shares no code with the search. Powers go by the problem's
 * nodes, and findings by their labels. Each step but the first search throws {@link
 * Deadline.Reached} after the deadline.
 */
final class Check {
  /** Without gateways, a larger network's longest route is not sought. */
  private static final int MOST_FOLLOWED = 5000;

  final Problem problem;
  final Workers workers;
  final Deadline deadline;
  private final Demands demands;
  private @Nullable NodeFailures failures;

  Check(Problem problem, Workers workers, Deadline deadline) {
    this.problem = problem;
    this.workers = workers;
    this.deadline = deadline;
    demands = problem.demands;
  }

  Check of(Problem other) {
    return new Check(other, workers, deadline);
  }

  Reachability links(double[] powers) {
    return problem.costs.reachability(powers, workers, deadline);
  }

  Reachability atFullPower() {
    return links(problem.fullPowers());
  }

  /** What full power still serves when a node fails. */
  NodeFailures failures() {
    failures =
        failures == null ? new NodeFailures(atFullPower(), demands, workers, deadline) : failures;
    return failures;
  }

  /** The parts within which full power gives routes both ways; empty if there is only one. */
  Optional<Islands> islands() {
    Attempt.Tree tree = problem.tree(workers, deadline).orElse(null);
    if (tree == null) {
      int[] parts = atFullPower().parts(demands, workers, deadline);
      return Optional.of(new Islands(parts, demands, OptionalDouble.empty()))
          .filter(islands -> islands.count() > 1);
    }
    if (tree.forest().components() == 1) {
      return Optional.empty();
    }
    // A network that merges nodes is never disconnected.
    int[] parts = new int[problem.size()];
    for (int node = 0; node < parts.length; node++) {
      parts[tree.network().label(node)] = tree.forest().component(node);
    }
    Costing costing = problem.costing;
    DoubleStream missing =
        costing.hasRadio()
            ? DoubleStream.of(
                costing.needed(0, 0, problem.costs.bottleneck(workers), true)
                    - costing.levels(0).dbm(costing.levels(0).count() - 1))
            : DoubleStream.empty();
    return Optional.of(new Islands(parts, demands, missing.filter(Double::isFinite).findFirst()));
  }

  /** One for each island, where those are planned apart; else this one. */
  List<Check> parts() {
    return parts(problem.options.perIsland() ? islands() : Optional.empty());
  }

  List<Check> parts(Optional<Islands> islands) {
    return islands
        .map(own -> problem.split(own).stream().map(this::of).toList())
        .orElse(List.of(this));
  }

  boolean serves(double[] powers) {
    return breach(powers, false).isEmpty();
  }

  /** Of the routes that are too long it names any, or the {@code worst}. */
  Optional<Breach> breach(double[] powers, boolean worst) {
    Reachability plan = links(powers);
    OptionalInt none = OptionalInt.empty();
    Optional<Breach> breach = plan.gap(demands, workers).map(gap -> breach(gap, none, none));
    if (breach.isEmpty() && demands.maxHops() < Demands.ANY_HOPS) {
      LongestRoutes longest = longest(plan, demands.maxHops(), worst);
      breach = longest.pair().map(gap -> breach(gap, none, OptionalInt.of(longest.hops())));
    }
    if (breach.isPresent() || !demands.survives()) {
      return breach;
    }
    for (int failed : weakNodes(plan)) {
      deadline.check();
      Optional<Reachability.Gap> gap = failures().gap(plan, failed);
      if (gap.isPresent()) {
        return Optional.of(breach(gap.get(), OptionalInt.of(problem.label(failed)), none));
      }
    }
    return Optional.empty();
  }

  private Breach breach(Reachability.Gap gap, OptionalInt failed, OptionalInt hops) {
    return new Breach(problem.label(gap.from()), problem.label(gap.to()), failed, hops);
  }

  private int[] weakNodes(Reachability plan) {
    return new WeakNodes(plan, demands, deadline).find().stream().toArray();
  }

  LongestRoutes longest(Reachability links, int limit, boolean worst) {
    return new LongestRoutes(links, demands, limit, worst, deadline);
  }

  /** The powers must serve the demands. */
  Routes routes(double[] powers) {
    Reachability plan = links(powers);
    boolean sought = demands.hasGateways() || powers.length <= MOST_FOLLOWED;
    Optional<Routes.Route> route = sought ? Optional.of(longestRoute(plan)) : Optional.empty();
    return new Routes(problem.labels(weakNodes(plan)), route, plan::oneWayArcs);
  }

  private Routes.Route longestRoute(Reachability plan) {
    LongestRoutes longest = longest(plan, 0, true);
    Reachability.Gap ends = longest.pair().orElse(new Reachability.Gap(0, 0));
    IntUnaryOperator name = node -> demands.isGateway(node) ? Routes.GATEWAY : problem.label(node);
    return new Routes.Route(
        name.applyAsInt(ends.from()), name.applyAsInt(ends.to()), longest.hops());
  }
}
