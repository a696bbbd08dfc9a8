package io.minpower.solver.network;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.Arrays;

/**
 * A complete network of distinct points, numbered in k-d order.
 *
 * <p>Of coincident points only the first is kept. That changes no result: the tree joins the others
 * to it at cost 0, it wins every tie against them, and they need no power.
 */
public final class Points extends PointIndex implements Network {
  /** Longer lists cost more to find and to scan; shorter ones leave more to Greedy's bounds. */
  private static final int NEAR_COUNT = 16;

  /** Up to so many nodes, each lists all the others. */
  private static final int MOST_ALL_NEAR = 24;

  private final Metric metric;

  private final double[] horizon;
  private final Neighbours near;

  /** Takes three coordinates a point. */
  public Points(double[] coordinates, Metric metric, Workers workers, Deadline deadline) {
    super(coordinates, distinct(coordinates), metric, workers, deadline);
    this.metric = metric;
    int size = size();
    int stride = listsAll() ? size : NEAR_COUNT;
    horizon = new double[size];
    int[] start = new int[size];
    int[] end = new int[size];
    int[] targets = new int[size * stride];
    double[] costs = new double[size * stride];
    near = new Neighbours(start, end, targets, costs);
    if (listsAll()) {
      deadline.check();
      Arrays.fill(horizon, Double.POSITIVE_INFINITY);
      listAll(start, end, targets, costs);
      return;
    }
    workers.forChunks(
        cells.firstLeaf(),
        64,
        (worker, from, to) -> {
          deadline.check();
          NearestSearch search = new NearestSearch(xyz, cells, NEAR_COUNT + 1);
          for (int leaf = cells.firstLeaf() + from; leaf < cells.firstLeaf() + to; leaf++) {
            for (int node = cells.from(leaf); node < cells.to(leaf); node++) {
              int found = search.run(node, leaf);
              horizon[node] =
                  found > NEAR_COUNT ? search.span(NEAR_COUNT) : Double.POSITIVE_INFINITY;
              start[node] = node * NEAR_COUNT;
              end[node] = list(search, found, start[node], targets, costs);
            }
          }
        });
  }

  /**
   * A link's place is the number of those before it, by cost and then by label. Counting them takes
   * no branch, and so less time than sorting so few.
   */
  private void listAll(int[] start, int[] end, int[] targets, double[] costs) {
    int size = size();
    long[] byLabel = new long[size];
    Arrays.setAll(byLabel, node -> (long) labels[node] << Integer.SIZE | node);
    Arrays.sort(byLabel);
    long[] bits = new long[size];
    int[] places = new int[size];
    for (int node = 0; node < size; node++) {
      for (int other = 0; other < size; other++) {
        int target = (int) byLabel[other];
        // Costs rise as their bits do; the node itself goes last.
        bits[other] =
            target == node
                ? Long.MAX_VALUE
                : Double.doubleToRawLongBits(metric.cost(span(node, target)));
      }
      start[node] = node * size;
      end[node] = start[node] + size - 1;
      Arrays.fill(places, start[node]);
      for (int other = 0; other < size; other++) {
        long own = bits[other];
        int place = places[other];
        for (int later = other + 1; later < size; later++) {
          int cheaper = (int) ((bits[later] - own) >>> (Long.SIZE - 1));
          place += cheaper;
          places[later] += 1 - cheaper;
        }
        targets[place] = (int) byLabel[other];
        costs[place] = Double.longBitsToDouble(own);
      }
    }
  }

  /**
   * Lists the nodes found that are cheaper than the horizon, ties by label; returns the list's end.
   */
  private int list(NearestSearch search, int found, int start, int[] targets, double[] costs) {
    double limit =
        found > NEAR_COUNT ? metric.cost(search.span(NEAR_COUNT)) : Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < found; rank++) {
      double cost = metric.cost(search.span(rank));
      if (cost >= limit) {
        return start + rank;
      }
      int target = search.node(rank);
      int at = start + rank;
      for (;
          at > start && costs[at - 1] == cost && labels[targets[at - 1]] > labels[target];
          at--) {
        targets[at] = targets[at - 1];
      }
      targets[at] = target;
      costs[start + rank] = cost;
    }
    return start + found;
  }

  private static int[] distinct(double[] xyz) {
    int count = xyz.length / 3;
    int[] table = new int[4 * Integer.highestOneBit(count)];
    IntList first = new IntList();
    for (int point = 0; point < count; point++) {
      long hash = 0;
      for (int axis = 0; axis < 3; axis++) {
        hash =
            (hash ^ (hash >>> 29) ^ Double.doubleToRawLongBits(xyz[3 * point + axis]))
                * 0x9E3779B97F4A7C15L;
      }
      int slot = (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
      while (table[slot] != 0
          && !Arrays.equals(
              xyz, 3 * point, 3 * point + 3, xyz, 3 * table[slot] - 3, 3 * table[slot])) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        table[slot] = point + 1;
        first.add(point);
      }
    }
    return first.toArray();
  }

  @Override
  public Neighbours near() {
    return near;
  }

  @Override
  public PointIndex points() {
    return this;
  }

  /** Whether its near lists leave no link out. */
  public boolean listsAll() {
    return size() <= MOST_ALL_NEAR;
  }

  public Metric metric() {
    return metric;
  }

  /** A span whose cost is that of the cheapest link missing from the node's near list. */
  public double horizon(int node) {
    return horizon[node];
  }

  @Override
  public void nearest(int node, int count, Links out) {
    if (count <= near.end(node) - near.start(node)) {
      near.within(node, near.cost(near.start(node) + count - 1), out);
      out.sort();
      return;
    }
    if (count >= size() - 1) {
      within(node, Double.POSITIVE_INFINITY, out);
      return;
    }
    NearestSearch search = new NearestSearch(xyz, cells, count);
    within(node, metric.cost(search.span(search.run(node, cells.leafOf(node)) - 1)), out);
  }

  @Override
  public boolean holdsMore(int node, double cost, int most) {
    return holdsMoreWithin(node, metric.spanAbove(cost), most);
  }
}
