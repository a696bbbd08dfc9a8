package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.IntList;
import java.util.Arrays;

/** Reachability over an edge list. */
public final class GraphReachability extends Reachability {
  private final int[] from;
  private final int[] to;
  private final double[] cost;
  private final double[] back;
  private final double[] power;

  /** {@code back} has the costs from {@code to} to {@code from}. */
  public GraphReachability(int[] from, int[] to, double[] cost, double[] back, double[] power) {
    this.back = back;
    this.from = from;
    this.to = to;
    this.cost = cost;
    this.power = power;
  }

  @Override
  int size() {
    return power.length;
  }

  @Override
  boolean[] search(Way way, int[] origins, Demands demands) {
    // Arc 2e runs along edge e, arc 2e + 1 against it; each node has a linked list of its arcs.
    int[] first = new int[power.length];
    Arrays.fill(first, -1);
    int[] next = new int[2 * from.length];
    for (int arc = 0; arc < next.length; arc++) {
      if ((way == Way.BACKWARD || isOn(arc)) && (way == Way.FORWARD || isOn(arc ^ 1))) {
        next[arc] = first[tail(arc)];
        first[tail(arc)] = arc;
      }
    }
    boolean[] found = new boolean[power.length];
    IntList open = new IntList();
    for (int origin : origins) {
      found[origin] = true;
      open.add(origin);
    }
    while (!open.isEmpty()) {
      for (int arc = first[open.pop()]; arc >= 0; arc = next[arc]) {
        int head = tail(arc ^ 1);
        if (!found[head]) {
          found[head] = true;
          if (demands.relays(head)) {
            open.add(head);
          }
        }
      }
    }
    return found;
  }

  private boolean isOn(int arc) {
    double own = (arc % 2 == 0 ? cost : back)[arc / 2];
    return Double.isFinite(own) && own <= power[tail(arc)];
  }

  private int tail(int arc) {
    return arc % 2 == 0 ? from[arc / 2] : to[arc / 2];
  }
}
