package io.minpower.solver.check;

import java.util.Arrays;
import java.util.BitSet;

/** For each node, the others that it has a link to. */
interface LinkRows {
  /** The lowest of a node's that is above {@code after}; -1 if there is none. */
  int next(int node, int after);

  /** Rows that rise. */
  static LinkRows of(int[][] rows) {
    return (node, after) -> {
      int place = Math.abs(Arrays.binarySearch(rows[node], after) + 1);
      return place < rows[node].length ? rows[node][place] : -1;
    };
  }

  static LinkRows of(BitSet[] rows) {
    return (node, after) -> rows[node].nextSetBit(after + 1);
  }
}
