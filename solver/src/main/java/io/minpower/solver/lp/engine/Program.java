package io.minpower.solver.lp.engine;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Collection;
import java.util.function.Consumer;

/**
 * An integer program whose linear relaxation is solved. Bounds and plans go to a {@link Best} as
 * they are found; each step throws {@link Deadline.Reached} if it cannot end.
 */
public interface Program {
  /** The optimum of the relaxation. */
  double lpBound();

  /**
   * A valid plan made from the relaxation's solution, given any other; {@code drawn} may hear of
   * its parts on the way.
   */
  double[] round(
      double[] incumbent, long seed, Consumer<double[]> drawn, Workers workers, Deadline deadline);

  /** Takes cuts of LP2 that the integer program is likely to need. */
  void learn(Collection<Cut> cuts);

  /** Proves an optimum. */
  void prove(Best best, Workers workers, Deadline deadline);
}
