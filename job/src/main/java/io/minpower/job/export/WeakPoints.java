package io.minpower.job.export;

import io.minpower.job.model.Plan;
import io.minpower.job.words.Words;
import io.minpower.solver.Node;
import io.minpower.solver.WeakPoint;
import java.util.ArrayList;
import java.util.List;

/** Where an assignment that serves its demands is fragile or slow, as lines for a terminal. */
public final class WeakPoints {
  /** A larger network's are shown only if they are known already. */
  private static final int MOST_NODES = 5000;

  private static final String INDENT = " ".repeat(15);

  private WeakPoints() {}

  public static List<String> lines(Plan plan) {
    int size = plan.network().ids().size();
    if (size < 2 || (size > MOST_NODES && plan.options().hasTree())) {
      return List.of();
    }
    int[] weak = plan.routes().weakPoints();
    String effect = plan.hasGateways() ? "cuts others off from the gateways" : "splits the network";
    List<String> lines = new ArrayList<>();
    lines.add(
        "  weak points  "
            + (weak.length == 0
                ? "no single node's failure " + effect
                : "%s whose failure %s: %s"
                    .formatted(
                        Words.count(weak.length, "node"), effect, plan.network().named(weak))));
    unavoidable(plan).forEach(line -> lines.add(INDENT + line));
    plan.longestRoute().ifPresent(route -> lines.add(INDENT + "the longest route has " + route));
    if (size <= MOST_NODES) {
      long oneWay = plan.routes().oneWayLinks();
      String remark =
          plan.isTwoWay()
              ? ", not counted on"
              : "; if packets are acknowledged, plan with --connectivity symmetric";
      lines.add(INDENT + Words.count(oneWay, "one-way link") + (oneWay == 0 ? "" : remark));
    }
    return lines;
  }

  /** For the first few that remain in a plan that should survive a node's failure, why they do. */
  public static List<String> unavoidable(Plan plan) {
    return plan.unavoidable().stream().map(point -> unavoidable(point, plan)).toList();
  }

  private static String unavoidable(WeakPoint point, Plan plan) {
    boolean onlyGateway =
        plan.node(point.node()).gateway()
            && plan.options().nodes().stream().filter(Node::gateway).count() == 1;
    String why =
        point.missingDb().isPresent()
            ? "a second route lacks " + Words.enough(point.missingDb().getAsDouble()) + " dB"
            : onlyGateway ? "it is the only gateway" : "there is no second route";
    return "if %s fails, %s cut off even at full power, since %s: %s"
        .formatted(
            plan.network().named(point.node()),
            Words.count(point.hanging().size(), "node")
                + (point.hanging().size() == 1 ? " is" : " are"),
            why,
            plan.network().named(point.hanging().stream().mapToInt(node -> node).toArray()));
  }
}
