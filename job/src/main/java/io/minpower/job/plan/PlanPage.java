package io.minpower.job.plan;

import static java.util.Objects.requireNonNull;

import io.minpower.job.export.Templates;
import io.minpower.job.export.Verdict;
import io.minpower.job.model.Answer;
import io.minpower.job.model.Plan;
import io.minpower.job.pipeline.Run;
import io.minpower.job.result.Outcome;
import io.minpower.job.result.Versions;
import io.minpower.job.sweep.Axes;
import io.minpower.job.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** One run as a page that needs no other file, from the template plan.html. */
final class PlanPage {

  private static final Templates TEMPLATES = new Templates(PlanPage.class);
  private static final String MAP_LIBRARY =
      "/META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet";

  private final Study study;
  private final Run.Done done;
  private final Map<String, Object> model = new HashMap<>();

  private PlanPage(Study study) {
    this.study = study;
    done = study.done;
  }

  static String of(Study study, PlanFiles.Commands commands) {
    return new PlanPage(study).render(commands);
  }

  /** So that no line breaks after a flag's dashes. */
  private static Map<String, Object> words(String command) {
    return Map.of("words", List.of(command.split(" (?=--)", -1)));
  }

  private String render(PlanFiles.Commands commands) {
    done.answer().ifPresentOrElse(this::planned, this::failed);
    model.put("assumed", study.plan.isPresent());
    study.plan.ifPresent(
        plan -> model.put("assumptions", PlanWords.assumptions(plan, study.run.setting())));
    List<String> warnings = new ArrayList<>(study.notes);
    try {
      study.scene.ifPresent(scene -> model.put("data", MapData.of(scene)));
    } catch (OutOfMemoryError e) {
      warnings.add(Scene.NO_MEMORY);
    }
    model.put("command", words(commands.plan()));
    done.answer().ifPresent(answer -> model.put("check", words(commands.verify())));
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

  private void planned(Answer answer) {
    Plan plan = answer.plan();
    model.put("planned", true);
    model.put("headline", PlanWords.headline(answer));
    model.put("verdict", PlanWords.verdict(answer, done.row().figures()));
    model.put("unit", Plan.unit(plan.options()));
    Alternatives.Costs costs = study.costs.orElseThrow();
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

  private void failed() {
    String cause = done.row().error().replace(done.row().instance() + ": ", "");
    boolean late = done.row().outcome().status() == Outcome.Status.TIME_LIMIT;
    model.put("headline", late ? "No plan was found in the time." : "No plan could be made.");
    String why = StringUtils.capitalize(cause) + (late ? "; give a longer --time-limit." : ".");
    model.put("verdict", List.of(new PlanWords.Line("Why", why, false, List.of())));
    int islands = study.scene.map(Scene::shortfall).map(own -> own.islands().count()).orElse(1);
    if (islands > 1 && !study.run.setting().get(Axes.PER_ISLAND)) {
      model.put("apart", true);
      model.put(
          "headline",
          "There is no plan: even at full power, the nodes fall into "
              + Words.count(islands, "island")
              + ".");
    }
  }
}
