package io.minpower.solver.twoway.search;

import io.minpower.solver.network.Links;
import io.minpower.solver.twoway.TwoWayTree;
import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * A forest whose edges can be swapped and swapped back, with the two-way power that it needs: at
 * each node, the dearest edge.
 */
final class SwapTree {
  private static final int ROOT = -1;

  private final TwoWayTree tree;
  private final DearestEdges dearest;
  private final int[] parent;

  /** Each node's own end of the edge to its parent. */
  private final int[] parentEnd;

  private final IntPredicate relays;
  private final int[] seen;
  private final IntList[] climbs = {new IntList(), new IntList()};
  private int stamp;

  /**
   * For each swap not yet kept: where its chain now starts and ends, and the two ends of the edge
   * that it removed.
   */
  private final IntList chains = new IntList();

  private final Links removed = new Links();
  private double excess;

  /** Changes the tree in place. No node's power falls below its floor. */
  SwapTree(TwoWayTree tree, double[] floors, IntPredicate relays) {
    this.relays = relays;
    this.tree = tree;
    dearest = new DearestEdges(tree, floors);
    parentEnd = tree.upwardEnds(0);
    parent = Arrays.stream(parentEnd).map(end -> end < 0 ? ROOT : tree.ends[end ^ 1]).toArray();

    seen = new int[floors.length];
  }

  double power(int node) {
    return dearest.first[node];
  }

  boolean has(int a, int b) {
    return parent[a] == b || parent[b] == a;
  }

  /** The power above that of the last state that was kept. */
  double excess() {
    return excess;
  }

  /** What an edge would add at its two ends. */
  private double raise(int a, int b, double cost, double back) {
    return Math.max(0, cost - power(a)) + Math.max(0, back - power(b));
  }

  /**
   * Puts an edge in place of the one on its cycle whose loss saves most, ties at random, unless
   * that adds more than {@code allowed} or the cycle has over {@code budget} edges. A client can
   * only change its own edge.
   */
  boolean swap(
      int a, int b, double cost, double back, double allowed, int budget, SplittableRandom random) {
    if (!findCycle(a, b, budget)) {
      return false;
    }
    int client = !relays.test(a) ? a : !relays.test(b) ? b : ROOT;
    double most = -1;
    int ties = 0;
    int lower = ROOT;
    int side = 0;
    for (int climb = 0; climb < 2; climb++) {
      for (int index = 0; index < climbs[climb].size(); index++) {
        int node = climbs[climb].get(index);
        int end = parentEnd[node];
        int above = parent[node];
        double saving =
            saving(node, tree.costs[end], node == a ? cost : node == b ? back : 0)
                + saving(above, tree.costs[end ^ 1], above == a ? cost : above == b ? back : 0);
        boolean open = !tree.isFree(end) && (client == ROOT || client == node || client == above);
        ties = (open && saving > most) ? 0 : ties;
        if (open && saving >= most && (++ties == 1 || random.nextInt(ties) == 0)) {
          most = saving;
          lower = node;
          side = climb;
        }
      }
    }
    double change = raise(a, b, cost, back) - most;
    if (lower == ROOT || change > allowed) {
      return false;
    }
    int start = side == 0 ? a : b;
    chains.add(lower);
    chains.add(start);
    removed.add(lower, tree.costs[parentEnd[lower]]);
    removed.add(parent[lower], tree.costs[parentEnd[lower] ^ 1]);
    rehang(start, lower, a + b - start, side == 0 ? cost : back, side == 0 ? back : cost);
    excess += change;
    return true;
  }

  /** What a node saves by losing an edge, if it keeps or gains one of cost {@code floor}. */
  private double saving(int node, double cost, double floor) {
    return cost < power(node) ? 0 : Math.max(0, cost - Math.max(dearest.second[node], floor));
  }

  /** Climbs from both nodes in turn; each list then holds the lower ends of its side's edges. */
  private boolean findCycle(int a, int b, int budget) {
    if (stamp >= Integer.MAX_VALUE - 3) {
      Arrays.fill(seen, 0);
      stamp = 0;
    }
    stamp += 2;
    climbs[0].clear();
    climbs[1].clear();
    int[] at = {a, b};
    seen[a] = stamp;
    seen[b] = stamp + 1;
    for (int step = 0; step < budget && (parent[at[0]] != ROOT || parent[at[1]] != ROOT); step++) {
      int side = step & 1;
      int above = parent[at[side]];
      if (above != ROOT) {
        climbs[side].add(at[side]);
        if (seen[above] == stamp + 1 - side) {
          for (int node = at[1 - side]; node != above; ) {
            node = climbs[1 - side].pop();
          }
          return true;
        }
        seen[above] = stamp + side;
        at[side] = above;
      }
    }
    return false;
  }

  /**
   * Cuts the edge above {@code top}, turns the chain from {@code start} up to it round, and hangs
   * it elsewhere.
   */
  private void rehang(int start, int top, int newParent, double cost, double back) {
    int edge = parentEnd[top] / 2;
    dearest.remove(edge);
    tree.ends[2 * edge] = start;
    tree.ends[2 * edge + 1] = newParent;
    tree.costs[2 * edge] = cost;
    tree.costs[2 * edge + 1] = back;
    dearest.add(edge);
    for (int node = start, below = newParent, end = 2 * edge; below != top; ) {
      int above = parent[node];
      int aboveEnd = parentEnd[node] ^ 1;
      parent[node] = below;
      parentEnd[node] = end;
      below = node;
      end = aboveEnd;
      node = above;
    }
  }

  int mark() {
    return removed.size();
  }

  /** Undoes the swaps since a mark, at which the excess was as given. */
  void rollBack(int mark, double excessThen) {
    while (removed.size() > mark) {
      int top = chains.pop();
      int last = removed.size() - 1;
      rehang(chains.pop(), top, removed.target(last), removed.cost(last - 1), removed.cost(last));
      removed.pop();
      removed.pop();
    }
    excess = excessThen;
  }

  void keepIfBest() {
    if (excess <= 0) {
      chains.clear();
      removed.clear();
      excess = 0;
    }
  }
}
