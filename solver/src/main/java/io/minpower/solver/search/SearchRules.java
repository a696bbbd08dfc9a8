package io.minpower.solver.search;

import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;

/** All that the local search knows of what a plan must serve. More power never breaks a plan. */
public interface SearchRules {
  /** The arcs must be a valid plan, and hold every link that it pays for. */
  Lowering lowering(Arcs arcs);

  /**
   * Starts at a valid plan; {@code hints} are other powers that the moves should be able to reach.
   */
  Annealed annealed(Network network, double[] powers, double[] hints, Deadline deadline);
}
