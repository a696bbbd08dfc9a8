package io.minpower.solver.twoway.search;

import io.minpower.solver.search.Arcs;
import io.minpower.solver.search.Lowering;
import io.minpower.solver.search.NeededLevels;
import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Lowers nodes as far as the two-way links stay connected: those that both ends pay for. */
final class TwoWayLowering implements Lowering {
  private final Arcs arcs;

  /** For each link, the cost of the arc that answers it. */
  private final double[] back;

  /** The current stamp plus the side from which a node was found. */
  private final int[] seen;

  private final IntList[] queues = {new IntList(), new IntList()};
  private final int[] done = new int[2];
  private final long[] work = new long[2];
  private int stamp;

  TwoWayLowering(Arcs arcs) {
    this.arcs = arcs;
    back =
        arcs.network.isPlain()
            ? arcs.cost
            : IntStream.range(0, arcs.cost.length)
                .mapToDouble(
                    link ->
                        arcs.network.back(arcs.source[link], arcs.target[link], arcs.cost[link]))
                .toArray();
    seen = new int[arcs.size];
  }

  private boolean isAnswered(int link) {
    return back[link] <= arcs.power(arcs.target[link]);
  }

  @Override
  public boolean tryLower(int node, int budget) {
    return arcs.tryLower(
        node, link -> !isAnswered(link) || joined(node, arcs.target[link], budget));
  }

  /**
   * Searches from both nodes, always on the side that will have done less, so that a hub waits. For
   * a client, any relay will do.
   */
  private boolean joined(int a, int b, int budget) {
    int client = arcs.network.relays(a) ? b : a;
    if (!arcs.network.relays(client)) {
      return IntStream.range(arcs.start[client], arcs.end[client]).anyMatch(this::isAnswered);
    }
    if (stamp >= Integer.MAX_VALUE - 3) {
      Arrays.fill(seen, 0);
      stamp = 0;
    }
    stamp += 2;
    for (int side = 0; side < 2; side++) {
      queues[side].clear();
      queues[side].add(side == 0 ? a : b);
      seen[queues[side].get(0)] = stamp + side;
      done[side] = 0;
      work[side] = 0;
    }
    while (done[0] < queues[0].size()
        && done[1] < queues[1].size()
        && work[0] + work[1] <= budget) {
      int side = workAfterNext(0) <= workAfterNext(1) ? 0 : 1;
      work[side] = workAfterNext(side);
      int node = queues[side].get(done[side]++);
      for (int link = arcs.start[node]; link < arcs.end[node]; link++) {
        int next = arcs.target[link];
        if (seen[next] != stamp + side && isAnswered(link) && arcs.network.relays(next)) {
          if (seen[next] == stamp + 1 - side) {
            return true;
          }
          seen[next] = stamp + side;
          queues[side].add(next);
        }
      }
    }
    return false;
  }

  private long workAfterNext(int side) {
    int node = queues[side].get(done[side]);
    return work[side] + arcs.end[node] - arcs.start[node];
  }

  @Override
  public boolean[] needed() {
    NeededLevels graph = new NeededLevels(arcs.size, arcs.network.root());
    for (int node = 0; node < arcs.size; node++) {
      graph.add(node, graph.top(node));
      graph.add(graph.top(node), node);
      for (int link = arcs.start[node]; link < arcs.end[node]; link++) {
        if (isAnswered(link) && arcs.network.relays(node)) {
          int tail = vertex(graph, node, arcs.cost[link]);
          int head = vertex(graph, arcs.target[link], back[link]);
          if (arcs.network.relays(arcs.target[link])) {
            graph.add(tail, head);
          } else {
            graph.addDeadEnd(tail, head);
          }
        }
      }
    }
    return graph.find();
  }

  private int vertex(NeededLevels graph, int end, double cost) {
    return cost == arcs.power(end) ? graph.top(end) : end;
  }
}
