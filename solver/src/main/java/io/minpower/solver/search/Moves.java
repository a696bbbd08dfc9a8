package io.minpower.solver.search;

import io.minpower.solver.work.IntList;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/** The random changes of an {@link Annealer}, and the way back. Each leaves the plan valid. */
public interface Moves {
  /** The nodes are numbered below this. */
  int size();

  /**
   * The first and the last temperature of a window, as parts of the cost of a link that is switched
   * on.
   */
  record Cooling(double hot, double cold) {}

  Cooling cooling();

  /** Names the nodes to which a window grows from one of its own. */
  void grow(int node, IntConsumer admit);

  /** Tries one change at a node; {@code farShare} is the share of its searches that look far. */
  void move(int node, double temperature, double farShare);

  /** Ends a window, in the best state that it passed through. */
  void returnToBest(IntList window);

  /** How much a move that switches a link on may add: Metropolis's rule, drawn beforehand. */
  static double allowance(double temperature, double cost, SplittableRandom random) {
    return -temperature * cost * StrictMath.log(1 - random.nextDouble());
  }
}
