package io.minpower.solver.method;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.guard.GuardedNetwork;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.ThinnedPoints;
import io.minpower.solver.network.UnequalPoints;
import io.minpower.solver.work.Deadline;

/** The one place that chooses a formulation. */
public final class Formulations {
  private static final Connecting ONE_WAY = new StrongFormulation();
  private static final Connecting TWO_WAY = new TwoWayFormulation();

  private Formulations() {}

  static Connecting connecting(boolean twoWay) {
    return twoWay ? TWO_WAY : ONE_WAY;
  }

  static Formulation of(Network network, boolean twoWay) {
    return network instanceof GuardedNetwork guarded
        ? new GuardedFormulation(guarded)
        : connecting(twoWay);
  }

  /** The network in which connectivity serves some demands that need no guard. */
  public static DemandNetwork serving(Network arcs, Demands demands, Deadline deadline) {
    return connecting(demands.areTwoWay())
        .serving(
            arcs instanceof UnequalPoints points
                ? ThinnedPoints.of(points, demands::relays, demands.areTwoWay(), deadline)
                : arcs,
            demands,
            deadline);
  }

  /** Throws {@link Deadline.Reached} if it is not found in time. */
  public static double[] firstPlan(DemandNetwork network, Deadline deadline) {
    return of(network, network.isTwoWay()).firstPlan(network, deadline);
  }
}
