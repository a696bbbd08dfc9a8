package io.minpower.job.report;

import static io.minpower.job.report.Tables.join;
import static io.minpower.job.report.Tables.table;

import io.minpower.job.result.Column;
import io.minpower.job.words.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The words and numbers that the report's template is filled with. */
final class PageModel {
  private static final int MOST_WORST = 10;

  /** A smaller gap would be shown as 0.00%. */
  private static final double SHOWN_GAP = 5e-5;

  private final Comparison comparison;
  private final Survey survey;
  private final ProblemColumns columns;

  PageModel(Comparison comparison) {
    this.comparison = comparison;
    survey = comparison.survey;
    columns = ProblemColumns.of(comparison.worst.stream().map(Comparison.Case::problem));
  }

  Map<String, Object> of(String source, List<List<String>> skipped, Map<String, String> pictures) {
    Map<String, Object> model = new HashMap<>();
    model.put("source", source);
    model.put("runs", Words.count(survey.runs, "run"));
    model.put("failed", survey.failed);
    model.put("timedOut", survey.timedOut);
    addDoubts(model, skipped);
    Map<String, Long> failures = comparison.inventory.failures;
    if (!failures.isEmpty()) {
      model.put(
          "failures",
          table(
              "failures",
              1,
              List.of("Instance and cause", "Runs"),
              failures.entrySet().stream()
                  .map(entry -> List.of(entry.getKey(), entry.getValue().toString()))));
    }
    long unlisted = survey.failed - failures.values().stream().mapToLong(runs -> runs).sum();
    if (unlisted > 0) {
      model.put("unlisted", Words.count(unlisted, "more run"));
    }
    List<MethodScores> scoreSets =
        comparison.scoreSets.stream().filter(scores -> scores.cases > 0).toList();
    model.put(
        "scoreSets", scoreSets.stream().map(scores -> new MethodScoresModel(scores).of()).toList());
    Optional<Map<String, Object>> costs = comparison.demandCosts.model();
    costs.ifPresent(own -> model.put("demandCosts", own));
    if (scoreSets.stream().anyMatch(scores -> scores.total()[0] > 0)
        || costs.filter(own -> own.containsKey("points")).isPresent()) {
      model.put("charted", true);
    }
    if (comparison.cases > 1 && comparison.worst.get(0).gap() >= SHOWN_GAP) {
      model.put("worst", worst());
    }
    if (!comparison.integrality.isEmpty()) {
      model.put("integrality", integrality());
    }
    if (!pictures.isEmpty()) {
      model.put("pictures", Map.of("each", pictures(pictures)));
    }
    model.put("parameters", parameters());
    return model;
  }

  private List<Map<String, String>> pictures(Map<String, String> addresses) {
    return comparison.worst.stream()
        .filter(each -> addresses.containsKey(each.picture()))
        .sorted(
            Comparator.comparing(Comparison.Case::instance).thenComparing(Comparison.Case::problem))
        .map(
            each ->
                Map.of(
                    "name", each.instance(), "address", addresses.getOrDefault(each.picture(), "")))
        .toList();
  }

  private void addDoubts(Map<String, Object> model, List<List<String>> skipped) {
    Inventory inventory = comparison.inventory;
    if (!inventory.warnings.isEmpty()) {
      model.put(
          "warnings",
          table(
              "warnings",
              2,
              List.of("Instance", "Note"),
              inventory.warnings.entrySet().stream()
                  .map(entry -> List.of(entry.getKey(), entry.getValue()))));
      model.put("warned", Words.count(inventory.warnedRuns, "run"));
    }
    if (!skipped.isEmpty()) {
      model.put(
          "skipped",
          table(
              "skipped",
              2,
              List.of("Path", "Reason"),
              skipped.stream().limit(Inventory.MOST_FAILURES)));
      model.put("skippedCount", Words.count(skipped.size(), "file"));
    }
  }

  private Map<String, Object> worst() {
    return table(
        "worst",
        2,
        join(
            List.of("Instance", "Best algorithm", "Nodes"),
            columns.headings(),
            List.of("Power", "Gap")),
        comparison.worst.stream()
            .limit(MOST_WORST)
            .filter(each -> each.gap() >= SHOWN_GAP)
            .map(this::cells));
  }

  private List<String> cells(Comparison.Case each) {
    return join(
        List.of(each.instance(), survey.label(each.variant()), Words.whole(each.nodes())),
        columns.labels(each.problem()),
        List.of(Words.number(each.power()), Words.percent(each.gap())));
  }

  private Map<String, Object> integrality() {
    return table(
        "integrality",
        1,
        List.of("Family", "Cases", "Mean", "Largest"),
        comparison.integrality.entrySet().stream()
            .map(
                entry -> {
                  double[] gaps = entry.getValue();
                  return List.of(
                      entry.getKey(),
                      Words.whole((long) gaps[0]),
                      Words.percent(gaps[1] / gaps[0]),
                      Words.percent(gaps[2]));
                }));
  }

  private Map<String, Object> parameters() {
    return table(
        "parameters",
        2,
        List.of("Parameter", "Values"),
        Inventory.LISTED.stream()
            .map(Column::name)
            .filter(name -> !comparison.inventory.valuesOf(name).isEmpty())
            .map(name -> List.of(name, listed(comparison.inventory.valuesOf(name)))));
  }

  private static String listed(Set<String> values) {
    String end = values.size() > Inventory.MOST_VALUES ? ", and more" : "";
    return values.stream().limit(Inventory.MOST_VALUES).collect(Collectors.joining(", ", "", end));
  }
}
