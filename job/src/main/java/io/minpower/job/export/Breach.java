package io.minpower.job.export;

import io.minpower.job.input.text.BadInput;
import io.minpower.job.pipeline.Plan;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import io.minpower.solver.method.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Whether a plan that somebody else made serves its demands, in words. */
public final class Breach {
  private Breach() {}

  /** What a valid plan is. */
  public static String served(Plan plan) {
    Problem problem = Problem.of(plan.options().connectivity());
    if (plan.hasGateways()) {
      return problem.countsOneWayLinks()
          ? "connected to and from the gateways"
          : "connected to the gateways by two-way links";
    }
    return problem.served() + (plan.options().perIsland() ? " within each island" : "");
  }

  private static Optional<Solver.Unreachable> gap(Plan plan, Options options) {
    return Solver.check(
        plan.network().instance(),
        options,
        IntStream.range(0, plan.network().ids().size()).mapToDouble(plan::power).toArray());
  }

  /** A demand that is not served; empty if all are. */
  public static Optional<String> of(Plan plan) {
    IntFunction<String> name =
        node ->
            plan.node(node).gateway()
                ? "any gateway"
                : "node " + BadInput.quote(plan.network().ids().get(node));
    return gap(plan, plan.options())
        .map(
            gap ->
                (plan.node(gap.from()).gateway()
                        ? "no gateway can reach "
                        : name.apply(gap.from()) + " cannot reach ")
                    + name.apply(gap.to())
                    + (needsClients(plan)
                        ? "; the plan routes through a client, which does not relay"
                        : ""));
  }

  private static boolean needsClients(Plan plan) {
    List<Node> nodes = plan.options().nodes();
    return !nodes.stream().allMatch(Node::relays)
        && gap(
                plan,
                plan.options().withNodes(nodes.stream().map(node -> node.withRelay(true)).toList()))
            .isEmpty();
  }
}
