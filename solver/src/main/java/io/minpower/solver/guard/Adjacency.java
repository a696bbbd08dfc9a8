package io.minpower.solver.guard;

import java.util.Arrays;

/** Links that come and go, from either end. */
final class Adjacency {
  private final int[][][] ends;
  private final int[][] counts;

  Adjacency(int size) {
    ends = new int[2][size][];
    counts = new int[2][size];
    Arrays.fill(ends[0], new int[0]);
    Arrays.fill(ends[1], new int[0]);
  }

  int size() {
    return counts[0].length;
  }

  /** The heads of a node's links, or the tails of those to it; only the first {@link #count}. */
  int[] of(boolean leaving, int node) {
    return ends[leaving ? 0 : 1][node];
  }

  int count(boolean leaving, int node) {
    return counts[leaving ? 0 : 1][node];
  }

  void add(int tail, int head) {
    append(0, tail, head);
    append(1, head, tail);
  }

  /** Returns the steps that it took. */
  int remove(int tail, int head) {
    return drop(0, tail, head) + drop(1, head, tail);
  }

  private void append(int side, int node, int other) {
    int count = counts[side][node]++;
    if (count == ends[side][node].length) {
      ends[side][node] = Arrays.copyOf(ends[side][node], count + count / 2 + 4);
    }
    ends[side][node][count] = other;
  }

  /** The latest links are the likeliest to go. */
  private int drop(int side, int node, int other) {
    int[] own = ends[side][node];
    int last = --counts[side][node];
    int place = last;
    while (own[place] != other) {
      place--;
    }
    own[place] = own[last];
    return 2 + (last - place) / 4;
  }
}
