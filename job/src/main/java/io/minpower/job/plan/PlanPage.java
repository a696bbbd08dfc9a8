package io.minpower.job.plan;

import io.minpower.job.export.Templates;
import io.minpower.job.export.Verdict;
import io.minpower.job.input.raster.Ground;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import io.minpower.job.pipeline.Answer;
import io.minpower.job.pipeline.Plan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.pipeline.Site;
import io.minpower.job.result.Versions;
import io.minpower.job.sweep.Axes;
import io.minpower.solver.Routes;
import io.minpower.solver.Solution;
import io.minpower.solver.UnsolvableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run as a page that needs no other file, from the template plan.html. */
final class PlanPage {
  /** How every such page starts. */
  static final String START = "<!DOCTYPE html>\n<html lang=\"en\" class=\"minpower-plan\">";

  private static final Templates TEMPLATES = new Templates(PlanPage.class);
  private static final String MAP_LIBRARY =
      "/META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet";

  /** A larger network has no map and no table. */
  private static final int MOST_NODES = 10_000;

  private static final int MOST_LINKS = 500_000;

  private final Run run;
  private final Run.Done done;
  private final Map<String, Object> model = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  PlanPage(Run run, Run.Done done) {
    this.run = run;
    this.done = done;
    warnings.addAll(run.warnings());
    done.warning().ifPresent(warnings::add);
  }

  /** {@code check} is the command that verifies the plan. */
  String render(String check, int threads, BooleanSupplier interrupted) {
    String instance = done.row().instance();
    model.put("name", instance.substring(instance.lastIndexOf('/') + 1));
    model.put("version", Versions.PRODUCT_VERSION);
    done.answer()
        .ifPresentOrElse(
            answer -> planned(answer, check, interrupted),
            () -> failed(threads, interrupted.getAsBoolean()));
    model.put("warned", !warnings.isEmpty());
    model.put("warnings", warnings);
    model.put("style", TEMPLATES.resource("plan.css"));
    if (model.containsKey("data")) {
      model.put("mapStyle", TEMPLATES.resource(MAP_LIBRARY + ".css"));
      model.put(
          "scripts",
          Stream.of(MAP_LIBRARY + ".js", "network.js", "details.js", "map.js", "table.js")
              .map(TEMPLATES::resource)
              .toList());
    }
    return TEMPLATES.render("plan.html", model);
  }

  private void planned(Answer answer, String check, BooleanSupplier interrupted) {
    Plan plan = answer.plan();
    model.put("planned", true);
    model.put("headline", PlanWords.headline(answer));
    model.put("verdict", PlanWords.verdict(answer, done.row().figures()));
    model.put("check", check);
    model.put("unit", PlanWords.brief(0, plan.options()).substring(1));
    Optional.ofNullable(done.row().outcome().error()).ifPresent(warnings::add);
    describe(plan);
    int longest = plan.routes().flatMap(Routes::longest).map(Routes.Route::hops).orElse(0);
    List<Alternatives.Row> rows =
        new ArrayList<>(
            List.of(new Alternatives.Row("This plan", plan.options(), answer.solution(), "")));
    rows.addAll(new Alternatives(plan, interrupted).solve(longest));
    model.put("seconds", Words.number(Alternatives.seconds(plan.options())));
    model.put("costs", rows.stream().map(row -> cost(row, answer)).toList());
    links(plan).ifPresent(links -> map(plan, links, null));
  }

  private static Map<String, Object> cost(Alternatives.Row row, Answer answer) {
    Solution planned = answer.solution();
    Solution own = row.solution();
    if (own == null) {
      return Map.of("change", row.change(), "failure", row.failure());
    }
    Optional<Routes> routes = new Plan(answer.network(), row.options(), own.powers()).routes();
    double more = planned.totalPower() == 0 ? 0 : own.totalPower() / planned.totalPower() - 1;
    return Map.of(
        "change",
        row.change(),
        "total",
        PlanWords.brief(own.totalPower(), row.options()),
        "more",
        own.equals(planned)
            ? ""
            : String.format(Locale.ROOT, "%+,.1f%%", Math.abs(more) < 5e-4 ? 0 : 100 * more),
        "weak",
        routes.map(found -> Words.whole(found.weakPoints().length)).orElse(""),
        "hops",
        routes.flatMap(Routes::longest).map(route -> Words.whole(route.hops())).orElse(""),
        "gap",
        own.optimal()
            ? "0, proven"
            : "at most " + Verdict.gap(own.totalPower() / own.lowerBound()));
  }

  private void failed(int threads, boolean interrupted) {
    String cause = done.row().error().replace(done.row().instance() + ": ", "");
    model.put("headline", "There is no plan.");
    model.put(
        "verdict",
        List.of(
            Map.of(
                "name",
                "Why",
                "text",
                cause.substring(0, 1).toUpperCase(Locale.ROOT) + cause.substring(1) + ".",
                "good",
                false)));
    if (interrupted) {
      return;
    }
    Site site = run.site().orElseThrow();
    try {
      Plan full =
          Plan.atFullPower(
              site.placed(run.setting()).network(), site.options(run.setting(), threads));
      describe(full);
      links(full)
          .ifPresent(
              links -> {
                Gaps gaps = Gaps.of(full, links);
                map(full, links, gaps);
                model.put("apart", gaps.count() > 1);
                if (gaps.count() > 1) {
                  model.put(
                      "headline",
                      "There is no plan: even at full power, the nodes fall into "
                          + Words.count(gaps.count(), "island")
                          + ".");
                }
              });
    } catch (BadInput | IllegalArgumentException | UnsolvableException unfit) {
      // The verdict has told of it, and the nodes have no links to show.
    }
  }

  private void describe(Plan plan) {
    model.put("assumed", true);
    model.put("assumptions", PlanWords.assumptions(plan.network(), plan.options(), run.setting()));
  }

  private Optional<List<Link>> links(Plan plan) {
    Optional<List<Link>> links =
        plan.network().ids().size() <= MOST_NODES ? Link.of(plan, MOST_LINKS) : Optional.empty();
    if (links.isEmpty()) {
      warnings.add(
          "a map is drawn for up to "
              + Words.count(MOST_NODES, "node")
              + " and "
              + Words.count(MOST_LINKS, "link")
              + ", and this network has more");
    }
    return links;
  }

  private void map(Plan plan, List<Link> links, @Nullable Gaps gaps) {
    Ground ground = run.site().orElseThrow().placed(run.setting()).ground().orElse(null);
    model.put(
        "data",
        MapData.of(
            new MapData.Scene(plan, links, gaps, ground, run.setting().get(Axes.HEIGHT)),
            warnings::add));
  }
}
