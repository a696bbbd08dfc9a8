package io.minpower.solver.lp.firstorder;

import io.minpower.solver.lp.pricing.Bonus;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * What a formulation adds to LP2 in the {@link FirstOrder} method: variables of its own, and rows
 * that tie them to the levels. Links are numbered as in a {@link CutPool}.
 */
public interface SideRows {
  /** Adds no rows, so that the program is LP2. */
  SideRows NONE = new SideRows() {};

  /** The length of a round. */
  default int iterations() {
    return 80;
  }

  /** A copy that is good until a list grows. */
  default SideRows copy(Workers threads) {
    return this;
  }

  /** Follows the lists, which may have grown, and the incumbent, which they hold. */
  default void update(double[] incumbent, Deadline deadline) {}

  /** Seeks the cuts that the solution violates, with a weight of {@code mix} on the incumbent. */
  default void separate(double mix, SplittableRandom random, Deadline deadline) {}

  /** Adds to each link the prices that its node earns by reaching that far. */
  default void earn(double[] earned) {}

  /**
   * Picks the rows of a round, and returns the links whose levels they need.
   *
   * @param slack for each link, what its node would lose by reaching that far
   */
  default BitSet choose(IntToDoubleFunction slack, Deadline deadline) {
    return new BitSet();
  }

  /**
   * Adds what was picked, and returns the step that reads it back once it is solved.
   *
   * @param levels for each link, the variable of reaching that far; negative if it has none
   */
  default Runnable write(PartialLp lp, int[] levels) {
    return () -> {};
  }

  /**
   * The present prices; {@code wanted} hears, on any thread, of links that the lists should hold.
   */
  default Bonus bonus(Supplier<IntToDoubleFunction> slack, Wanted wanted, Deadline deadline) {
    return Bonus.NONE;
  }

  /** Hears of a link that both its ends should list, and of what the bound may gain by that. */
  interface Wanted {
    void link(int tail, int head, double cost, double gain);
  }
}
