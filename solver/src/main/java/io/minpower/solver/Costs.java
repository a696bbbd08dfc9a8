package io.minpower.solver;

import io.minpower.solver.check.Reachability;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The arcs of an instance under a {@link Costing}. For one thread at a time. */
interface Costs {
  /** What the algorithms see: with a radio, costs without that of the lowest level. */
  Network network(Workers workers, Deadline deadline);

  /** All nodes apart, and their arcs at the full costs. */
  Network arcs();

  /** What the check sees. The deadline is for finding the links that extra dB would bring. */
  Reachability reachability(double[] powers, Workers workers, Deadline deadline);

  /** In dB: as measured, or less the gains of two usual antennas. There must be a radio. */
  double loss(int tail, int head);

  /** Costs must depend on kappa. */
  double distance(int tail, int head);

  /** As {@link Coverage#range}, given the nodes that it reaches. */
  default OptionalDouble range(int node, double power, Supplier<int[]> reached) {
    return OptionalDouble.empty();
  }

  /** Without a radio, no link costs more. */
  default double dearest() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * The least loss that, if all links up to it closed, would connect the network; infinite if none.
   */
  double bottleneck(Workers workers);

  /** Sums and bounds reach a few times the total power, so that much room is needed. */
  static void requireRoom(double dearestCost, int nodes) {
    if (!Double.isFinite(dearestCost * 4 * nodes)) {
      throw new UnsolvableException(
          UnsolvableException.Reason.COST_RANGE,
          "costs overflow a double; use a larger unit or a lower kappa");
    }
  }

  /** A cost that rounds to 0, or loses its digits, would make a link free that is not. */
  static UnsolvableException underflow() {
    return new UnsolvableException(
        UnsolvableException.Reason.COST_RANGE,
        "costs of distinct points underflow a double; use a smaller unit or a lower kappa");
  }
}
