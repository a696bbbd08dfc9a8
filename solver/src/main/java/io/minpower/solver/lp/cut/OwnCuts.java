package io.minpower.solver.lp.cut;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A network whose plans must meet other cuts than the paper's. The programs know no more of its
 * demands than this.
 */
public interface OwnCuts {
  /**
   * Cuts that a solution violates, given for each link of the lists the weight of the stars that
   * hold it. If the search is {@code exact} and the solution whole, there are none only if it is a
   * plan.
   */
  Set<Cut> violated(
      StarLists lists,
      double[][] shares,
      boolean exact,
      SplittableRandom random,
      Workers workers,
      Deadline deadline);

  /** A plan that is near a whole solution which is none, given any plan. */
  double[] repaired(double[] solution, double[] plan, Deadline deadline);
}
