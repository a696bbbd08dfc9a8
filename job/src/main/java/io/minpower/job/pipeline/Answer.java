package io.minpower.job.pipeline;

import io.minpower.job.model.NetworkData;
import io.minpower.job.result.AssignmentRow;
import io.minpower.job.words.Words;
import io.minpower.solver.Minimize;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.Solution;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A solution, and the plan that it makes. */
public record Answer(Plan plan, Solution solution) {
  Answer(NetworkData network, Options options, Solution solution, Progress progress) {
    this(new Plan(network, options, solution.powers(), progress::stopped), solution);
  }

  public NetworkData network() {
    return plan.network();
  }

  public Options options() {
    return plan.options();
  }

  /** The spanning tree's assignment, where that is a plan. */
  public Optional<Plan> tree() {
    return plan.hasDemands()
        ? Optional.empty()
        : Optional.of(new Plan(network(), options(), solution.mstPowers()));
  }

  /** A power with its unit, if it has one. */
  public String power(double value) {
    return Words.number(value)
        + (options().radio().isEmpty()
            ? ""
            : options().minimize() == Minimize.CURRENT ? " mA" : " mW");
  }

  /** Each node's setting, made as it is asked for. */
  public List<AssignmentRow> nodes(String runId) {
    return new AbstractList<>() {
      @Override
      public AssignmentRow get(int node) {
        OptionalDouble range = plan.range(node);
        return new AssignmentRow(
            runId,
            network().ids().get(node),
            plan.power(node),
            range.isPresent() ? range.getAsDouble() : null,
            options().radio().isEmpty() ? null : plan.dbm(node));
      }

      @Override
      public int size() {
        return network().ids().size();
      }
    };
  }
}
