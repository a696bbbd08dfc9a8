package io.minpower.solver.guard;

import io.minpower.solver.demand.KeptDemands;
import io.minpower.solver.work.IntList;
import java.util.Arrays;

/**
 * A search by layers that goes on only from its origins and from relays. It resets only what it
 * touched.
 */
final class LayeredSearch {
  static final int UNSEEN = Integer.MAX_VALUE;

  /** The nodes in the order found. */
  final IntList order = new IntList();

  private final GuardedNetwork network;
  private final int[] hops;

  LayeredSearch(GuardedNetwork network) {
    this.network = network;
    hops = new int[network.size()];
    Arrays.fill(hops, UNSEEN);
  }

  int hops(int node) {
    return hops[node];
  }

  /**
   * From a node or {@link KeptDemands#GATEWAYS}, around a failed node, over at most so many links.
   */
  LayeredSearch run(Adjacency links, boolean leaving, int origin, int failed, int most) {
    return run(
        links,
        leaving,
        origin == KeptDemands.GATEWAYS ? network.gateways : new int[] {origin},
        failed,
        most);
  }

  LayeredSearch run(Adjacency links, boolean leaving, int[] origins, int failed, int most) {
    while (!order.isEmpty()) {
      hops[order.pop()] = UNSEEN;
    }
    for (int first : origins) {
      if (first != failed) {
        hops[first] = 0;
        order.add(first);
      }
    }
    for (int place = 0; place < order.size(); place++) {
      int node = order.get(place);
      int[] others = links.of(leaving, node);
      for (int link = (hops[node] < most && passes(node)) ? links.count(leaving, node) : 0;
          link-- > 0; ) {
        if (hops[others[link]] == UNSEEN && others[link] != failed) {
          hops[others[link]] = hops[node] + 1;
          order.add(others[link]);
        }
      }
    }
    return this;
  }

  private boolean passes(int node) {
    return hops[node] == 0 || network.relays(node);
  }

  /** The origin and the relays that were found over fewer than so many links. */
  int[] passed(int below) {
    return Arrays.stream(order.toArray())
        .filter(node -> hops[node] < below && passes(node))
        .toArray();
  }
}
