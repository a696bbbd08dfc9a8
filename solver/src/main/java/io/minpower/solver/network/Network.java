package io.minpower.solver.network;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the algorithms see of an instance. Its nodes may be renumbered, and coincident ones merged.
 */
public interface Network {
  int size();

  /** A node's index in the instance, which settles ties. */
  int label(int node);

  /** Fills {@code out} with the neighbours of at most the given cost, in cost order. */
  void within(int node, double cost, Links out);

  /** Each node's small stars, if it lists any; in a graph, all its stars. */
  default Neighbours near() {
    return Neighbours.none(size());
  }

  /**
   * Fills {@code out} with the {@code count} cheapest neighbours, or all, and those that tie with
   * the last, in cost order.
   */
  void nearest(int node, int count, Links out);

  /** The cost of a link; or infinity, if there is none of at most the given cost. */
  default double cost(int tail, int head, double atMost) {
    Links links = new Links();
    within(tail, atMost, links);
    return IntStream.range(0, links.size())
        .filter(link -> links.target(link) == head)
        .mapToDouble(links::cost)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether every link costs the same in both directions, and every node relays. */
  default boolean isPlain() {
    return true;
  }

  /** The cost of the arc that answers one of the given cost; infinite if there is none. */
  default double back(int tail, int head, double cost) {
    return isPlain() ? cost : cost(/* tail= */ head, /* head= */ tail, Double.POSITIVE_INFINITY);
  }

  /** Whether a route may pass through a node. */
  default boolean relays(int node) {
    return true;
  }

  /**
   * Marks the nodes that need only be reached, if there are any. Such a sink has one link, a free
   * loop.
   */
  default boolean @Nullable [] sinks() {
    return null;
  }

  /** A node from which searches may start, since it relays. */
  default int root() {
    return 0;
  }

  /**
   * The nodes' places, if the costs of all links follow from them; unless it is plain, the index
   * has only the least that a span can cost.
   */
  default @Nullable PointIndex points() {
    return null;
  }

  /**
   * Whether a star is too large to list, with about {@code most} members or more. Never so in a
   * graph.
   */
  default boolean holdsMore(int node, double cost, int most) {
    return false;
  }

  /** As {@link #within}; but of very many links, a search may be given only the likeliest. */
  default void candidates(int node, double cost, Links out) {
    within(node, cost, out);
  }
}
