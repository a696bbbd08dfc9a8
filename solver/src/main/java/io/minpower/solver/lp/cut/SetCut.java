package io.minpower.solver.lp.cut;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One of the paper's constraints (3), kept by its smaller side: all arcs that leave these nodes, or
 * all that enter them. The indexes know this rule, and need not ask it.
 */
public final class SetCut extends Cut {
  private final int hash;

  /** An arc into one of these leaves no set; null if there are none. */
  final boolean @Nullable [] sinks;

  private SetCut(int[] nodes, boolean leaving, boolean @Nullable [] sinks) {
    super(nodes, leaving);
    this.sinks = sinks;
    hash = 2 * Arrays.hashCode(nodes) + (leaving ? 1 : 0);
  }

  /** Takes the nodes of one side in any order. */
  public static SetCut of(int[] side, boolean leavesSide, int size) {
    return of(side, leavesSide, size, null);
  }

  /**
   * The same where some nodes are sinks. A side that must be entered at one of them has no other
   * form.
   */
  static SetCut of(int[] nodes, boolean leavesSide, int size, boolean @Nullable [] sinks) {
    IntPredicate relays = node -> sinks == null || !sinks[node];
    int[] side =
        (leavesSide && sinks != null) ? Arrays.stream(nodes).filter(relays).toArray() : nodes;
    Arrays.sort(side);
    boolean flip =
        (2 * side.length > size || (2 * side.length == size && !leavesSide))
            && Arrays.stream(side).allMatch(relays);
    return new SetCut(
        flip
            ? IntStream.range(0, size)
                .filter(node -> relays.test(node) && Arrays.binarySearch(side, node) < 0)
                .toArray()
            : side,
        leavesSide != flip,
        sinks);
  }

  /** Whether an arc to this node could cross. */
  boolean counts(int head) {
    return !leaving || sinks == null || !sinks[head];
  }

  private boolean holds(int node) {
    return Arrays.binarySearch(nodes, node) >= 0;
  }

  @Override
  public boolean isCrossedBy(int tail, int head) {
    return holds(tail) == leaving && holds(head) != leaving && counts(head);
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
