package io.minpower.solver;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.guard.GuardedNetwork;
import io.minpower.solver.lp.engine.Engine;
import io.minpower.solver.method.Attempt;
import io.minpower.solver.method.Formulations;
import io.minpower.solver.method.Method;
import io.minpower.solver.network.Network;
import io.minpower.solver.radio.Levels;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.SharedWork;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One call of the {@link Solver}: from an instance over its tree and a method to a checked
 * solution.
 */
final class Solve {
  /**
   * The steps without which there is no answer, such as its check, may go on past the time limit by
   * so many seconds, or by this share of it if that is more.
   */
  private static final double LEAST_OVERTIME = 3;

  private static final double OVERTIME_SHARE = 0.25;

  private final Options options;
  private final Costing costing;
  private final Workers workers;
  private final SharedWork shared;
  private final Formulations problem;

  private record Spanned(Network network, Forest tree) {}

  Solve(Options options, Costing costing, Workers workers, SharedWork shared) {
    this.shared = shared;
    this.options = options;
    this.workers = workers;
    this.costing = costing;
    problem = options.problem();
  }

  Solution of(Instance instance, Progress progress) {
    if (method().needsEngine()) {
      requireEngine();
    }
    boolean limited = problem.method(options.algorithm().name(), false).needsEngine();
    Deadline deadline =
        new Deadline(
                options
                    .timeLimit()
                    .orElse(limited ? Options.DEFAULT_LP_SECONDS : Double.POSITIVE_INFINITY),
                shared::clock)
            .orWhen(progress::stopped);
    if (!options.hasTree()) {
      return withoutTree(instance, deadline, progress);
    }
    Spanned spanned;
    try {
      // The tree is the first plan, and takes about as long as checking one, so no limit cuts it.
      Deadline stop = Deadline.NEVER.orWhen(progress::stopped);
      spanned = shared.once(Spanned.class, stop, () -> span(instance, stop), any -> true);
    } catch (Deadline.Reached e) {
      throw new UnsolvableException(
          UnsolvableException.Reason.TIME_LIMIT,
          "it was stopped before the spanning tree, the first solution");
    }
    if (spanned.tree().components() == 1) {
      return connected(instance, spanned, shared, deadline, progress);
    }
    Islands islands = islands(instance, spanned.network(), spanned.tree());
    if (!options.perIsland()) {
      throw new UnsolvableException(
          UnsolvableException.Reason.DISCONNECTED,
          "the graph is disconnected: " + islands.count() + " components",
          islands);
    }
    return byIsland(
        instance,
        islands,
        (part, nodes) ->
            connected(part, span(part, Deadline.NEVER), new SharedWork(), deadline, progress));
  }

  private Solution withoutTree(Instance instance, Deadline deadline, Progress progress) {
    Deadline overtime =
        deadline.extended(Math.max(LEAST_OVERTIME, OVERTIME_SHARE * deadline.secondsLeft()));
    BiFunction<Instance, Options, Solution> solve =
        (part, own) ->
            new DemandSolve(part, own, workers, overtime)
                .of(method(), settings(), deadline, progress);
    try {
      Islands islands =
          options.perIsland()
              ? new DemandCheck(instance, options, workers, overtime).islands()
              : null;
      return (islands == null || islands.count() == 1)
          ? solve.apply(instance, options)
          : byIsland(
              instance,
              islands,
              (part, nodes) -> {
                try {
                  return solve.apply(part, options.of(nodes));
                } catch (UnsolvableException e) {
                  throw e.leastHops().isPresent() ? tooFewHops(instance, islands, overtime) : e;
                }
              });
    } catch (GuardedNetwork.TooDense e) {
      throw new UnsolvableException(
          UnsolvableException.Reason.TOO_LARGE, String.valueOf(e.getMessage()));
    } catch (Deadline.Reached e) {
      throw new UnsolvableException(
          UnsolvableException.Reason.TIME_LIMIT,
          "the time ran out before it was known whether there is a plan");
    }
  }

  private UnsolvableException tooFewHops(Instance instance, Islands islands, Deadline deadline) {
    List<Instance> parts = instance.split(islands);
    return IntStream.range(0, parts.size())
        .boxed()
        .flatMap(
            island ->
                new DemandCheck(
                        parts.get(island), options.of(islands.nodes(island)), workers, deadline)
                    .tooFewHops().map(failure -> failure.within(islands.nodes(island))).stream())
        .reduce(UnsolvableException::and)
        .orElseThrow();
  }

  private Spanned span(Instance instance, Deadline deadline) {
    Network network = instance.network(costing, workers, deadline);
    return new Spanned(network, Forest.of(network, workers, deadline));
  }

  private Attempt.Settings settings() {
    return new Attempt.Settings(
        problem, options.seed(), options.effort(), Options.DEFAULT_LP_SECONDS);
  }

  private Method method() {
    return problem.method(options.algorithm().name(), options.bound() == Bound.LP);
  }

  private static void requireEngine() {
    try {
      Engine.load();
    } catch (LinkageError | RuntimeException e) {
      throw new UnsolvableException(
          UnsolvableException.Reason.NO_LP_ENGINE,
          "exact, rounding and the lp bound need OR-Tools, which cannot load on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + ": "
              + e);
    }
  }

  private Solution connected(
      Instance instance,
      Spanned spanned,
      SharedWork earlier,
      Deadline deadline,
      Progress progress) {
    Network network = spanned.network();
    double[] steps = costing.levels() == null ? new double[0] : costing.costs(false);
    Attempt attempt =
        new Attempt(network, spanned.tree(), steps, earlier, settings(), workers, deadline);
    double base = instance.size() * costing.base();
    attempt.watch(() -> progress.update(attempt.power() + base, attempt.lowerBound() + base));
    method().run(attempt);
    double[] powers = byLabel(attempt.powers(), network, instance);
    instance
        .reachability(costing, powers, workers)
        .gap(problem.ways(), Demands.ALL_PAIRS, workers)
        .ifPresent(
            gap -> {
              throw new IllegalStateException("the assignment found is not connected: " + gap);
            });

    return new Solution(
        powers,
        byLabel(attempt.treePowers(), network, instance),
        attempt.treeCost() + (instance.size() - 1) * costing.base(),
        attempt.lowerBound() + base,
        attempt.lpBound().stream().map(bound -> bound + base).findFirst(),
        attempt.timedOut(),
        null);
  }

  /** Full powers in the instance's own numbering. */
  private double[] byLabel(double[] powers, Network network, Instance instance) {
    double[] byLabel = new double[instance.size()];
    for (int node = 0; node < powers.length; node++) {
      byLabel[network.label(node)] = costing.full(powers[node]);
    }
    return byLabel;
  }

  /** A network that merges nodes is never disconnected. */
  private Islands islands(Instance instance, Network network, Forest tree) {
    int[] parts = new int[instance.size()];
    for (int node = 0; node < parts.length; node++) {
      parts[network.label(node)] = tree.component(node);
    }
    Levels levels = costing.levels();
    double missing =
        levels == null
            ? Double.POSITIVE_INFINITY
            : -levels.spare(levels.count() - 1, instance.bottleneck(costing, workers));
    return new Islands(
        parts, Double.isFinite(missing) ? OptionalDouble.of(missing) : OptionalDouble.empty());
  }

  /** The small ones come first, so that the largest has whatever time is left. */
  private Solution byIsland(
      Instance instance, Islands islands, BiFunction<Instance, int[], Solution> solve) {
    List<Instance> parts = instance.split(islands);
    double[] powers = new double[instance.size()];
    double[] treePowers = new double[options.hasTree() ? instance.size() : 0];
    List<Solution> all = new ArrayList<>();
    for (int island = parts.size() - 1; island >= 0; island--) {
      Solution own = solve.apply(parts.get(island), islands.nodes(island));
      scatter(own.powers(), islands.nodes(island), powers);
      scatter(own.mstPowers(), islands.nodes(island), treePowers);
      all.add(own);
    }
    return new Solution(
        powers,
        treePowers,
        all.stream().mapToDouble(Solution::mstCost).sum(),
        all.stream().mapToDouble(Solution::lowerBound).sum(),
        all.stream().allMatch(own -> own.lpBound().isPresent())
            ? OptionalDouble.of(all.stream().mapToDouble(own -> own.lpBound().orElseThrow()).sum())
            : OptionalDouble.empty(),
        all.stream().anyMatch(Solution::timedOut),
        islands);
  }

  private static void scatter(double[] values, int[] nodes, double[] all) {
    for (int index = 0; index < values.length; index++) {
      all[nodes[index]] = values[index];
    }
  }

  Optional<Breach> check(Instance instance, double[] powers) {
    Optional<Islands> split = islandsToCheck(instance).filter(islands -> islands.count() > 1);
    if (split.isEmpty()) {
      return gap(instance, options, powers, node -> node);
    }
    List<Instance> parts = instance.split(split.get());
    return IntStream.range(0, parts.size())
        .boxed()
        .flatMap(
            island -> {
              int[] nodes = split.get().nodes(island);
              return gap(
                  parts.get(island),
                  options.of(nodes),
                  Arrays.stream(nodes).mapToDouble(node -> powers[node]).toArray(),
                  node -> nodes[node])
                  .stream();
            })
        .findFirst();
  }

  /** Empty unless each is planned by itself. */
  private Optional<Islands> islandsToCheck(Instance instance) {
    if (!options.hasTree()) {
      return options.perIsland()
          ? Optional.of(new DemandCheck(instance, options, workers, Deadline.NEVER).islands())
          : Optional.empty();
    }
    // This also refuses the costs that a solve would refuse.
    Network network = instance.network(costing, workers, Deadline.NEVER);
    Forest tree = options.perIsland() ? Forest.of(network, workers, Deadline.NEVER) : null;
    return (tree == null || tree.components() == 1)
        ? Optional.empty()
        : Optional.of(islands(instance, network, tree));
  }

  private Optional<Breach> gap(
      Instance instance, Options own, double[] powers, IntUnaryOperator name) {
    return (own.hasTree()
            ? instance
                .reachability(costing, powers, workers)
                .gap(problem.ways(), Demands.ALL_PAIRS, workers)
                .map(Breach::of)
            : new DemandCheck(instance, own, workers, Deadline.NEVER).breach(powers))
        .map(breach -> breach.renamed(name));
  }
}
