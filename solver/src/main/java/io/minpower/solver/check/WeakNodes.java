package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The nodes whose failure leaves a demand among the others unserved, found without listing the
 * links, which may be quadratic in number.
 *
 * <p>The dominators of a few of the links are those of all, just if no link passes one by: no node
 * has a link from outside the subtree of its last dominator. So each round adds to each node the
 * links from the first and the last of its neighbours in preorder, where those are outside. A few
 * rounds do.
 */
public record WeakNodes(Reachability links, Demands demands, Deadline deadline) {

  /**
   * Every demand must be served. Without gateways, all pairs have routes just if all have them to
   * and from one relay; a second judges the failure of that one.
   */
  public BitSet find() {
    if (demands.hasGateways()) {
      return dominators(demands.gateways());
    }
    int[] relays = IntStream.range(0, links.size()).filter(demands::relays).limit(2).toArray();
    if (relays.length == 0) {
      return new BitSet();
    }
    int first = relays[0];
    BitSet weak = dominators(first);
    weak.set(
        first,
        relays.length > 1
            ? dominators(relays[1]).get(first)
            : links.gap(demands.without(first), new Workers(1)).isPresent());
    return weak;
  }

  private BitSet dominators(int... origins) {
    BitSet found = new BitSet();
    for (int side = 0; side < (demands.areTwoWay() ? 1 : 2); side++) {
      Arrays.stream(
              lastDominators(
                  origins,
                  Reachability.Way.of(demands, side == 0),
                  Reachability.Way.of(demands, side != 0)))
          .forEach(found::set);
    }
    found.clear(links.size());
    return found;
  }

  private int[] lastDominators(int[] origins, Reachability.Way way, Reachability.Way against) {
    Dominators some = new Dominators(links.size(), origins);
    int[] layers = links.search(way, origins, demands, true);
    addLowest(some, against, node -> layers[node], node -> layers[node]);
    while (true) {
      Dominators.Tree tree = some.tree();
      int[] first = tree.first();
      int[] above = tree.above();
      int added =
          addLowest(some, against, node -> first[node], node -> first[above[node]])
              + addLowest(some, against, node -> -first[node], node -> 1 - tree.end()[above[node]]);
      if (added == 0) {
        return above;
      }
    }
  }

  /** Adds each node's link from the relay of lowest rank, if that is below the node's bound. */
  private int addLowest(
      Dominators some, Reachability.Way against, IntUnaryOperator rank, IntUnaryOperator bound) {
    int[] ranks = new int[links.size()];
    Arrays.setAll(ranks, node -> demands.relays(node) ? rank.applyAsInt(node) : Integer.MAX_VALUE);
    Reachability.Neighbours tails = links.neighbours(against, ranks);
    int[] lowest = new int[1];
    int added = 0;
    for (int node = 0; node < ranks.length; node++) {
      deadline.check();
      lowest[0] = -1;
      tails.below(
          node,
          bound.applyAsInt(node),
          tail -> {
            lowest[0] = tail;
            return ranks[tail];
          });
      if (lowest[0] >= 0) {
        some.add(lowest[0], node);
        added++;
      }
    }
    return added;
  }
}
