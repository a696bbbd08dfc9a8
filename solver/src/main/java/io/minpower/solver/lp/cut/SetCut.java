package io.minpower.solver.lp.cut;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the paper's constraints (3), kept by its smaller side: all arcs that leave these nodes, or
 * all that enter them. The indexes know this rule, and need not ask it.
 */
public final class SetCut extends Cut {
  private final int hash;

  private SetCut(int[] nodes, boolean leaving) {
    super(nodes, leaving);
    hash = 2 * Arrays.hashCode(nodes) + (leaving ? 1 : 0);
  }

  /** Takes the nodes of one side in any order. */
  public static SetCut of(int[] side, boolean leavesSide, int size) {
    Arrays.sort(side);
    boolean flip = 2 * side.length > size || (2 * side.length == size && !leavesSide);
    return new SetCut(
        flip
            ? IntStream.range(0, size).filter(node -> Arrays.binarySearch(side, node) < 0).toArray()
            : side,
        leavesSide != flip);
  }

  private boolean holds(int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  @Override
  public boolean isCrossedBy(int tail, int head) {
    return holds(tail) == leaving && holds(head) != leaving;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SetCut cut && leaving == cut.leaving && Arrays.equals(nodes, cut.nodes);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
