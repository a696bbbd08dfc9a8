package io.minpower.solver.lp.cut;

/** Which sets of nodes a route must leave and enter, with no node failed and with one. */
public interface Sides {
  /** Stands where a failed node is expected, and none has failed. */
  int NONE = -1;

  /**
   * A set that too little leaves or enters without a node; it starts with the one that needs the
   * route.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Side(int[] nodes, boolean leaving, int failed) {}

  /** If there are any, every route may end at one. */
  boolean isGateway(int node);

  /** Whether its failure is to be tried. */
  boolean mayFail(int node);

  /** Whether sets are also sought that less than two units leave, or enter. */
  boolean needsTwo(boolean leaving);
}
