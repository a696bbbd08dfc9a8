package io.minpower.solver.network;

/** What the algorithms see of an instance. Coincident nodes may be merged in it. */
public interface Network extends Neighbourhoods {
  /** Each node's small stars, if it lists any; in a graph, all its stars. */
  default Neighbours near() {
    return Neighbours.none(size());
  }

  /**
   * Fills {@code out} with the {@code count} cheapest neighbours, or all, and those that tie with
   * the last, in cost order.
   */
  void nearest(int node, int count, Links out);

  /** As {@link #within}; but of very many links, a search may be given only the likeliest. */
  default void candidates(int node, double cost, Links out) {
    within(node, cost, out);
  }
}
