package io.minpower.job.model;

import io.minpower.job.words.Words;
import io.minpower.solver.Options;
import io.minpower.solver.Solution;
import java.util.Optional;

/**
 * A solution, and the plan that it makes.
 *
 * @param seconds without reading; with the tree and the final check
 */
public record Answer(Plan plan, Solution solution, double seconds) {

  public NetworkData network() {
    return plan.network();
  }

  public Options options() {
    return plan.options();
  }

  /** The spanning tree's assignment, where that is a plan. */
  public Optional<Plan> tree() {
    return !options().hasTree()
        ? Optional.empty()
        : Optional.of(new Plan(network(), options(), solution.mstPowers()));
  }

  /** A power with its unit, if it has one. */
  public String power(double value) {
    return Words.number(value) + Plan.unit(options());
  }
}
