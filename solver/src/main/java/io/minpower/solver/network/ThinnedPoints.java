package io.minpower.solver.network;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Unequal points with less to say about their large free groups, in which a node may have thousands
 * of links that say nothing new. The optimum is the same.
 *
 * <p>A tree of made-up free links stands for all links within a group of relays, and one more for
 * all links to a client that the group reaches for nothing. To reach one node of another group is
 * to reach all, so a cheapest link to it will do; but under two-way links it matters who answers,
 * and only a search gets by with one.
 */
public final class ThinnedPoints implements Network {
  private static final int LEAST_GROUP = 32;
  private static final int MOST_CANDIDATES = 200;

  /**
   * Of a node or a cell, in place of a group: in none or in several; and a client that is served
   * for nothing.
   */
  private static final int MIXED = -1;

  private static final int SETTLED = -2;

  private final UnequalPoints all;
  private final PointIndex index;
  private final boolean mutual;
  private final int[] groupOf;

  /** The one group that a cell's nodes are in, settled ones aside. */
  private final int[] cellGroup;

  private final Graph free;

  /** The points as they are, unless some group is large. {@code relays} goes by label. */
  public static Network of(
      UnequalPoints points, IntPredicate relays, boolean mutual, Deadline deadline) {
    IntPredicate isRelay = node -> relays.test(points.label(node));
    int[] groupOf = new FreeFlood(points, isRelay, mutual, deadline).groupOf;
    Map<Integer, IntList> groups = new LinkedHashMap<>();
    for (int node = 0; node < groupOf.length; node++) {
      groups.computeIfAbsent(groupOf[node], unused -> new IntList()).add(node);
    }
    groups.remove(FreeFlood.NONE);
    groups.values().removeIf(members -> members.size() < LEAST_GROUP);
    return groups.isEmpty() ? points : new ThinnedPoints(points, isRelay, mutual, groups.values());
  }

  private ThinnedPoints(
      UnequalPoints all, IntPredicate relays, boolean mutual, Collection<IntList> groups) {
    this.all = all;
    this.mutual = mutual;
    index = all.points();
    groupOf = new int[all.size()];
    Arrays.fill(groupOf, MIXED);
    IntList from = new IntList();
    IntList to = new IntList();
    for (IntList group : groups) {
      int[] members = Arrays.stream(group.toArray()).filter(relays).toArray();
      Graph.joinAsTree(members, 0, members.length, from, to);
      int host = members[0];
      for (int node : group.toArray()) {
        groupOf[node] = relays.test(node) ? members[0] : SETTLED;
        host = relays.test(node) ? node : host;
        if (host != node) {
          from.add(host);
          to.add(node);
        }
      }
    }
    double[] back =
        IntStream.range(0, to.size())
            .mapToDouble(
                link -> (mutual || relays.test(to.get(link))) ? 0 : Double.POSITIVE_INFINITY)
            .toArray();
    free =
        new Graph(
            size(), from.toArray(), to.toArray(), new double[back.length], back, new Workers(1));
    KdTree cells = index.cells;
    cellGroup = new int[2 * cells.firstLeaf()];
    for (int cell = cellGroup.length - 1; cell > 0; cell--) {
      cellGroup[cell] =
          cell < cells.firstLeaf()
              ? common(cellGroup[2 * cell], cellGroup[2 * cell + 1])
              : Arrays.stream(groupOf, cells.from(cell), cells.to(cell))
                  .reduce(SETTLED, ThinnedPoints::common);
    }
  }

  private static int common(int one, int other) {
    return one == SETTLED ? other : (other == SETTLED || other == one) ? one : MIXED;
  }

  @Override
  public int size() {
    return groupOf.length;
  }

  @Override
  public int label(int node) {
    return all.label(node);
  }

  @Override
  public boolean isPlain() {
    return false;
  }

  @Override
  public PointIndex points() {
    return index;
  }

  /** Whether only made-up links lead from a node to those of a group. */
  private boolean isHidden(int tail, int group) {
    return group == SETTLED
        || (group != MIXED && group == groupOf[tail])
        || (mutual && groupOf[tail] == SETTLED);
  }

  @Override
  public double cost(int tail, int head, double atMost) {
    return (isHidden(tail, groupOf[head]) ? free : all).cost(tail, head, atMost);
  }

  @Override
  public void within(int node, double cost, Links out) {
    new Search(node, cost, !mutual, Integer.MAX_VALUE, out).run();
  }

  @Override
  public void candidates(int node, double cost, Links out) {
    if (!mutual || !new Search(node, cost, false, MOST_CANDIDATES, out).run()) {
      new Search(node, cost, true, Integer.MAX_VALUE, out).run();
    }
  }

  @Override
  public boolean holdsMore(int node, double cost, int most) {
    return most < size() && !new Search(node, cost, !mutual, most, new Links()).run();
  }

  @Override
  public void nearest(int node, int count, Links out) {
    candidates(node, 0, out);
    for (double cost = 0; out.size() < count && Double.isFinite(cost); ) {
      cost = all.costBeyond(node, cost);
      candidates(node, cost, out);
    }
    out.keepCheapest(count);
  }

  /** One listing of a node's links. */
  private final class Search {
    private final int origin;
    private final double limit;
    private final double span;
    private final boolean oneOfEach;
    private final Links out;
    private final int most;

    /** For each group, the cheapest link so far. */
    private final Map<Integer, Map.Entry<Integer, Double>> cheapest = new HashMap<>();

    Search(int origin, double cost, boolean oneOfEach, int most, Links out) {
      this.origin = origin;
      this.out = out;
      this.most = most;
      limit = Math.min(cost, Double.MAX_VALUE);
      span = all.spanAbove(origin, cost);
      this.oneOfEach = oneOfEach;
    }

    /** False if it gave up at more than the most links. */
    boolean run() {
      free.within(origin, 0, out);
      visit(1);
      cheapest.values().forEach(link -> out.add(link.getKey(), link.getValue()));
      out.sort();
      return out.size() <= most;
    }

    private void visit(int cell) {
      double gap = index.gap(origin, cell);
      if (gap > span || out.size() > most || isHidden(origin, cellGroup[cell])) {
        return;
      }
      Map.Entry<Integer, Double> known = cheapest.get(cellGroup[cell]);
      if (known != null
          && (known.getValue() == 0
              || gap > all.spanAbove(origin, Math.nextDown(known.getValue())))) {
        return;
      }
      KdTree cells = index.cells;
      if (cell < cells.firstLeaf()) {
        int nearer =
            2 * cell + (index.gap(origin, 2 * cell + 1) < index.gap(origin, 2 * cell) ? 1 : 0);
        visit(nearer);
        visit(nearer ^ 1);
        return;
      }
      for (int node = cells.from(cell); node < cells.to(cell); node++) {
        if (node != origin
            && !isHidden(origin, groupOf[node])
            && index.span(origin, node) <= span) {
          offer(node, all.cost(origin, node, limit));
        }
      }
    }

    private void offer(int node, double cost) {
      if (cost > limit) {
        return;
      }
      if (!oneOfEach || groupOf[node] == MIXED) {
        out.add(node, cost);
      } else if (!mutual || Double.isFinite(all.back(origin, node, cost))) {
        cheapest.merge(
            groupOf[node],
            Map.entry(node, cost),
            (known, fresh) -> cost < known.getValue() ? fresh : known);
      }
    }
  }
}
