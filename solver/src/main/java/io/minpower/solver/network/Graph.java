package io.minpower.solver.network;

import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network of explicit edges: no loops, none of infinite cost, and of parallel edges the cheapest.
 */
public final class Graph implements Network {
  private final int size;
  private final Neighbours near;

  /** Where costs differ by direction, each node's links in the order of their targets. */
  private final int @Nullable [] byTarget;

  public Graph(int size, int[] from, int[] to, double[] cost, Workers workers) {
    this(size, from, to, cost, null, workers);
  }

  /** {@code back} has the costs from {@code to} to {@code from}, if they may differ. */
  public Graph(
      int size, int[] from, int[] to, double[] cost, double @Nullable [] back, Workers workers) {
    this.size = size;
    int[] start = new int[size + 1];
    for (int edge = 0; edge < from.length; edge++) {
      start[from[edge] + 1]++;
      start[to[edge] + 1]++;
    }
    for (int node = 0; node < size; node++) {
      start[node + 1] += start[node];
    }
    int[] end = Arrays.copyOf(start, size);
    int[] targets = new int[start[size]];
    double[] costs = new double[start[size]];
    for (int edge = 0; edge < from.length; edge++) {
      targets[end[from[edge]]] = to[edge];
      costs[end[from[edge]]++] = cost[edge];
      targets[end[to[edge]]] = from[edge];
      costs[end[to[edge]]++] = (back == null ? cost : back)[edge];
    }
    workers.forChunks(
        size,
        256,
        (worker, first, last) -> {
          for (int node = first; node < last; node++) {
            Links.sort(targets, costs, start[node], end[node]);
          }
        });
    int[] seenFrom = new int[size];
    Arrays.fill(seenFrom, -1);
    for (int node = 0; node < size; node++) {
      seenFrom[node] = node;
      int kept = start[node];
      for (int link = kept; link < end[node]; link++) {
        if (seenFrom[targets[link]] != node && costs[link] < Double.POSITIVE_INFINITY) {
          seenFrom[targets[link]] = node;
          targets[kept] = targets[link];
          costs[kept++] = costs[link];
        }
      }
      end[node] = kept;
    }
    near = new Neighbours(start, end, targets, costs);
    byTarget = back == null ? null : IntStream.range(0, targets.length).toArray();
    if (byTarget != null) {
      double[] keys = Arrays.stream(targets).asDoubleStream().toArray();
      for (int node = 0; node < size; node++) {
        Links.sort(byTarget, keys, start[node], end[node]);
      }
    }
  }

  @Override
  public boolean isPlain() {
    return byTarget == null;
  }

  private double lookUp(int[] links, int tail, int head) {
    int low = near.start(tail);
    int high = near.end(tail);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (near.target(links[middle]) < head) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (low < near.end(tail) && near.target(links[low]) == head)
        ? near.cost(links[low])
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int label(int node) {
    return node;
  }

  @Override
  public Neighbours near() {
    return near;
  }

  @Override
  public void within(int node, double cost, Links out) {
    near.within(node, cost, out);
  }

  /** Looks from the end that has fewer links. */
  @Override
  public double cost(int tail, int head, double atMost) {
    if (byTarget != null) {
      double cost = lookUp(byTarget, tail, head);
      return cost <= atMost ? cost : Double.POSITIVE_INFINITY;
    }
    int node = near.end(tail) - near.start(tail) <= near.end(head) - near.start(head) ? tail : head;
    for (int link = near.start(node); link < near.end(node) && near.cost(link) <= atMost; link++) {
      if (near.target(link) == tail + head - node) {
        return near.cost(link);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void nearest(int node, int count, Links out) {
    int taken = Math.min(count, near.end(node) - near.start(node));
    within(node, taken == 0 ? -1 : near.cost(near.start(node) + taken - 1), out);
  }

  /**
   * Joins a range of nodes in a balanced tree under its middle one, which is returned. Near ones
   * have near numbers.
   */
  public static int joinAsTree(int[] nodes, int low, int high, IntList from, IntList to) {
    int middle = (low + high) >>> 1;
    for (int[] side : new int[][] {{low, middle}, {middle + 1, high}}) {
      if (side[0] < side[1]) {
        int child = joinAsTree(nodes, side[0], side[1], from, to);
        from.add(nodes[middle]);
        to.add(child);
      }
    }
    return nodes[middle];
  }
}
