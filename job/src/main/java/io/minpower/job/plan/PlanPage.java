package io.minpower.job.plan;

import static java.util.Objects.requireNonNull;

import io.minpower.job.export.Templates;
import io.minpower.job.export.Verdict;
import io.minpower.job.input.raster.Ground;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import io.minpower.job.pipeline.Answer;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.Plan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.result.Outcome;
import io.minpower.job.result.Versions;
import io.minpower.job.sweep.Axes;
import io.minpower.solver.UnsolvableException;
import io.minpower.solver.work.Deadline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One run as a page that needs no other file, from the template plan.html. */
final class PlanPage {

  private static final Templates TEMPLATES = new Templates(PlanPage.class);
  private static final String MAP_LIBRARY =
      "/META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet";

  /** A larger network has no map and no table. */
  private static final int MOST_NODES = 10_000;

  /** The commands that made a plan and that check its settings, as they can be pasted. */
  record Commands(String plan, String verify) {}

  private final Run run;
  private final Run.Done done;
  private final Map<String, Object> model = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private final Commands commands;

  /** For the map. */
  private final Deadline deadline;

  PlanPage(Run run, Run.Done done, Commands commands, Deadline deadline) {
    this.run = run;
    this.done = done;
    this.commands = commands;
    this.deadline = deadline;
    warnings.addAll(run.notes());
    done.note().ifPresent(warnings::add);
    model.put("command", words(commands.plan));
  }

  /** So that no line breaks after a flag's dashes. */
  private static Map<String, Object> words(String command) {
    return Map.of("words", List.of(command.split(" (?=--)", -1)));
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /**
   * Adds the map, or a warning of why there is none. Returns the plan's links, if they were found
   * in time and the map needs them or they are wanted {@code anyway}.
   */
  Optional<MapLinks> draw(Plan plan, boolean anyway) {
    boolean small = plan.network().ids().size() <= MOST_NODES;
    Optional<MapLinks> links = Optional.empty();
    try {
      links = (small || anyway) ? MapLinks.of(plan, anyway, deadline) : links;
      if (small && links.filter(MapLinks::areHeld).isPresent()) {
        map(plan, links.get());
      } else {
        warn(
            "a map is drawn for up to "
                + Words.count(MOST_NODES, "node")
                + " and "
                + Words.count(MapLinks.MOST_HELD / 2, "two-way link")
                + ", and this network has more");
      }
    } catch (Deadline.Reached e) {
      warn("the links were not drawn in the time; give a longer --time-limit");
    } catch (OutOfMemoryError e) {
      warn("the links were not drawn in this memory; raise MINPOWER_MEMORY");
    }
    return links;
  }

  /** Of a run that has an answer. */
  String ofPlan(BooleanSupplier interrupted) {
    planned(done.answer().orElseThrow(), interrupted);
    return render();
  }

  /** Of a run that has none. */
  String ofFailure(int threads, boolean interrupted) {
    failed(threads, interrupted);
    return render();
  }

  private String render() {
    String instance = done.row().instance();
    model.put("name", instance.substring(instance.lastIndexOf('/') + 1));
    model.put("version", Versions.PRODUCT_VERSION);
    model.put("warned", !warnings.isEmpty());
    model.put("warnings", warnings);
    model.put("style", TEMPLATES.resource("plan.css"));
    if (model.containsKey("data")) {
      model.put("mapStyle", TEMPLATES.resource(MAP_LIBRARY + ".css"));
      model.put(
          "scripts",
          Stream.of(
                  MAP_LIBRARY + ".js",
                  "network.js",
                  "details.js",
                  "map.js",
                  "pointer.js",
                  "table.js")
              .map(TEMPLATES::resource)
              .toList());
    }
    return TEMPLATES.render("plan.html", model);
  }

  private void planned(Answer answer, BooleanSupplier interrupted) {
    Plan plan = answer.plan();
    model.put("planned", true);
    model.put("headline", PlanWords.headline(answer));
    model.put("verdict", PlanWords.verdict(answer, done.row().figures()));
    model.put("check", words(commands.verify));
    model.put("unit", PlanWords.brief(0, plan.options()).substring(1));
    Optional.ofNullable(done.row().outcome().error()).ifPresent(warnings::add);
    describe(plan);
    Alternatives.Costs costs = new Alternatives(answer, interrupted).solve();
    model.put("seconds", Words.number(costs.seconds()));
    costs.leastHops().ifPresent(hops -> model.put("leastHops", Words.count(hops, "hop")));
    model.put("costs", costs.rows().stream().map(row -> cost(row, costs.rows().get(0))).toList());
  }

  private static Map<String, Object> cost(CostRow row, CostRow planned) {
    CostRow.Found found = row.found();
    if (found == null) {
      return Map.of("change", row.change(), "flags", row.flags(), "failure", row.failure());
    }
    double power = requireNonNull(planned.found()).power();
    double more = power == 0 ? 0 : found.power() / power - 1;
    return Map.of(
        "change",
        row.change()
            + (found.islands() > 1 ? ", in " + Words.count(found.islands(), "island") : ""),
        "flags",
        row.flags(),
        "total",
        PlanWords.brief(found.power(), row.options()),
        "more",
        row.equals(planned)
            ? ""
            : String.format(Locale.ROOT, "%+,.1f%%", Math.abs(more) < 5e-4 ? 0 : 100 * more),
        "weak",
        Words.whole(found.weakPoints()),
        "hops",
        found.hops().map(Words::whole).orElse(""),
        "gap",
        row.isOptimal()
            ? "0, proven"
            : row.lowerBound() == 0
                ? "not known"
                : "at most " + Verdict.gap(found.power() / row.lowerBound()));
  }

  private void failed(int threads, boolean interrupted) {
    String cause = done.row().error().replace(done.row().instance() + ": ", "");
    boolean late = done.row().outcome().status() == Outcome.Status.TIME_LIMIT;
    model.put("headline", late ? "No plan was found in the time." : "No plan could be made.");
    model.put(
        "verdict",
        List.of(
            PlanWords.line(
                "Why",
                cause.substring(0, 1).toUpperCase(Locale.ROOT)
                    + cause.substring(1)
                    + (late ? "; give a longer --time-limit." : "."),
                false)));
    if (interrupted) {
      return;
    }
    EquippedNetwork equipped = run.equipped().orElseThrow();
    try {
      Plan full =
          Plan.atFullPower(
              equipped.placed(run.setting()).network(), equipped.options(run.setting(), threads));
      describe(full);
      draw(full, false);
    } catch (BadInput | IllegalArgumentException | UnsolvableException unfit) {
      // The verdict has told of it, and the nodes have no links to show.
    }
  }

  private void describe(Plan plan) {
    model.put("assumed", true);
    model.put("assumptions", PlanWords.assumptions(plan.network(), plan.options(), run.setting()));
  }

  private void map(Plan plan, MapLinks links) {
    Gaps gaps = done.answer().isPresent() ? null : Gaps.of(plan, links, deadline);
    Ground ground = run.equipped().orElseThrow().placed(run.setting()).ground().orElse(null);
    model.put(
        "data",
        MapData.of(
            new MapData.Scene(
                plan,
                links,
                gaps,
                ground,
                run.setting().get(Axes.HEIGHT),
                gaps == null ? run.commands(plan) : List.of()),
            warnings::add));
    if (gaps != null && gaps.count() > 1 && !run.setting().get(Axes.PER_ISLAND)) {
      model.put("apart", true);
      model.put(
          "headline",
          "There is no plan: even at full power, the nodes fall into "
              + Words.count(gaps.count(), "island")
              + ".");
    }
  }
}
