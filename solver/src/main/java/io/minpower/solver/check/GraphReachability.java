package io.minpower.solver.check;

import io.minpower.solver.work.IntList;
import java.util.Arrays;

/** Reachability over an edge list. */
public final class GraphReachability extends Reachability {
  private final int[] from;
  private final int[] to;
  private final double[] cost;
  private final double[] power;

  public GraphReachability(int[] from, int[] to, double[] cost, double[] power) {
    this.from = from;
    this.to = to;
    this.cost = cost;
    this.power = power;
  }

  @Override
  boolean[] search(Way way) {
    // Arc 2e runs along edge e, arc 2e + 1 against it; each node has a linked list of its arcs.
    int[] first = new int[power.length];
    Arrays.fill(first, -1);
    int[] next = new int[2 * from.length];
    for (int arc = 0; arc < next.length; arc++) {
      if (Double.isFinite(cost[arc / 2])
          && (way == Way.BACKWARD || cost[arc / 2] <= power[tail(arc)])
          && (way == Way.FORWARD || cost[arc / 2] <= power[tail(arc ^ 1)])) {
        next[arc] = first[tail(arc)];
        first[tail(arc)] = arc;
      }
    }
    boolean[] found = new boolean[power.length];
    IntList open = new IntList();
    found[0] = true;
    open.add(0);
    while (!open.isEmpty()) {
      for (int arc = first[open.pop()]; arc >= 0; arc = next[arc]) {
        int head = tail(arc ^ 1);
        if (!found[head]) {
          found[head] = true;
          open.add(head);
        }
      }
    }
    return found;
  }

  private int tail(int arc) {
    return arc % 2 == 0 ? from[arc / 2] : to[arc / 2];
  }
}
