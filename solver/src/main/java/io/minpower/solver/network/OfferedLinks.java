package io.minpower.solver.network;

import java.util.function.IntToDoubleFunction;

/**
 * The rule for the links that a search or a program offers a node: its nearest few, and all as far
 * as it would have to go to take over the job of a near one.
 *
 * @param fewest the nearest links, which are always offered
 * @param rivals of those, the first so many lead to the nodes whose job it might take
 * @param factor how far beyond the highest of their powers and its own it may go
 * @param most the most links, ties aside
 */
public record OfferedLinks(int fewest, int rivals, double factor, int most) {
  public static final int ALL = Integer.MAX_VALUE;
  private static final double USUAL_FACTOR = 1.5;

  public OfferedLinks(int fewest, int rivals, int most) {
    this(fewest, rivals, USUAL_FACTOR, most);
  }

  /** Just the nearest links, and those that the node's own power pays for. */
  public OfferedLinks withoutRoom() {
    return new OfferedLinks(fewest, 0, 1, most);
  }

  /** Fills {@code out} in cost order. The node must have a link. */
  public void list(Network network, int node, IntToDoubleFunction power, Links out) {
    network.nearest(node, fewest, out);
    double highest = power.applyAsDouble(node);
    for (int link = 0; link < Math.min(rivals, out.size()); link++) {
      highest = Math.max(highest, power.applyAsDouble(out.target(link)));
    }
    double wanted = factor * highest;
    if (wanted <= out.cost(out.size() - 1)) {
      return;
    }
    if (most == ALL) {
      network.candidates(node, wanted, out);
      return;
    }
    network.nearest(node, most, out);
    while (out.cost(out.size() - 1) > wanted) {
      out.pop();
    }
  }
}
