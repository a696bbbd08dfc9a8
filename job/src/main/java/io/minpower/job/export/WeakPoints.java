package io.minpower.job.export;

import io.minpower.job.model.Plan;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Node;
import io.minpower.solver.Routes;
import io.minpower.solver.WeakPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Where an assignment that serves its demands is fragile or slow, as lines for a terminal. */
public final class WeakPoints {
  /** A larger network's are shown only if they are known already. */
  private static final int MOST_NODES = 5000;

  private WeakPoints() {}

  public static List<String> lines(Plan plan) {
    List<String> ids = plan.network().ids();
    if (ids.size() < 2 || (ids.size() > MOST_NODES && plan.options().hasTree())) {
      return List.of();
    }
    return lines(plan, plan.routes());
  }

  /** For the first few that remain in a plan that should survive a loss, why they do. */
  public static List<String> unavoidable(Plan plan) {
    return plan.unavoidable().stream().map(point -> unavoidable(point, plan)).toList();
  }

  private static String unavoidable(WeakPoint point, Plan plan) {
    List<String> ids = plan.network().ids();
    String cure =
        point.missingDb().isEmpty()
            ? (plan.hasGateways()
                    && plan.options().nodes().stream().filter(Node::gateway).count() == 1
                    && plan.node(point.node()).gateway())
                ? "it is the only gateway"
                : "there is no second route"
            // Rounded up, so that it is enough.
            : String.format(
                Locale.ROOT,
                "a second route lacks %.1f dB",
                Math.ceil(10 * point.missingDb().getAsDouble()) / 10);
    return "no power cures %s: %s. On it %s %s: %s"
        .formatted(
            BadInput.quote(ids.get(point.node())),
            cure,
            point.hanging().size() == 1 ? "hangs" : "hang",
            Words.count(point.hanging().size(), "node"),
            BadInput.quote(point.hanging().stream().map(ids::get).toList()));
  }

  private static List<String> lines(Plan plan, Routes routes) {
    List<String> ids = plan.network().ids();
    int[] weak = routes.weakPoints();
    String effect = plan.hasGateways() ? "cuts others off from the gateways" : "splits the network";
    IntFunction<String> end =
        node -> node == Routes.GATEWAY ? "a gateway" : BadInput.quote(ids.get(node));
    List<String> lines = new ArrayList<>();
    lines.add(
        "  weak points  "
            + (weak.length == 0
                ? "no single node's loss " + effect
                : Words.count(weak.length, "node")
                    + " whose loss "
                    + effect
                    + ": "
                    + BadInput.quote(Arrays.stream(weak).mapToObj(ids::get).toList())));
    unavoidable(plan).forEach(line -> lines.add("               " + line));
    routes
        .longest()
        .ifPresent(
            route ->
                lines.add(
                    "               the longest route has %s, from %s to %s"
                        .formatted(
                            Words.count(route.hops(), "hop"),
                            end.apply(route.from()),
                            end.apply(route.to()))));
    if (ids.size() <= MOST_NODES) {
      long oneWay = routes.oneWayLinks();
      lines.add(
          "               "
              + Words.count(oneWay, "one-way link")
              + (oneWay == 0
                  ? ""
                  : plan.isTwoWay()
                      ? ", not counted on"
                      : "; if packets are acknowledged, plan with --connectivity symmetric"));
    }
    return lines;
  }
}
