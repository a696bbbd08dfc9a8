package io.minpower.solver.search;

/** Tells which levels of some {@link Arcs} can go without breaking the network. */
public interface Lowering {
  int UNLIMITED = Integer.MAX_VALUE;

  /** Drops a node's top level if a search of about {@code budget} arcs finds that it can go. */
  boolean tryLower(int node, int budget);

  /** Just the nodes whose top level cannot go, in near-linear time. */
  boolean[] needed();
}
