package io.minpower.solver.method;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.lp.firstorder.FirstOrder;
import io.minpower.solver.network.Network;
import io.minpower.solver.reduce.FreeGroups;
import io.minpower.solver.reduce.Reduction;
import io.minpower.solver.search.SearchRules;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.SplittableRandom;

/**
 * What a plan must serve, as the methods see it: where to start, how to bound, to search and to
 * prove. The methods know no more of it than this.
 */
interface Formulation {

  /** Solves the exact relaxation. */
  interface Relaxer {
    Program relax(Best best, Workers workers, Deadline deadline);
  }

  /**
   * A first-order method, and the way on from wherever it has got to.
   *
   * @param mostMembers larger stars are left unpriced at first; where they matter, as at kappa 1,
   *     pricing is quadratic
   */
  record Guide(FirstOrder lp, int mostMembers, Relaxer exact) {}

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

  /** A valid plan for a network that has no tree to go by. */
  double[] firstPlan(Network network, Deadline deadline);

  /**
   * Raises an attempt that has a tree to where a search should begin, and returns other powers that
   * it should be able to reach.
   */
  double[] begin(Attempt attempt);

  /** The network of a radio, with less to say about its free groups. */
  Reduction reduce(FreeGroups groups, Deadline deadline);

  SearchRules rules();

  Guide guide(Network network, double[] incumbent, long seed, Workers workers, Deadline deadline);

  /**
   * Spends the effort of {@code improved} on a guided search, and returns the hints for the
   * annealing that follows.
   */
  double[] steer(GuidedSearch search, int effort, double[] hints);

  /** The heap for each node at the peak of a guided search. */
  long guidedBytes();

  /** The most sweeps of annealing that come before any bound. */
  int firstSweeps();

  /** Networks up to this size go to the exact relaxation at once. */
  int small();

  /** Solves the exact relaxation without a guide. */
  Program relax(Network network, Best best, Workers workers, Deadline deadline);

  /** Goes over the plan once more, with work that grows with the size of a window. */
  void rework(
      Network network,
      Best best,
      int window,
      SplittableRandom random,
      Workers workers,
      Deadline deadline);
}
