package io.minpower.solver.reduce;

import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Deadline;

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

  /** {@code steps} are the costs of a radio's levels; without any, the network stays as it is. */
  static Reduction of(
      Network network, Forest tree, double[] steps, boolean mutual, Deadline deadline) {
    if (steps.length == 0) {
      return () -> network;
    }
    FreeGroups groups = new FreeGroups(network, tree, steps);
    return mutual ? new ThinnedGroups(groups) : new GroupExits(groups, deadline);
  }
}
