package io.minpower.solver.twoway;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.UnionFind;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The minimum spanning forest of the two-way links that some powers pay for, in the order (cost,
 * lower end, higher end). Its edges need no more power than that.
 */
public final class TwoWayTree {
  /** Edge e has its ends at 2e and 2e + 1. */
  public final int[] ends;

  public final double[] costs;
  private final int size;

  public TwoWayTree(int size, int[] ends, double[] costs) {
    this.size = size;
    this.ends = ends;
    this.costs = costs;
  }

  public static TwoWayTree of(Network network, double[] powers, Deadline deadline) {
    IntList pairs = new IntList();
    Links order = new Links();
    Links own = new Links();
    for (int node = 0; node < powers.length; node++) {
      deadline.check();
      network.within(node, powers[node], own);
      for (int link = 0; link < own.size(); link++) {
        if (own.target(link) > node && own.cost(link) <= powers[own.target(link)]) {
          order.add(pairs.size(), own.cost(link));
          pairs.add(node);
          pairs.add(own.target(link));
        }
      }
    }
    order.sort();
    UnionFind joined = new UnionFind(powers.length);
    IntList ends = new IntList();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int index = 0; index < order.size(); index++) {
      int pair = order.target(index);
      if (joined.join(pairs.get(pair), pairs.get(pair + 1))) {
        ends.add(pairs.get(pair));
        ends.add(pairs.get(pair + 1));
        costs.add(order.cost(index));
      }
    }
    return new TwoWayTree(powers.length, ends.toArray(), costs.build().toArray());
  }

  public boolean spans() {
    return costs.length == size - 1;
  }

  /** Each node's dearest edge. */
  public double[] powers() {
    double[] powers = new double[size];
    for (int end = 0; end < ends.length; end++) {
      powers[ends[end]] = Math.max(powers[ends[end]], costs[end / 2]);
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
   * For each node, its own end of the edge towards the lowest node of its tree; -1 for that one.
   */
  public int[] upwardEnds() {
    int[][] own = endsByNode();
    int[] upward = new int[size];
    Arrays.fill(upward, -1);
    IntList open = new IntList();
    for (int root = 0; root < size; root++) {
      if (upward[root] < 0) {
        open.add(root);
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
