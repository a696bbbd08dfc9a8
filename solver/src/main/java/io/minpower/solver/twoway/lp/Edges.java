package io.minpower.solver.twoway.lp;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.twoway.TwoWayTree;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The links of some {@link StarLists} as they stood at one time, numbered in one row. A link may be
 * a parent arc: the first step of its tail's path to the root in a plan's {@link TwoWayTree}. Free
 * links are no such arcs; the groups that they join count as joined already.
 */
final class Edges {
  /** Each search for cuts has this many times fewer clusters than the one before. */
  private static final int COARSENING = 4;

  final StarLists lists;

  /** Each node's first link. */
  final int[] start;

  final int[] tail;
  final int[] head;
  final double[] cost;

  /** The cost of the arc that answers it. */
  final double[] back;

  /** The same link in its head's list; -1 if that ends before it. */
  final int[] reverse;

  final Cones cones;

  /** The links without a reverse, in a linked list for each head. */
  private final int[] firstOneSided;

  private final int[] nextOneSided;

  private final int[] groups;

  Edges(StarLists lists, Deadline deadline) {
    this.lists = lists;
    start = new int[lists.size + 1];
    for (int node = 0; node < lists.size; node++) {
      start[node + 1] = start[node] + lists.count(node);
    }
    tail = new int[start[lists.size]];
    head = new int[tail.length];
    cost = new double[tail.length];
    back = lists.network.isPlain() ? cost : new double[tail.length];
    reverse = new int[tail.length];
    UnionFind free = new UnionFind(lists.size);
    for (int node = 0; node < lists.size; node++) {
      for (int link = start[node]; link < start[node + 1]; link++) {
        tail[link] = node;
        head[link] = lists.target(node, link - start[node]);
        cost[link] = lists.cost(node, link - start[node]);
        back[link] = lists.network.back(node, head[link], cost[link]);
        if (isFree(link)) {
          free.join(node, head[link]);
        }
      }
    }
    groups = free.sets();
    firstOneSided = new int[lists.size];
    nextOneSided = new int[tail.length];
    Arrays.fill(firstOneSided, -1);
    for (int node = 0; node < lists.size; node++) {
      deadline.check();
      for (int link = start[node]; link < start[node + 1]; link++) {
        reverse[link] = find(head[link], node, back[link]);
        if (reverse[link] < 0) {
          nextOneSided[link] = firstOneSided[head[link]];
          firstOneSided[head[link]] = link;
        }
      }
    }
    cones = new Cones(this);
  }

  /** These; or new ones, if a list has grown. */
  Edges current(Deadline deadline) {
    return IntStream.range(0, lists.size).map(lists::count).sum() == size()
        ? this
        : new Edges(lists, deadline);
  }

  int size() {
    return tail.length;
  }

  /** The number here of an earlier link. */
  int successor(Edges earlier, int link) {
    return start[earlier.tail[link]] + link - earlier.start[earlier.tail[link]];
  }

  /** A name for a link that stays the same as lists grow. */
  long key(int link) {
    return (long) tail[link] << Integer.SIZE | (link - start[tail[link]]);
  }

  double[] carry(Edges earlier, double[] values) {
    double[] moved = new double[size()];
    IntStream.range(0, values.length)
        .forEach(link -> moved[successor(earlier, link)] = values[link]);
    return moved;
  }

  BitSet carry(Edges earlier, BitSet links) {
    BitSet moved = new BitSet();
    links.stream().forEach(link -> moved.set(successor(earlier, link)));
    return moved;
  }

  /** A link's number; -1 if it is not listed. Lists are in the order (cost, head). */
  int find(int from, int to, double linkCost) {
    int low = start[from];
    int high = start[from + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cost[middle] < linkCost || (cost[middle] == linkCost && head[middle] < to)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (low < start[from + 1] && head[low] == to) ? low : -1;
  }

  boolean inOneGroup(int a, int b) {
    return groups[a] == groups[b];
  }

  /** Whether one node could be another's parent, listed or not. */
  boolean mayLead(int from, int to) {
    return !inOneGroup(from, to)
        && !inOneGroup(from, lists.network.root())
        && lists.network.relays(to);
  }

  private boolean isFree(int link) {
    return cost[link] == 0 && back[link] == 0;
  }

  /** What both ends pay for a link. */
  double bothCosts(int link) {
    return cost[link] + back[link];
  }

  boolean isArc(int link) {
    return mayLead(tail[link], head[link]);
  }

  /** Whether a link is within its tail's base, which every plan pays for. */
  boolean isPaid(int link) {
    return cost[link] <= lists.base(tail[link]);
  }

  /** Whether a link is the first of its cost in its list. */
  boolean opensLevel(int link) {
    return link == start[tail[link]] || cost[link - 1] < cost[link];
  }

  /** The parent arcs of a plan that the lists hold. */
  BitSet arcsOf(double[] powers, Deadline deadline) {
    TwoWayTree tree = TwoWayTree.of(lists.network, powers, deadline);
    BitSet arcs = new BitSet();
    for (int end : tree.upwardEnds(lists.network.root())) {
      if (end >= 0 && !tree.isFree(end)) {
        arcs.set(find(tree.ends[end], tree.ends[end ^ 1], tree.costs[end]));
      }
    }
    return arcs;
  }

  /**
   * The cuts that arcs in some shares violate. They are also sought between ever larger clusters,
   * where the short arcs of a plan count as joined: one by one, the small cuts inside would hide
   * those for very long. So do the plan's arcs that lie beyond {@code depth} in their lists.
   */
  Set<Cut> cuts(
      IntToDoubleFunction shares,
      BitSet plan,
      int depth,
      Function<SeparationGraph, Set<Cut>> search) {
    double[] costs = plan.stream().mapToDouble(link -> cost[link]).sorted().toArray();
    Set<Cut> cuts = new LinkedHashSet<>(search.apply(graph(shares, link -> false)));
    double last = 0;
    for (int apart = costs.length / COARSENING; apart > 0; apart /= COARSENING) {
      double joined = costs[costs.length - 1 - apart];
      if (joined > last) {
        cuts.addAll(
            search.apply(
                graph(
                    shares,
                    link ->
                        isGiven(link, plan, joined, depth)
                            || isGiven(reverse[link], plan, joined, depth))));
        last = joined;
      }
    }
    return cuts;
  }

  private boolean isGiven(int link, BitSet plan, double joined, int depth) {
    return link >= 0
        && plan.get(link)
        && (cost[link] <= joined || link - start[tail[link]] > depth);
  }

  private SeparationGraph graph(IntToDoubleFunction shares, IntPredicate isGiven) {
    SeparationGraph graph = new SeparationGraph(lists, false);
    for (int link = 0; link < size(); link++) {
      boolean given = isFree(link) || isGiven.test(link);
      double share = given ? SeparationGraph.UNBOUNDED : shares.applyAsDouble(link);
      if (share > 0) {
        graph.connect(tail[link], head[link], share);
      }
    }
    return graph;
  }

  /** Finds the arcs across a set's cut; for one thread. */
  static final class Crossings {
    private final int[] marks;
    private int stamp;

    Crossings(int size) {
      marks = new int[size];
    }

    void of(Cut cut, Edges edges, IntConsumer each) {
      stamp++;
      for (int node : cut.nodes) {
        marks[node] = stamp;
      }
      for (int node : cut.nodes) {
        for (int link = edges.start[node]; link < edges.start[node + 1]; link++) {
          int arc = cut.leaving ? link : edges.reverse[link];
          if (marks[edges.head[link]] != stamp && arc >= 0 && edges.isArc(arc)) {
            each.accept(arc);
          }
        }
        for (int arc = edges.firstOneSided[node];
            !cut.leaving && arc >= 0;
            arc = edges.nextOneSided[arc]) {
          if (marks[edges.tail[arc]] != stamp && edges.isArc(arc)) {
            each.accept(arc);
          }
        }
      }
    }
  }
}
