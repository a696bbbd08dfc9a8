package io.minpower.solver.search;

import io.minpower.solver.work.Deadline;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** A plan that is being annealed, in {@link Regions} that several threads may work on at once. */
public interface Annealed {
  int size();

  /** The size at which a region loses few good moves at its rim. */
  int regionSize();

  /** Tells of a node's nearest neighbours and of those that the plan links it to. */
  void neighbours(int node, IntConsumer each);

  /**
   * Hands out moves on some nodes, which rise and are numbered in that order, and keeps what they
   * change. Whatever moves on other nodes do meanwhile, the plan stays valid.
   */
  void within(int[] nodes, SplittableRandom random, Deadline deadline, Consumer<Moves> work);

  /** Ends a sweep, in a state that does not depend on the order in which the regions ended. */
  void tidy();

  double[] powers();
}
