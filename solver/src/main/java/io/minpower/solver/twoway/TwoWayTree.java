package io.minpower.solver.twoway;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.UnionFind;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The minimum spanning forest of the two-way links that some powers pay for, in the order (sum of
 * both costs, lower end, higher end). Its edges need no more power than that. A node that does not
 * relay is a leaf.
 */
public final class TwoWayTree {
  /** Edge e has its ends at 2e and 2e + 1. */
  public final int[] ends;

  /** What each end pays for its edge. */
  public final double[] costs;

  private final int size;

  public TwoWayTree(int size, int[] ends, double[] costs) {
    this.size = size;
    this.ends = ends;
    this.costs = costs;
  }

  public static TwoWayTree of(Network network, double[] powers, Deadline deadline) {
    // Each end of a pair, with what it pays.
    Links pairs = new Links();
    Links order = new Links();
    Links own = new Links();
    for (int node = 0; node < powers.length; node++) {
      deadline.check();
      network.within(node, powers[node], own);
      for (int link = 0; link < own.size(); link++) {
        int other = own.target(link);
        double back =
            other > node ? network.back(node, other, own.cost(link)) : Double.POSITIVE_INFINITY;
        if (back <= powers[other]) {
          order.add(pairs.size(), own.cost(link) + back);
          pairs.add(node, own.cost(link));
          pairs.add(other, back);
        }
      }
    }
    order.sort();
    UnionFind joined = new UnionFind(powers.length);
    boolean[] attached = new boolean[powers.length];
    Links ends = new Links();
    for (int index = 0; index < order.size(); index++) {
      int pair = order.target(index);
      int a = pairs.target(pair);
      int b = pairs.target(pair + 1);
      if (!attached[a] && !attached[b] && joined.join(a, b)) {
        attached[a] = !network.relays(a);
        attached[b] = !network.relays(b);
        ends.add(a, pairs.cost(pair));
        ends.add(b, pairs.cost(pair + 1));
      }
    }
    return new TwoWayTree(
        powers.length,
        IntStream.range(0, ends.size()).map(ends::target).toArray(),
        IntStream.range(0, ends.size()).mapToDouble(ends::cost).toArray());
  }

  public boolean spans() {
    return ends.length == 2 * (size - 1);
  }

  /** Whether neither end of an edge pays for it. */
  public boolean isFree(int end) {
    return costs[end] == 0 && costs[end ^ 1] == 0;
  }

  /** Each node's dearest edge. */
  public double[] powers() {
    double[] powers = new double[size];
    for (int end = 0; end < ends.length; end++) {
      powers[ends[end]] = Math.max(powers[ends[end]], costs[end]);
    }
    return powers;
  }

  /** For each node, its places in {@link #ends}. */
  public int[][] endsByNode() {
    int[] degrees = new int[size];
    Arrays.stream(ends).forEach(node -> degrees[node]++);
    int[][] own = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
    for (int end = 0; end < ends.length; end++) {
      own[ends[end]][--degrees[ends[end]]] = end;
    }
    return own;
  }

  /**
   * For each node, its own end of the edge towards {@code first}, or in another tree towards its
   * lowest node; -1 for those.
   */
  public int[] upwardEnds(int first) {
    int[][] own = endsByNode();
    int[] upward = new int[size];
    Arrays.fill(upward, -1);
    IntList open = new IntList();
    for (int root = -1; root < size; root++) {
      if (root < 0 || (root != first && upward[root] < 0)) {
        open.add(root < 0 ? first : root);
      }
      while (!open.isEmpty()) {
        int node = open.pop();
        for (int end : own[node]) {
          if (end != upward[node]) {
            upward[ends[end ^ 1]] = end ^ 1;
            open.add(ends[end ^ 1]);
          }
        }
      }
    }
    return upward;
  }
}
