package io.minpower.solver;

/**
 * Your own algorithm. Name its class in {@code META-INF/services/io.minpower.solver.Heuristic}, or
 * give it to {@link Options#withHeuristic}. A class that is found by its name needs a public
 * constructor without arguments, and each run gets an instance of its own.
 */
public interface Heuristic {
  /** For {@code --algorithm}: a letter, and then letters, digits and {@code . _ + -}. */
  String name();

  /** Change it whenever the answers change, so that stored runs are solved again. */
  int version();

  /**
   * Returns each node's power. The answer is checked; one that is wrong, an exception, or a return
   * far past the deadline fails the run.
   */
  double[] powers(Task task);
}
