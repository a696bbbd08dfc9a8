package io.minpower.job.pipeline;

import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.job.words.Words;
import io.minpower.solver.Breach;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Whether a plan that somebody else made serves its demands, in words. */
public final class BreachWords {
  private BreachWords() {}

  /** What a valid plan is. */
  public static String served(Plan plan) {
    Options options = plan.options();
    String connected =
        plan.isTwoWay()
            ? (plan.hasGateways()
                ? "connected to the gateways by two-way links"
                : "connected by two-way links")
            : (plan.hasGateways() ? "connected to and from the gateways" : "strongly connected");
    return connected
        + (options.perIsland() ? " within each island" : "")
        + options.maxHops().stream()
            .mapToObj(hops -> " in at most " + Words.count(hops, "hop"))
            .findFirst()
            .orElse("");
  }

  private static Optional<Breach> breach(Plan plan, Options options) {
    return Solver.breach(
        plan.network().instance(),
        options,
        IntStream.range(0, plan.network().ids().size()).mapToDouble(plan::power).toArray());
  }

  /** A demand that is not served; empty if all are. */
  public static Optional<String> of(Plan plan) {
    return breach(plan, plan.options())
        .map(
            breach ->
                of(breach, plan.network(), plan.options())
                    + ((breach.hops().isEmpty() && needsClients(plan))
                        ? "; the plan routes through a client, which does not relay"
                        : ""));
  }

  static String of(Breach breach, NetworkData network, Options options) {
    IntFunction<String> id = node -> "node " + network.named(node);
    IntFunction<String> name =
        node -> options.node(node).gateway() ? "any gateway" : id.apply(node);
    if (breach.hops().isPresent()) {
      return "the shortest route from %s to %s has %s"
          .formatted(
              name.apply(breach.from()),
              name.apply(breach.to()),
              Words.count(breach.hops().getAsInt(), "hop"));
    }
    return (breach.lost().isPresent()
            ? "if " + id.apply(breach.lost().getAsInt()) + " fails, "
            : "")
        + (options.node(breach.from()).gateway()
            ? "no gateway can reach "
            : id.apply(breach.from()) + " cannot reach ")
        + name.apply(breach.to());
  }

  private static boolean needsClients(Plan plan) {
    List<Node> nodes = plan.options().nodes();
    return !nodes.stream().allMatch(Node::relays)
        && breach(
                plan,
                plan.options().withNodes(nodes.stream().map(node -> node.withRelay(true)).toList()))
            .isEmpty();
  }
}
