package io.minpower.solver.search;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.RelayTree;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.Arrays;

/**
 * A first strongly connected plan where no spanning tree gives one. In each round, every strong
 * component that no arc leaves, or none enters, takes the cheapest such arc.
 */
public final class StrongStart {
  private StrongStart() {}

  /** Precondition: two nodes or more, and full power connects them. */
  public static double[] of(Network network, Deadline deadline) {
    double[] powers = new double[network.size()];
    Links links = new Links();
    for (int node = 0; node < powers.length; node++) {
      deadline.check();
      network.nearest(node, 1, links);
      powers[node] = links.cost(0);
    }
    IntList[] bridges = new RelayTree(network, deadline).neighbours();
    for (Arcs arcs = Arcs.upTo(network, powers, powers, deadline);
        !StrongComponents.isOne(arcs);
        arcs = Arcs.upTo(network, powers, powers, deadline)) {
      join(arcs, bridges, powers, deadline);
    }
    return powers;
  }

  private static void join(Arcs arcs, IntList[] bridges, double[] powers, Deadline deadline) {
    int[] part = StrongComponents.of(arcs);
    int parts = Arrays.stream(part).max().orElseThrow() + 1;
    // A part's need to be left is at twice its number, and its need to be entered follows.
    boolean[] met = new boolean[2 * parts];
    for (int link = 0; link < arcs.target.length; link++) {
      int tail = part[arcs.source[link]];
      int head = part[arcs.target[link]];
      met[2 * tail] |= arcs.isSink(arcs.target[link]) ? tail == head : tail != head;
      met[2 * head + 1] |= tail != head;
    }
    CheapestLinks best = new CheapestLinks(met.length);
    CheapestLinks.scan(
        arcs.network,
        bridges,
        node -> !arcs.isSink(node),
        () -> Arrays.stream(best.tails).anyMatch(tail -> tail >= 0),
        (tail, head, cost) -> {
          if (part[tail] != part[head] && !met[2 * part[tail]] && !arcs.isSink(head)) {
            best.offer(2 * part[tail], tail, head, cost - powers[tail]);
          }
          if (part[tail] != part[head] && !met[2 * part[head] + 1]) {
            best.offer(2 * part[head] + 1, tail, head, cost - powers[tail]);
          }
        },
        deadline);
    if (Arrays.stream(best.tails).allMatch(tail -> tail < 0)) {
      throw new IllegalStateException("full power does not connect the network");
    }
    for (int need = 0; need < met.length; need++) {
      int tail = best.tails[need];
      if (tail >= 0) {
        powers[tail] =
            Math.max(
                powers[tail], arcs.network.cost(tail, best.heads[need], Double.POSITIVE_INFINITY));
      }
    }
  }
}
