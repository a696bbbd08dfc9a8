package io.minpower.solver.lp.cut;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the paper's constraints (3), kept by its smaller side: some star must leave these nodes,
 * or enter them.
 */
public final class Cut {
  public final int[] nodes;
  public final boolean leaving;
  private final int hash;

  /** Takes the nodes in any order. */
  Cut(int[] side, boolean leavesSide, int size) {
    Arrays.sort(side);
    boolean flip = 2 * side.length > size || (2 * side.length == size && !leavesSide);
    nodes =
        flip
            ? IntStream.range(0, size).filter(node -> Arrays.binarySearch(side, node) < 0).toArray()
            : side;
    leaving = leavesSide != flip;
    hash = 2 * Arrays.hashCode(nodes) + (leaving ? 1 : 0);
  }

  boolean holds(int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  public boolean isCrossedBy(int tail, int head) {
    return holds(tail) == leaving && holds(head) != leaving;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut cut && leaving == cut.leaving && Arrays.equals(nodes, cut.nodes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
