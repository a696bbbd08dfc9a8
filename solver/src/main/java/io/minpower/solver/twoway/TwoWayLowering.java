package io.minpower.solver.twoway;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.stream.IntStream;

/**
 * Lowers each node as far as the two-way links stay connected, those with the most power first.
 * What a node needs stays needed as others are lowered, so one pass suffices.
 */
final class TwoWayLowering {
  private final double[] powers;
  private final Deadline deadline;

  /**
   * The two-way links at the start, each node's in cost order; one is alive while both ends pay for
   * it.
   */
  private final int[] start;

  private final Links links = new Links();
  private final int[] seen;
  private final IntList[] queues = {new IntList(), new IntList()};
  private int stamp;

  TwoWayLowering(Network network, double[] powers, Deadline deadline) {
    this.powers = powers;
    this.deadline = deadline;
    start = new int[powers.length + 1];
    seen = new int[powers.length];
    Links own = new Links();
    for (int node = 0; node < powers.length; node++) {
      deadline.check();
      network.within(node, powers[node], own);
      for (int link = 0; link < own.size(); link++) {
        if (own.cost(link) <= powers[own.target(link)]) {
          links.add(own.target(link), own.cost(link));
        }
      }
      start[node + 1] = links.size();
    }
  }

  double[] run() {
    double[] needed = dearestBridges();
    Links order = new Links();
    IntStream.range(0, powers.length).forEach(node -> order.add(node, -powers[node]));
    order.sort();
    for (int index = 0; index < order.size(); index++) {
      int node = order.target(index);
      for (boolean lowered = true; lowered && powers[node] > needed[node]; ) {
        deadline.check();
        lowered = tryLower(node);
      }
    }
    return powers;
  }

  private boolean tryLower(int node) {
    double before = powers[node];
    int end = start[node];
    while (end < start[node + 1] && links.cost(end) < before) {
      end++;
    }
    powers[node] = end == start[node] ? 0 : links.cost(end - 1);
    for (int link = end; link < start[node + 1] && links.cost(link) == before; link++) {
      if (before <= powers[links.target(link)] && !joined(node, links.target(link))) {
        powers[node] = before;
        return false;
      }
    }
    return true;
  }

  /** Searches from both nodes in turn, so that a small side ends it early. */
  private boolean joined(int a, int b) {
    stamp += 2;
    for (int side = 0; side < 2; side++) {
      queues[side].clear();
      queues[side].add(side == 0 ? a : b);
      seen[queues[side].get(0)] = stamp + side;
    }
    for (int step = 0; step / 2 < queues[step & 1].size(); step++) {
      int side = step & 1;
      int node = queues[side].get(step / 2);
      for (int link = start[node];
          link < start[node + 1] && links.cost(link) <= powers[node];
          link++) {
        int next = links.target(link);
        if (links.cost(link) <= powers[next] && seen[next] != stamp + side) {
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

  /**
   * For each node, the dearest of its links that lies on no cycle: no search could do without it.
   */
  private double[] dearestBridges() {
    int[] number = new int[powers.length];
    int[] low = new int[powers.length];
    int[] cursor = start.clone();
    double[] needed = new double[powers.length];
    IntList path = new IntList();
    path.add(0);
    int count = 1;
    number[0] = 1;
    low[0] = 1;
    while (true) {
      int node = path.get(path.size() - 1);
      int above = path.size() > 1 ? path.get(path.size() - 2) : -1;
      if (cursor[node] < start[node + 1]) {
        int next = links.target(cursor[node]++);
        if (number[next] == 0) {
          number[next] = ++count;
          low[next] = count;
          path.add(next);
        } else if (next != above) {
          low[node] = Math.min(low[node], number[next]);
        }
      } else if (above < 0) {
        return needed;
      } else {
        path.pop();
        low[above] = Math.min(low[above], low[node]);
        if (low[node] == number[node]) {
          double cost = links.cost(cursor[above] - 1);
          needed[node] = Math.max(needed[node], cost);
          needed[above] = Math.max(needed[above], cost);
        }
      }
    }
  }
}
