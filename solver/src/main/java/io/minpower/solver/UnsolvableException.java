package io.minpower.solver;

/** No assignment can be returned for this instance with these options. */
public final class UnsolvableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why there is no assignment. */
  public enum Reason {
    /** The graph has several components. */
    DISCONNECTED,
    /** Costs are too large or too small for a double. */
    COST_RANGE,
    /** The time limit came before the spanning tree, the first solution. */
    TIME_LIMIT,
    /** The LP engine cannot be loaded on this machine. */
    NO_LP_ENGINE
  }

  private final Reason reason;
  private final int[] nodes;

  UnsolvableException(Reason reason, String message, int... nodes) {
    super(message);
    this.reason = reason;
    this.nodes = nodes;
  }

  public Reason reason() {
    return reason;
  }

  /** For a disconnected graph, a node from each of the first few components. */
  public int[] nodes() {
    return nodes.clone();
  }
}
