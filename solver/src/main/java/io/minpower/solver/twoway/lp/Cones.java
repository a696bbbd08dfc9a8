package io.minpower.solver.twoway.lp;

import io.minpower.solver.network.Network;
import io.minpower.solver.twoway.TwoWayTree;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;

/**
 * Sets of a node's links of which a plan's {@link TwoWayTree} holds one at most.
 *
 * <p>If the tree has v-u and v-w, then u and w pay for their own link whenever that is no dearer
 * than either. The three are then a cycle, whose last edge no minimum spanning tree holds. In the
 * plane this says that two tree edges of like length are at least 60 degrees apart. Without it, a
 * node at a fraction of its power could answer that fraction of many edges, as across the gap
 * between two clusters.
 *
 * <p>A link's cone starts with it, and takes each later link that excludes all so far. So a cone
 * only gains members as its list grows. Safe for many threads.
 */
final class Cones {
  private static final int MOST_TRIED = 256;
  private static final int MOST_MEMBERS = 64;

  private final Edges edges;
  private final AtomicReferenceArray<int[]> known;

  Cones(Edges edges) {
    this.edges = edges;
    known = new AtomicReferenceArray<>(edges.size());
  }

  /** Empty for a link within a free group. */
  int[] of(int anchor) {
    int[] cone = known.get(anchor);
    if (cone == null) {
      cone = gather(anchor);
      known.set(anchor, cone);
    }
    return cone;
  }

  private int[] gather(int anchor) {
    int node = edges.tail[anchor];
    int end =
        edges.inOneGroup(node, edges.head[anchor])
            ? anchor
            : Math.min(edges.start[node + 1], anchor + MOST_TRIED);
    IntList members = new IntList();
    for (int link = anchor; link < end && members.size() < MOST_MEMBERS; link++) {
      boolean fits = !edges.inOneGroup(node, edges.head[link]);
      for (int i = 0; fits && i < members.size(); i++) {
        fits = exclude(members.get(i), link);
      }
      if (fits) {
        members.add(link);
      }
    }
    return members.toArray();
  }

  private boolean exclude(int earlier, int later) {
    int a = edges.head[earlier];
    int b = edges.head[later];
    Network network = edges.lists.network;
    if (edges.inOneGroup(a, b) || !network.relays(edges.tail[later])) {
      return true;
    }
    if (!network.isPlain()) {
      // Ties are not worth the while here.
      return network.relays(a)
          && network.relays(b)
          && network.cost(a, b, edges.back[earlier]) + network.cost(b, a, edges.back[later])
              < Math.max(edges.bothCosts(earlier), edges.bothCosts(later));
    }
    double between = network.cost(a, b, edges.cost[earlier]);
    // Of one node's edges that tie, the later in its list is the later in the tree's order too.
    return between < edges.cost[later]
        || (between == edges.cost[later] && rank(a, b) < rank(edges.tail[later], b));
  }

  private static long rank(int a, int b) {
    return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
  }

  /** Tells of both directions of each link in a cone, as far as they are listed. */
  void arcs(int anchor, IntConsumer each) {
    for (int link : of(anchor)) {
      each.accept(link);
      if (edges.reverse[link] >= 0) {
        each.accept(edges.reverse[link]);
      }
    }
  }

  /**
   * An arc that seems worth its cost may only lack a price at its head. This raises each node's
   * prices for such arcs, as far as its own choice stays the same, so that they need no variables.
   *
   * @param ratings each arc's reduced cost, which rises with the prices
   * @param slack for each link, what its node would lose by reaching that far
   */
  void chargeHeads(
      double[] prices, double[] ratings, IntToDoubleFunction slack, Deadline deadline) {
    for (int node = 0; node < edges.lists.size; node++) {
      deadline.check();
      double spent = 0;
      for (int link = edges.start[node]; link < edges.start[node + 1]; link++) {
        int arc = edges.reverse[link];
        double price =
            (arc < 0 || !edges.isArc(arc))
                ? 0
                : Math.min(-ratings[arc], slack.applyAsDouble(link) - spent);
        if (price > 0) {
          spent += price;
          prices[link] += price;
          arcs(link, member -> ratings[member] += price);
        }
      }
    }
  }

  /** For each link, the sum of the prices of the cones that hold it in either direction. */
  double[] charges(double[] prices) {
    double[] charges = new double[prices.length];
    for (int anchor = 0; anchor < prices.length; anchor++) {
      double price = prices[anchor];
      if (price > 0) {
        arcs(anchor, link -> charges[link] += price);
      }
    }
    return charges;
  }
}
