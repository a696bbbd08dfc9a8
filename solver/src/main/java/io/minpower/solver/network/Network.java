package io.minpower.solver.network;

/**
 * What the algorithms see of an instance. Its nodes may be renumbered, and coincident ones merged;
 * a node's label is its index in the instance, and settles ties.
 */
public sealed interface Network permits Points, Graph {
  int size();

  int label(int node);

  /** Each node's small stars; in a graph, all its stars. */
  Neighbours near();

  /** Fills {@code out} with the neighbours of at most the given cost, in cost order. */
  void within(int node, double cost, Links out);

  /**
   * Fills {@code out} with the {@code count} cheapest neighbours, or all, and those that tie with
   * the last, in cost order.
   */
  void nearest(int node, int count, Links out);
}
