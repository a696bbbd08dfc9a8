package io.minpower.solver.twoway.search;

import io.minpower.solver.twoway.TwoWayTree;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The two dearest edges at each node of a changing tree. A node's edges are in a heap, so a hub
 * takes logarithmic time for a change.
 */
final class DearestEdges {
  /** Each node's highest cost and its next; a floor counts as any number of edges. */
  final double[] first;

  final double[] second;

  private final TwoWayTree tree;
  private final double[] floors;

  /** The heaps hold places in the tree's ends, and {@code place} says where each stands. */
  private final int[][] heaps;

  private final int[] sizes;
  private final int[] place;

  DearestEdges(TwoWayTree tree, double[] floors) {
    this.tree = tree;
    this.floors = floors;
    first = floors.clone();
    second = floors.clone();
    heaps = new int[floors.length][4];
    sizes = new int[floors.length];
    place = new int[tree.ends.length];
    IntStream.range(0, tree.ends.length / 2).forEach(this::add);
  }

  void add(int edge) {
    for (int end = 2 * edge; end < 2 * edge + 2; end++) {
      int node = tree.ends[end];
      if (sizes[node] == heaps[node].length) {
        heaps[node] = Arrays.copyOf(heaps[node], 2 * sizes[node]);
      }
      sift(node, sizes[node]++, end);
    }
  }

  void remove(int edge) {
    for (int end = 2 * edge; end < 2 * edge + 2; end++) {
      int node = tree.ends[end];
      sift(node, place[end], heaps[node][--sizes[node]]);
    }
  }

  /** Fills a hole in a heap with an end, unless the hole lies beyond the heap. */
  private void sift(int node, int hole, int end) {
    int[] heap = heaps[node];
    double cost = tree.costs[end];
    int at = hole;
    while (at < sizes[node]) {
      int next = (at - 1) / 2;
      if (at == 0 || cost(node, next) >= cost) {
        next = cost(node, 2 * at + 1) >= cost(node, 2 * at + 2) ? 2 * at + 1 : 2 * at + 2;
        next = cost(node, next) > cost ? next : at;
      }
      heap[at] = next == at ? end : heap[next];
      place[heap[at]] = at;
      at = next == at ? sizes[node] : next;
    }
    first[node] = Math.max(floors[node], cost(node, 0));
    second[node] = Math.max(floors[node], Math.max(cost(node, 1), cost(node, 2)));
  }

  private double cost(int node, int at) {
    return at < sizes[node] ? tree.costs[heaps[node][at]] : 0;
  }
}
