package io.minpower.solver;

import java.util.Arrays;
import java.util.Locale;

/** The built-in ways to assign powers. Each is also found by its name in lower case. */
public enum Algorithm {
  /** Both directions of a minimum spanning tree: at most twice the optimum. */
  MST,
  /** Calinescu's Greedy, exactly: at most 1.85 times the optimum. */
  GREEDY,
  /** The better of those two, improved by search; no single node's power in it can be lowered. */
  IMPROVED,
  /** A proven optimum; at the time limit, the best solution and bound so far. */
  EXACT,
  /**
   * The paper's iterative randomized rounding of LP2: at most 1.85 times its optimum, in
   * expectation.
   */
  ROUNDING;

  /**
   * Rises whenever the algorithm's answers change under any connectivity, so that stored results
   * can be told apart.
   */
  public int version() {
    return Arrays.stream(Connectivity.values())
        .mapToInt(links -> AlgorithmInfo.of(label(), links, Bound.FAST).version())
        .max()
        .orElseThrow();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
