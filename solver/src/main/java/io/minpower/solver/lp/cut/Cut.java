package io.minpower.solver.lp.cut;

import org.jspecify.annotations.Nullable;

/**
 * A rule for some arcs, of which every plan needs one. It names no variable, so it serves any
 * model, and stars that no model lists can be priced by it. Cuts with the same rule are equal.
 */
public abstract class Cut {
  /** Rising. Each arc across has its tail among these if {@link #leaving}, and else its head. */
  public final int[] nodes;

  public final boolean leaving;

  protected Cut(int[] nodes, boolean leaving) {
    this.nodes = nodes;
    this.leaving = leaving;
  }

  public abstract boolean isCrossedBy(int tail, int head);

  /** How many nodes of every plan have an arc across; one, but for a failure. */
  public int demand() {
    return 1;
  }

  /**
   * A rule for arcs of which every plan has as many that are also answered; null if none is known.
   */
  public @Nullable Cut answered() {
    return null;
  }
}
