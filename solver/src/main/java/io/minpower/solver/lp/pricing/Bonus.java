package io.minpower.solver.lp.pricing;

import io.minpower.solver.network.Links;
import java.util.List;

/**
 * What the priced rows of a formulation add to LP2's: a node earns more than the prices of the cuts
 * that its star crosses. The earnings must be 0 or more, and in proportion to the prices.
 */
public interface Bonus {
  Bonus NONE = new Bonus() {};

  /** Cuts that every plan pays for, besides LP2's. A star earns at most those that it crosses. */
  default List<PricedCuts> cuts() {
    return List.of();
  }

  /** The most that a node can earn apart from cuts. */
  default double most(int node) {
    return 0;
  }

  /**
   * Takes its earnings off the reduced cost of each link's star. The links are a node's cheapest.
   */
  default void deduct(int node, Links links, double[] reducedCosts) {}
}
