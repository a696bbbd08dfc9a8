package io.minpower.job.plan;

import io.minpower.job.pipeline.Plan;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * For each node, the least hop limit that serves it within its island: to and from a gateway, or
 * without gateways to and from every other node.
 */
final class HopsNeeded {
  private final Plan plan;
  private final int[] islands;
  private final int[] hops;

  private HopsNeeded(Plan plan, List<Integer> islands) {
    this.plan = plan;
    this.islands = islands.stream().mapToInt(island -> island).toArray();
    hops = new int[islands.size()];
  }

  static int[] of(Plan plan, MapLinks links, List<Integer> islands) {
    HopsNeeded needed = new HopsNeeded(plan, islands);
    int size = islands.size();
    boolean gateways = plan.hasGateways();
    for (int first = 0; first < (gateways ? 1 : size); first += Long.SIZE) {
      long[] origins = new long[size];
      for (int node = first; node < size; node++) {
        if (gateways ? plan.node(node).gateway() : node < first + Long.SIZE) {
          origins[node] = gateways ? 1 : 1L << (node - first);
        }
      }
      needed.search(origins, links::to);
      if (!plan.isTwoWay()) {
        needed.search(origins, links::from);
      }
    }
    return needed.hops;
  }

  /** Up to 64 searches by layers at once, one a bit. */
  private void search(long[] origins, IntFunction<int[]> arcs) {
    long[] seen = origins.clone();
    long[] passedOn = new long[seen.length];
    BitSet layer = new BitSet();
    for (int node = 0; node < seen.length; node++) {
      layer.set(node, origins[node] != 0);
    }
    for (int hop = 1; !layer.isEmpty(); hop++) {
      int[] senders = layer.stream().toArray();
      layer.stream().forEach(node -> passedOn[node] = seen[node]);
      layer.clear();
      for (int node : senders) {
        for (int other : arcs.apply(node)) {
          if ((passedOn[node] & ~seen[other]) != 0 && islands[other] == islands[node]) {
            seen[other] |= passedOn[node];
            hops[other] = Math.max(hops[other], hop);
            layer.set(other, plan.node(other).relays());
          }
        }
      }
    }
  }
}
