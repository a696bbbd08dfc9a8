package io.minpower.solver.reduce;

import io.minpower.solver.network.Network;

/** A smaller network with the same optimum, for the search and the linear programs. */
public interface Reduction {
  Network network();

  /** An assignment of the whole network, as one of no more power here. */
  default double[] down(double[] powers) {
    return powers;
  }

  /** An assignment here, as one of the same power in the whole network. */
  default double[] up(double[] powers) {
    return powers;
  }
}
