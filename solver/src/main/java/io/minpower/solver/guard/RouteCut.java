package io.minpower.solver.guard;

import io.minpower.solver.demand.KeptDemands;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.Sides;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The arcs that skip a layer on the way out from a node, or in to it. Each node that a route may
 * pass has a layer, and the route's end lies in one so far that it cannot be reached step by step.
 *
 * <p>Under a hop limit H, the origin is in layer 0, the end in layer H + 1, and nodes that are not
 * named in layer H. A set that must be left is layer 0, with all else in layer 2.
 */
final class RouteCut extends Cut {
  private final GuardedNetwork network;

  /** Of the nodes; null for a set. */
  private final int @Nullable [] layers;

  /**
   * A hash table of the nodes' places plus 1, since a cut is asked far more often than it is made.
   */
  private final int[] places;

  private final int outer;
  private final int end;
  private final int failed;
  private final int demand;
  private final int hash;

  private RouteCut(
      GuardedNetwork network,
      int[] nodes,
      boolean leaving,
      int @Nullable [] layers,
      int outer,
      int end,
      int failed,
      int demand) {
    super(nodes, leaving);
    this.demand = demand;
    this.network = network;
    this.layers = layers;
    this.outer = outer;
    this.end = end;
    this.failed = failed;
    places = new int[4 * Integer.highestOneBit(nodes.length)];
    for (int place = 0; place < nodes.length; place++) {
      places[slot(nodes[place])] = place + 1;
    }
    hash =
        Objects.hash(Arrays.hashCode(nodes), Arrays.hashCode(layers), leaving, end, failed, demand);
  }

  /** A node's slot, or the empty one where it would be. */
  private int slot(int node) {
    int slot = (node * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(places.length - 1);
    while (places[slot] > 0 && nodes[places[slot] - 1] != node) {
      slot = (slot + 1) & (places.length - 1);
    }
    return slot;
  }

  /**
   * The set holds the origin and relays, in any order; {@code end} matters only if it is a client.
   */
  static RouteCut ofSet(GuardedNetwork network, int[] set, boolean leaving, int end, int failed) {
    return new RouteCut(
        network,
        Arrays.stream(set).sorted().toArray(),
        leaving,
        null,
        2,
        (end >= 0 && !network.relays(end)) ? end : KeptDemands.GATEWAYS,
        failed,
        1);
  }

  /** The same set, which the arcs of two nodes must cross. */
  RouteCut twice() {
    return new RouteCut(network, nodes, leaving, layers, outer, end, failed, 2);
  }

  @Override
  public int demand() {
    return demand;
  }

  /** The nodes are the origin and relays, in layers below the limit. */
  static RouteCut ofLayers(
      GuardedNetwork network,
      int[] named,
      IntUnaryOperator layer,
      boolean leaving,
      int limit,
      int end) {
    int[] nodes = Arrays.stream(named).sorted().toArray();
    return new RouteCut(
        network,
        nodes,
        leaving,
        Arrays.stream(nodes).map(layer).toArray(),
        limit,
        end,
        Sides.NONE,
        1);
  }

  @Override
  public boolean isCrossedBy(int tail, int head) {
    int far = leaving ? head : tail;
    if (far == failed || !(far == end || network.relays(far))) {
      return false;
    }
    int near = places[slot(leaving ? tail : head)] - 1;
    if (near < 0) {
      return false;
    }
    int place = places[slot(far)] - 1;
    if (layers == null) {
      return place < 0;
    }
    boolean isEnd = end == KeptDemands.GATEWAYS ? network.isGateway(far) : far == end;
    return (place >= 0 ? layers[place] : isEnd ? outer + 1 : outer) > layers[near] + 1;
  }

  @Override
  public @Nullable Cut answered() {
    return network.isTwoWay() ? this : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RouteCut cut
        && leaving == cut.leaving
        && end == cut.end
        && failed == cut.failed
        && demand == cut.demand
        && Arrays.equals(nodes, cut.nodes)
        && Arrays.equals(layers, cut.layers);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
