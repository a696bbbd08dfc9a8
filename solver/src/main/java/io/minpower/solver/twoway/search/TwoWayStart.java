package io.minpower.solver.twoway.search;

import io.minpower.solver.network.Network;
import io.minpower.solver.search.CheapestLinks;
import io.minpower.solver.tree.RelayTree;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.UnionFind;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A first two-way plan where no spanning tree gives one: Boruvka's rounds among the relays, by the
 * power that a link adds, and then the clients.
 */
public final class TwoWayStart {
  private TwoWayStart() {}

  /** Precondition: full power connects the network. */
  public static double[] of(Network network, Deadline deadline) {
    double[] powers = new double[network.size()];
    IntList[] bridges = new RelayTree(network, deadline).neighbours();
    UnionFind joined = new UnionFind(powers.length);
    for (long parts = IntStream.range(0, powers.length).filter(network::relays).count();
        parts > 1; ) {
      int[] part = joined.sets();
      CheapestLinks best =
          cheapest(network, bridges, network::relays, node -> part[node], powers, deadline);
      long before = parts;
      for (int own = 0; own < part.length; own++) {
        if (best.tails[own] >= 0 && joined.join(best.tails[own], best.heads[own])) {
          link(network, best.tails[own], best.heads[own], powers);
          parts--;
        }
      }
      if (parts == before) {
        throw new IllegalStateException("full power does not connect the network");
      }
    }
    CheapestLinks best =
        cheapest(network, bridges, node -> !network.relays(node), node -> node, powers, deadline);
    IntStream.range(0, powers.length)
        .filter(node -> !network.relays(node))
        .forEach(node -> link(network, node, best.heads[node], powers));
    return powers;
  }

  /** For the parts of some nodes, a link to a relay of another part. */
  private static CheapestLinks cheapest(
      Network network,
      IntList[] bridges,
      IntPredicate asked,
      IntUnaryOperator part,
      double[] powers,
      Deadline deadline) {
    CheapestLinks best = new CheapestLinks(powers.length);
    CheapestLinks.scan(
        network,
        bridges,
        node -> asked.test(node) && best.tails[part.applyAsInt(node)] < 0,
        () -> false,
        (tail, head, cost) -> {
          if (network.relays(head) && part.applyAsInt(tail) != part.applyAsInt(head)) {
            best.offer(
                part.applyAsInt(tail),
                tail,
                head,
                Math.max(0, cost - powers[tail])
                    + Math.max(0, network.back(tail, head, cost) - powers[head]));
          }
        },
        deadline);
    return best;
  }

  private static void link(Network network, int a, int b, double[] powers) {
    powers[a] = Math.max(powers[a], network.cost(a, b, Double.POSITIVE_INFINITY));
    powers[b] = Math.max(powers[b], network.cost(b, a, Double.POSITIVE_INFINITY));
  }
}
