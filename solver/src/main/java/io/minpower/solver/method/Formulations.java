package io.minpower.solver.method;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.check.Reachability;
import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.guard.GuardedNetwork;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * The one place that chooses a formulation, and among the algorithms for it. They go by the names
 * of the public enums' constants.
 */
@SuppressWarnings("ImmutableEnumChecker") // Formulations and methods have no state.
public enum Formulations {
  STRONG(
      new StrongFormulation(),
      Reachability.STRONG,
      "strongly connected",
      "GREEDY",
      1,
      bytes ->
          Map.of(
              "MST",
              new MstMethod(),
              "GREEDY",
              new GreedyMethod(),
              "IMPROVED",
              new ImprovedMethod(2, bytes),
              "EXACT",
              new ExactMethod(2, bytes),
              "ROUNDING",
              new RoundingMethod(bytes))),
  SYMMETRIC(
      new TwoWayFormulation(),
      Reachability.TWO_WAY,
      "connected by two-way links",
      "IMPROVED",
      2,
      bytes ->
          Map.of(
              "MST",
              new MstMethod(),
              "IMPROVED",
              new ImprovedMethod(3, bytes),
              "EXACT",
              new ExactMethod(3, bytes)));

  final Connecting formulation;
  private final List<Reachability.Way> ways;
  private final String served;
  private final String usualAlgorithm;

  /** The least version of a method that is followed by this problem's LP bound. */
  private final int lpVersion;

  private final Map<String, Method> methods;

  Formulations(
      Connecting formulation,
      List<Reachability.Way> ways,
      String served,
      String usualAlgorithm,
      int lpVersion,
      LongFunction<Map<String, Method>> methods) {
    this.formulation = formulation;
    this.ways = ways;
    this.served = served;
    this.usualAlgorithm = usualAlgorithm;
    this.lpVersion = lpVersion;
    this.methods = methods.apply(formulation.guidedBytes());
  }

  public static Formulations of(Enum<?> connectivity) {
    return valueOf(connectivity.name());
  }

  /** What a valid plan is, in words. */
  public String served() {
    return served;
  }

  /** Whether a route may use a link that is not answered. */
  public boolean countsOneWayLinks() {
    return !ways.contains(Reachability.Way.MUTUAL);
  }

  /** The searches that the final check must make. */
  public List<Reachability.Way> ways() {
    return ways;
  }

  public String usualAlgorithm() {
    return usualAlgorithm;
  }

  Formulation formulationOf(Network network) {
    return network instanceof GuardedNetwork guarded
        ? new GuardedFormulation(guarded)
        : formulation;
  }

  /** Throws {@link Deadline.Reached} if it is not found in time. */
  public double[] firstPlan(DemandNetwork network, Deadline deadline) {
    return formulationOf(network).firstPlan(network, deadline);
  }

  public DemandNetwork serving(Network arcs, Demands demands, Deadline deadline) {
    return formulation.serving(arcs, demands, deadline);
  }

  public boolean isSolvedBy(String algorithm) {
    return methods.containsKey(algorithm);
  }

  /**
   * An algorithm's method, followed by the LP bound if that is asked for. One that does not solve
   * this problem still has its estimates and its version.
   */
  public Method method(String algorithm, boolean lpBound) {
    Method method =
        requireNonNull((isSolvedBy(algorithm) ? this : STRONG).methods.get(algorithm), algorithm);
    return lpBound && !method.needsEngine()
        ? new WithLpBound(method, lpVersion, formulation.guidedBytes())
        : method;
  }
}
