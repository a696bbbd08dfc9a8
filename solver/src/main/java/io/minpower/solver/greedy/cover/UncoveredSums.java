package io.minpower.solver.greedy.cover;

import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.IntList;

/**
 * Uncovered cost over ranges and paths of the tree, for upper bounds on gains. Nothing is ever
 * subtracted, so small sums stay accurate beside large ones.
 *
 * <p>The subtree that spans a set of vertices is, in preorder, each one's path up to an ancestor of
 * the one before, plus the first one's path up to the common ancestor.
 */
public final class UncoveredSums {
  /** Lifts a sum from here above the rounding error of any order of adding. */
  public static final double SAFETY = 1 + 1e-10;

  private final RootedTree tree;
  private final int leaves;
  private final double[] sums;
  private final boolean[] queued;
  private IntList stale = new IntList();
  private IntList staleAbove = new IntList();

  UncoveredSums(RootedTree tree) {
    this.tree = tree;
    leaves = Math.max(2, 2 * Integer.highestOneBit(tree.size() - 1));
    sums = new double[2 * leaves];
    queued = new boolean[leaves];
    for (int vertex = 0; vertex < tree.size(); vertex++) {
      sums[leaves + vertex] = tree.cost(vertex);
    }
    for (int at = leaves - 1; at >= 1; at--) {
      sums[at] = sums[2 * at] + sums[2 * at + 1];
    }
  }

  /** Until {@link #settle}, sums may still count this edge: too high, so still upper bounds. */
  void cover(int edge) {
    sums[leaves + edge] = 0;
    enqueue((leaves + edge) >> 1, stale);
  }

  public void settle() {
    while (!stale.isEmpty()) {
      IntList level = stale;
      for (int i = 0; i < level.size(); i++) {
        int at = level.get(i);
        queued[at] = false;
        sums[at] = sums[2 * at] + sums[2 * at + 1];
        enqueue(at >> 1, staleAbove);
      }
      level.clear();
      stale = staleAbove;
      staleAbove = level;
    }
  }

  private void enqueue(int at, IntList level) {
    if (at >= 1 && !queued[at]) {
      queued[at] = true;
      level.add(at);
    }
  }

  /** One edge's cost, or 0 once it is covered; never out of date. */
  public double edge(int edge) {
    return sums[leaves + edge];
  }

  /** The box that is just this edge. */
  public int boxOf(int edge) {
    return leaves + edge;
  }

  /**
   * The edges above the vertices of one of the {@link PreorderBoxes}: both halve the same range.
   */
  public double box(int box) {
    return sums[box];
  }

  /** The edges above the vertices {@code from} to {@code to}, exclusive. */
  public double range(int from, int to) {
    double sum = 0;
    for (int low = from + leaves, high = to + leaves;
        low < high;
        low = (low + 1) >> 1, high >>= 1) {
      sum += (low & 1) * sums[low] + (high & 1) * sums[high - 1];
    }
    return sum;
  }

  /** The path from {@code later} up to its lowest common ancestor with {@code earlier}. */
  public double climb(int earlier, int later) {
    double sum = 0;
    for (int vertex = later; vertex > earlier; vertex = tree.parent(tree.head(vertex))) {
      sum += range(Math.max(tree.head(vertex), earlier + 1), vertex + 1);
    }
    return sum;
  }

  /** The path from {@code first} up to its lowest common ancestor with {@code last}. */
  public double close(int first, int last) {
    return climb(tree.ancestor(first, last), first);
  }
}
