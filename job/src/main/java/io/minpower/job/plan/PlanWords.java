package io.minpower.job.plan;

import io.minpower.job.export.LevelLines;
import io.minpower.job.export.LossWords;
import io.minpower.job.export.Verdict;
import io.minpower.job.export.WeakPoints;
import io.minpower.job.model.Answer;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.job.result.Figure;
import io.minpower.job.result.Figures;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Setting;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import io.minpower.solver.Survive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A plan's verdict and its assumptions, in plain words. */
final class PlanWords {
  private PlanWords() {}

  /** An entry of the page, with any remarks below it. */
  record Line(String name, String text, boolean good, List<String> notes) {
    Line(String name, String text) {
      this(name, text, true, List.of());
    }
  }

  static String headline(Answer answer) {
    int size = answer.network().ids().size();
    return answer
        .solution()
        .islands()
        .map(
            islands ->
                "Every node gets through within its island, but the "
                    + islands.count()
                    + " islands do not reach each other.")
        .orElse(
            size == 1
                ? "There is only one node, so it needs no link."
                : "Every one of the "
                    + Words.whole(size)
                    + " nodes"
                    + (answer.plan().hasGateways()
                        ? " gets through to a gateway, and back."
                        : " gets through to every other."));
  }

  static List<Line> verdict(Answer answer, Figures figures) {
    Plan plan = answer.plan();
    List<Line> lines = new ArrayList<>();
    int[] weak = plan.routes().weakPoints();
    lines.add(
        new Line("Failures", failures(plan, weak), weak.length == 0, WeakPoints.unavoidable(plan)));
    plan.longestRoute().ifPresent(route -> lines.add(new Line("Longest route", route + ".")));
    String saving = "";
    if (plan.options().radio().isPresent()) {
      double full = LevelLines.atLevel(plan, Integer.MAX_VALUE);
      saving =
          " with every node sending, "
              + Verdict.saving(figures.totalPower(), full)
              + " the "
              + brief(full, plan.options())
              + " of full power";
    }
    lines.add(new Line("Total power", brief(figures.totalPower(), plan.options()) + saving + "."));
    lines.add(
        new Line(
            "Optimality",
            figures.optimal()
                ? "Proven optimal: no plan meets these demands with less."
                : Double.isInfinite(figures.real(Figure.RATIO_TO_BOUND))
                    ? "No bound was found in the time. Give a longer --time-limit."
                    : "At most "
                        + Verdict.gap(figures.real(Figure.RATIO_TO_BOUND))
                        + " above the optimum. A longer --time-limit may narrow that."));
    return lines;
  }

  /** A power to four digits, with its unit. */
  static String brief(double power, Options options) {
    return Words.number(new BigDecimal(power).round(new MathContext(4)).doubleValue())
        + Plan.unit(options);
  }

  private static String failures(Plan plan, int[] weak) {
    if (weak.length == 0) {
      return "It still works if any one node fails"
          + (plan.hasGateways() ? ", gateways included." : ".");
    }
    return "It still works if any one node fails, except "
        + (weak.length == 1 ? "" : "these " + Words.whole(weak.length) + ": ")
        + plan.network().named(weak)
        + (plan.options().survive() == Survive.NODE
            ? "."
            : ". It was not planned to survive a failure.");
  }

  static List<Line> assumptions(Plan plan, Setting setting) {
    NetworkData network = plan.network();
    Options options = plan.options();
    List<Line> lines = new ArrayList<>();
    BiConsumer<String, String> add = (name, text) -> lines.add(new Line(name, text));
    long gateways = options.nodes().stream().filter(Node::gateway).count();
    long clients = options.nodes().stream().filter(node -> !node.relays()).count();
    add.accept(
        "Nodes",
        Words.count(network.ids().size(), "node")
            + (gateways == 0
                ? ", and no gateway. "
                : ", with " + Words.count(gateways, "gateway") + ". ")
            + (clients == 0
                ? "All relay."
                : Words.whole(clients) + (clients == 1 ? " does" : " do") + " not relay."));
    add.accept(
        "Demands",
        (plan.isTwoWay()
                ? "A link counts only if it works both ways."
                : "A link may work one way only, which suits no protocol that acknowledges packets.")
            + options.maxHops().stream()
                .mapToObj(
                    hops ->
                        " A route has at most "
                            + Words.count(hops, "hop")
                            + ", while no node has failed.")
                .findFirst()
                .orElse(" There is no hop limit."));
    options
        .radio()
        .ifPresentOrElse(
            radio -> {
              add.accept("Radio", radio(radio, options, setting));
              add.accept("Loss", loss(network, options, setting));
            },
            () ->
                add.accept(
                    "Radio",
                    "None was given, so a power is "
                        + (network.instance().usesKappa()
                            ? "a distance to the power " + Words.number(options.kappa())
                            : "a link's cost")
                        + ", and no setting of a device. Give --radio for levels in dBm."));
    return lines;
  }

  private static String radio(Radio radio, Options options, Setting setting) {
    return "%s at %s MHz. Unless a node's own columns say otherwise, it sends at up to %s and hears down to %s. A link needs a margin of %s dB above that."
            .formatted(
                name(setting.parameters().label(Axes.RADIO)),
                Words.number(radio.megahertz()),
                LevelLines.dbm(radio.dbm()[radio.dbm().length - 1]),
                LevelLines.dbm(radio.sensitivity()),
                Words.number(options.margin()))
        + Optional.ofNullable(setting.find(Axes.MAX_EIRP))
            .map(eirp -> " No node's EIRP is above " + LevelLines.dbm(eirp) + ".")
            .orElse("");
  }

  /** A file's label without its hash. */
  private static String name(String label) {
    return label.replaceFirst("@\\p{XDigit}+$", "");
  }

  private static String loss(NetworkData network, Options options, Setting setting) {
    if (network.shape() == NetworkData.Shape.MEASURED) {
      return (options.directed()
              ? "As measured, each direction by itself"
              : "As measured, in a pair's worse direction")
          + ". A pair that was not measured is no link. Fading and interference are left to the margin.";
    }
    String model = LossWords.of(setting, options).orElse("");
    return (model.isEmpty() ? "" : "By " + model + ". ")
        + setting
            .terrain()
            .map(
                label ->
                    "The hills are those of "
                        + BadInput.quote(name(label))
                        + ". An antenna without a height of its own is "
                        + Words.number(setting.get(Axes.HEIGHT))
                        + " m high. ")
            .orElse("")
        + "Any one link may lose more or less than that, which is what the margin is for. The command fit makes a model of your own measurements.";
  }
}
