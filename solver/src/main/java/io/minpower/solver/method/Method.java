package io.minpower.solver.method;

/**
 * An algorithm, with all that the rest of the program asks about it. The estimates are rough: they
 * order tasks and keep an instance that cannot fit from being started.
 */
public interface Method {
  /** Rises whenever the algorithm's answers change, so that stored runs are solved again. */
  int version();

  /** The oldest version whose runs, if no limit stopped them, are as good as this one's. */
  default int finishedSince() {
    return version();
  }

  /** Whether its answer depends on the effort. */
  default boolean searches() {
    return false;
  }

  /**
   * Whether it is somebody else's; it may then be tried on any problem, and has a time limit even
   * where none is given.
   */
  default boolean isOutside() {
    return false;
  }

  /** Whether it also solves the problem in which only two-way links count. */
  default boolean solvesTwoWay() {
    return true;
  }

  /** Whether it needs the LP engine; such work has a time limit even where none is given. */
  default boolean needsEngine() {
    return false;
  }

  /** Seconds on one core, tree included, if nothing stops it. */
  double seconds(double nodes, int effort);

  /** Heap at the peak of a solve, the instance included; points have no edges. */
  long bytes(long nodes, long edges);

  /** Advances an attempt that so far has only its formulation's start. */
  void run(Attempt attempt);
}
