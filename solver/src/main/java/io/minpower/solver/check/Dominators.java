package io.minpower.solver.check;

import io.minpower.solver.work.IntList;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * For each node, the last other that all routes to it from some origins pass, by Georgiadis and
 * Tarjan's semi-NCA method. The time is near linear in the links.
 */
final class Dominators {
  /** Nodes are numbered from 1 as the search finds them; 0 stands before all origins. */
  private final int[] number;

  private final int[] nodeAt;
  private final int[] parent;
  private final int[] semi;
  private final int[] ancestor;
  private final int[] least;
  private final IntList path = new IntList();
  private int count = 1;

  private Dominators(int size) {
    number = new int[size];
    nodeAt = new int[size + 1];
    parent = new int[size + 1];
    semi = new int[size + 1];
    ancestor = new int[size + 1];
    least = new int[size + 1];
  }

  /**
   * The nodes without which some other has no route from the origins. Routes go on only from
   * relays, and {@code in} is {@code out} turned round.
   */
  static BitSet of(int size, LinkRows out, LinkRows in, BitSet origins, IntPredicate relays) {
    Dominators search = new Dominators(size);
    origins.stream().forEach(origin -> search.descend(origin, out, relays));
    return search.dominators(in, origins, relays);
  }

  private void descend(int origin, LinkRows out, IntPredicate relays) {
    if (number[origin] > 0) {
      return;
    }
    int at = enter(origin, 0);
    for (int after = -1; at > 0; ) {
      after = relays.test(nodeAt[at]) ? out.next(nodeAt[at], after) : -1;
      if (after < 0) {
        after = nodeAt[at];
        at = parent[at];
      } else if (number[after] == 0) {
        at = enter(after, at);
        after = -1;
      }
    }
  }

  private int enter(int node, int from) {
    number[node] = count;
    nodeAt[count] = node;
    parent[count] = from;
    ancestor[count] = from;
    return count++;
  }

  private BitSet dominators(LinkRows in, BitSet origins, IntPredicate relays) {
    for (int at = count - 1; at > 0; at--) {
      int node = nodeAt[at];
      semi[at] = origins.get(node) ? 0 : parent[at];
      for (int tail = in.next(node, -1); tail >= 0 && semi[at] > 0; tail = in.next(node, tail)) {
        if (number[tail] > 0 && relays.test(tail)) {
          semi[at] =
              Math.min(semi[at], number[tail] <= at ? number[tail] : leastAbove(number[tail], at));
        }
      }
      least[at] = semi[at];
    }
    BitSet found = new BitSet();
    int[] last = parent;
    for (int at = 1; at < count; at++) {
      while (last[at] > semi[at]) {
        last[at] = last[last[at]];
      }
      if (last[at] > 0) {
        found.set(nodeAt[last[at]]);
      }
    }
    return found;
  }

  /**
   * The least semidominator on the way up from a number to the first that is at most {@code limit};
   * that way is shortened.
   */
  private int leastAbove(int start, int limit) {
    for (int at = start; ancestor[at] > limit; at = ancestor[at]) {
      path.add(at);
    }
    while (!path.isEmpty()) {
      int at = path.pop();
      least[at] = Math.min(least[at], least[ancestor[at]]);
      ancestor[at] = ancestor[ancestor[at]];
    }
    return least[start];
  }
}
