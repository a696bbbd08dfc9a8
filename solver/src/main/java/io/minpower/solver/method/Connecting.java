package io.minpower.solver.method;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.network.Network;
import io.minpower.solver.reduce.FreeGroups;
import io.minpower.solver.reduce.Reduction;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;

/** A formulation for which a plan need only be connected, so that a spanning tree can be one. */
interface Connecting extends Formulation {
  /**
   * A valid plan, and a bound that needs no work. The plan is both directions of the tree T. An
   * optimum holds an in-tree to its most powerful node, which reaches across T's dearest edge.
   */
  default Best start(Forest tree) {
    Best start = new Best(tree.powers());
    start.raise(tree.cost() + tree.dearestEdge());
    return start;
  }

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
