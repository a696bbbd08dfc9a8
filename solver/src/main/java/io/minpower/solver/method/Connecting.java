package io.minpower.solver.method;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.network.Network;
import io.minpower.solver.reduce.FreeGroups;
import io.minpower.solver.reduce.Reduction;
import io.minpower.solver.work.Deadline;

/** A formulation for which a plan need only be connected, so that a spanning tree can be one. */
interface Connecting extends Formulation {

  /**
   * The network in which this connectivity serves some demands. Full power must serve them, and
   * some node relay.
   */
  DemandNetwork serving(Network arcs, Demands demands, Deadline deadline);

  /**
   * Raises an attempt that has a tree to where a search should begin, and returns other powers that
   * it should be able to reach.
   */
  double[] begin(Attempt attempt);

  /** The network of a radio, with less to say about its free groups. */
  Reduction reduce(FreeGroups groups, Deadline deadline);

  /** The heap for each node at the peak of a guided search. */
  long guidedBytes();

  /**
   * Rises whenever the answers of its search or of its LP change, and with it their algorithms'
   * versions.
   */
  int version();
}
