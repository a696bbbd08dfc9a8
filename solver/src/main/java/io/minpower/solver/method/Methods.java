package io.minpower.solver.method;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** The one place that chooses among the algorithms. */
public final class Methods {
  private static final Map<String, Method> BY_NAME =
      Map.of(
          "MST",
          new MstMethod(),
          "GREEDY",
          new GreedyMethod(),
          "IMPROVED",
          new ImprovedMethod(),
          "EXACT",
          new ExactMethod(),
          "ROUNDING",
          new RoundingMethod());

  private Methods() {}

  /** The method of a constant of the public enum, followed by the LP bound if that is asked for. */
  public static Method of(String constant, boolean lpBound) {
    Method method = requireNonNull(BY_NAME.get(constant), constant);
    return lpBound && !method.needsEngine() ? new WithLpBound(method) : method;
  }
}
