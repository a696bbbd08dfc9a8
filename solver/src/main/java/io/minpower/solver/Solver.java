package io.minpower.solver;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Solves and checks instances. Safe to call from many threads at once. */
public final class Solver {
  private Solver() {}

  /**
   * Returns an assignment that independent code has found connected.
   *
   * @throws UnsolvableException if there is none to return
   */
  public static Solution solve(Instance instance, Options options) {
    return solve(instance, options, (power, lowerBound) -> {});
  }

  /** The same, with news of the work; of each island in turn, if they are solved apart. */
  public static Solution solve(Instance instance, Options options, Progress progress) {
    return new Sweep(instance).solve(options, progress);
  }

  /**
   * Empty if full power serves all others when this node fails. Full power must serve the demands.
   */
  public static Optional<WeakPoint> weakPoint(Instance instance, Options options, int node) {
    return weakPoint(instance, options, node, () -> false);
  }

  /** The same; once it is {@code stopped}, it throws {@link UnsolvableException}. */
  public static Optional<WeakPoint> weakPoint(
      Instance instance, Options options, int node, BooleanSupplier stopped) {
    try (Workers workers = new Workers(options.threads())) {
      return new Check(new Problem(instance, options), workers, Deadline.NEVER.orWhen(stopped))
          .parts().stream()
              .filter(part -> part.problem.nodeOf(node) >= 0)
              .findFirst()
              .flatMap(part -> Shortfall.weakPoint(part, part.problem.nodeOf(node)));
    } catch (Deadline.Reached e) {
      throw new UnsolvableException(UnsolvableException.Reason.TIME_LIMIT, "it was stopped");
    }
  }

  /** A demand that the powers do not serve under these options; empty if they serve all. */
  public static Optional<Breach> breach(Instance instance, Options options, double[] powers) {
    instance.requirePowers(powers);
    try (Workers workers = new Workers(options.threads())) {
      Problem problem = new Problem(instance, options);
      if (options.hasTree() && !options.perIsland()) {
        // This refuses the costs that a solve would refuse.
        problem.costs.network(workers, Deadline.NEVER);
      }
      return new Check(problem, workers, Deadline.NEVER)
          .parts().stream()
              .flatMap(part -> part.breach(part.problem.own(powers), true).stream())
              .findFirst();
    }
  }
}
