package io.minpower.solver;

/** The ways to assign powers. */
public enum Algorithm {
  /** Both directions of a minimum spanning tree: at most twice the optimum. */
  MST(1),
  /** Calinescu's Greedy, exactly: at most 1.85 times the optimum. */
  GREEDY(1),
  /** The better of those two, improved by search; no single node's power in it can be lowered. */
  IMPROVED(1),
  /** A proven optimum; at the time limit, the best solution and bound so far. */
  EXACT(1);

  private final int version;

  Algorithm(int version) {
    this.version = version;
  }

  /** Rises whenever the algorithm's answers change, so that stored results can be told apart. */
  public int version() {
    return version;
  }
}
