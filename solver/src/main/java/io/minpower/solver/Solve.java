package io.minpower.solver;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.guard.GuardedNetwork;
import io.minpower.solver.lp.engine.Engine;
import io.minpower.solver.method.Attempt;
import io.minpower.solver.method.Formulations;
import io.minpower.solver.method.Method;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * One call of the {@link Solver}: from a problem over a first plan and a method to a checked
 * solution. Once full power is known to serve, it always ends with a plan.
 */
final class Solve {
  /**
   * The steps without which there is no answer, such as its check, may go on past the time limit by
   * so many seconds, or by this share of it if that is more.
   */
  private static final double LEAST_OVERTIME = 3;

  private static final double OVERTIME_SHARE = 0.25;
  private static final int MOST_FOR_ALL_PAIRS = 10_000;
  private static final int MOST_FOR_TWO_HOPS = 6000;
  private static final int MOST_GUARDED = 100_000;

  private final Problem whole;
  private final Workers workers;
  private final Progress progress;
  private final Method method;
  private final Attempt.Settings settings;
  private final Deadline deadline;
  private final Deadline overtime;

  Solve(Problem whole, Workers workers, Progress progress) {
    this.whole = whole;
    this.workers = workers;
    this.progress = progress;
    Options options = whole.options;
    method = options.method(options.bound());
    if (method.needsEngine()) {
      requireEngine();
    }
    settings =
        new Attempt.Settings(
            whole.demands.areTwoWay(),
            options.seed(),
            options.effort(),
            Options.DEFAULT_LP_SECONDS);
    double usual =
        (method.isOutside() || options.method(Bound.FAST).needsEngine())
            ? Options.DEFAULT_LP_SECONDS
            : Double.POSITIVE_INFINITY;
    deadline =
        new Deadline(options.timeLimit().orElse(usual), whole.shared::clock)
            .orWhen(progress::stopped);
    overtime = deadline.extended(Math.max(LEAST_OVERTIME, OVERTIME_SHARE * deadline.secondsLeft()));
  }

  private static void requireEngine() {
    try {
      Engine.load();
    } catch (LinkageError | RuntimeException e) {
      throw new UnsolvableException(
          UnsolvableException.Reason.NO_LP_ENGINE,
          "exact, rounding and the lp bound need OR-Tools, which cannot load on %s %s: %s"
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), e));
    }
  }

  Solution run() {
    boolean hasTree = whole.options.hasTree();
    try {
      // The tree is the first plan, and takes about as long as checking one, so no limit cuts it.
      whole.tree(workers, Deadline.NEVER.orWhen(progress::stopped));
      Check check = new Check(whole, workers, overtime);
      Optional<Islands> islands =
          (hasTree || whole.options.perIsland()) ? check.islands() : Optional.empty();
      if (islands.isPresent() && !whole.options.perIsland()) {
        throw new UnsolvableException(
            UnsolvableException.Reason.DISCONNECTED,
            "the graph is disconnected: " + islands.get().count() + " components",
            islands.get());
      }
      List<Check> parts = new ArrayList<>(check.parts(islands));
      if (!hasTree) {
        parts.forEach(part -> requireSize(part.problem));
        parts.forEach(Shortfall::requireRoutes);
        Shortfall.requireHops(whole.options.maxHops().isPresent() ? parts : List.of());
      }
      Optional<double[]> theirs =
          whole
              .options
              .heuristic()
              .map(own -> new Trial(whole, own).run(parts, deadline, overtime));
      boolean late = deadline.passed();
      // The small ones come first, so that the largest has whatever time is left.
      List<Solution> solved = new ArrayList<>();
      while (!parts.isEmpty()) {
        Check part = parts.remove(parts.size() - 1);
        solved.add(
            part.problem
                .tree(workers, Deadline.NEVER)
                .map(tree -> fromTree(part, tree))
                .orElseGet(() -> fromFirstPlan(part)));
      }
      Solution ours = islands.map(own -> Solution.of(own, solved)).orElse(solved.get(0));
      return theirs.map(powers -> ours.withPowers(powers, late)).orElse(ours);
    } catch (GuardedNetwork.TooDense e) {
      throw new UnsolvableException(
          UnsolvableException.Reason.TOO_LARGE, String.valueOf(e.getMessage()));
    } catch (Deadline.Reached e) {
      throw new UnsolvableException(
          UnsolvableException.Reason.TIME_LIMIT,
          hasTree
              ? "it was stopped before the spanning tree, the first solution"
              : "the time ran out before it was known whether there is a plan");
    }
  }

  private static void requireSize(Problem problem) {
    Demands demands = problem.demands;
    boolean allPairs = demands.maxHops() < Demands.ANY_HOPS && !demands.hasGateways();
    boolean dense = allPairs && demands.maxHops() <= 2;
    int most = dense ? MOST_FOR_TWO_HOPS : allPairs ? MOST_FOR_ALL_PAIRS : MOST_GUARDED;
    if (demands.areGuarded() && problem.size() > most) {
      String demand =
          dense
              ? "a limit of 1 or 2 hops without gateways"
              : allPairs ? "a hop limit without gateways" : "a hop limit or a node's failure";
      throw new UnsolvableException(
          UnsolvableException.Reason.TOO_LARGE,
          String.format(Locale.ROOT, "%s is planned for up to %,d nodes", demand, most));
    }
  }

  private Solution fromTree(Check check, Attempt.Tree tree) {
    Problem problem = check.problem;
    Attempt attempt = new Attempt(tree, settings, workers, deadline);
    double each = problem.costing.base(0);
    double base = problem.size() * each;
    improve(attempt, base);
    double[] powers = checked(check, tree.network(), attempt.powers());
    double[] treePowers = problem.powers(tree.network(), attempt.treePowers());
    return solution(attempt, powers, base, false)
        .withTree(treePowers, tree.forest().cost() + (problem.size() - 1) * each);
  }

  /** Without time for a first plan and its check, all nodes get one level. */
  private Solution fromFirstPlan(Check check) {
    Problem problem = check.problem;
    Demands demands = problem.demands;
    double bound = 0;
    try {
      Network arcs = problem.costs.network(workers, overtime);
      if (problem.size() == 1 || demands.firstOrigin() >= problem.size()) {
        return withoutRelays(problem, arcs);
      }
      double[] lowest =
          IntStream.range(0, problem.size()).mapToDouble(problem.costing::base).toArray();
      if (demands.areGuarded() && check.serves(lowest)) {
        return new Solution(lowest, Sum.of(lowest), OptionalDouble.empty(), false);
      }
      DemandNetwork network =
          demands.areGuarded()
              ? new GuardedNetwork(
                  arcs,
                  demands,
                  node -> check.failures().isWeak(node),
                  node -> check.failures().kept(node))
              : Formulations.serving(arcs, demands, overtime);
      double base =
          Sum.of(
              IntStream.range(0, network.size())
                  .mapToDouble(node -> lowest[network.label(node)] + network.fixedPower(node))
                  .toArray());
      double firstBound = Attempt.firstBound(network, overtime.part(0.5));
      bound = base + firstBound;
      double[] start = Formulations.firstPlan(network, deadline);
      double before = deadline.secondsLeft();
      double[] first = checked(check, network, start);
      double left = deadline.secondsLeft();
      // The last check may take as long as the first.
      Deadline searching =
          (left > 0 && Double.isFinite(left)) ? deadline.part(2 - before / left) : deadline;
      Attempt attempt =
          new Attempt(network, null, start.clone(), firstBound, settings, workers, searching);
      improve(attempt, base);
      try {
        boolean same = Arrays.equals(start, attempt.powers());
        return solution(
            attempt, same ? first : checked(check, network, attempt.powers()), base, false);
      } catch (Deadline.Reached e) {
        return solution(attempt, first, base, true);
      }
    } catch (Deadline.Reached e) {
      return new CommonPower(problem).lowest(check::serves, bound, overtime);
    }
  }

  /** The attempt's powers leave out the {@code base}, which the nodes pay in any case. */
  private void improve(Attempt attempt, double base) {
    attempt.watch(() -> progress.update(attempt.power() + base, attempt.lowerBound() + base));
    method.run(attempt);
  }

  private static double[] checked(Check check, Network network, double[] found) {
    double[] powers = check.problem.powers(network, found);
    Optional<Breach> breach = check.breach(powers, false);
    if (breach.isPresent()) {
      throw new IllegalStateException("the plan found leaves a demand unserved: " + breach.get());
    }
    return powers;
  }

  private Solution solution(Attempt attempt, double[] powers, double base, boolean late) {
    return new Solution(
        powers,
        attempt.lowerBound() + base,
        // Not every cut of a hop limit or a failure is sought, so no one relaxation is solved.
        (whole.demands.areGuarded() || attempt.lpBound().isEmpty())
            ? OptionalDouble.empty()
            : OptionalDouble.of(attempt.lpBound().getAsDouble() + base),
        late || attempt.timedOut());
  }

  /** Every node must reach every other by itself, which leaves no choice. */
  private Solution withoutRelays(Problem problem, Network arcs) {
    double[] dearest = new double[arcs.size()];
    for (int node = 0; node < dearest.length; node++) {
      overtime.check();
      for (int other = 0; other < dearest.length; other++) {
        double cost = other == node ? 0 : arcs.cost(node, other, Double.POSITIVE_INFINITY);
        dearest[node] = Math.max(dearest[node], cost);
      }
    }
    double[] powers = problem.powers(arcs, dearest);
    double total = Sum.of(powers);
    return new Solution(
        powers,
        total,
        method.needsEngine() ? OptionalDouble.of(total) : OptionalDouble.empty(),
        false);
  }
}
