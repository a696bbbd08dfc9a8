package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.text.Words;
import io.minpower.job.result.Column;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words and numbers that the report's template is filled with. */
final class PageModel {
  private static final int MOST_ROWS = 500;
  private static final int MOST_WORST = 10;

  /** A smaller gap would be shown as 0.00%. */
  private static final double SHOWN_GAP = 5e-5;

  private static final Comparator<Comparison.Group> BY_FAMILY =
      Comparator.comparing(Comparison.Group::family);
  private static final Comparator<Comparison.Group> BY_SIZE =
      Comparator.comparingLong(Comparison.Group::size);

  private final Comparison comparison;
  private final Survey survey;
  private final List<String> names;

  /** The axes on which the cases have values worth a column. */
  private final List<Axis<?>> axes;

  PageModel(Comparison comparison) {
    this.comparison = comparison;
    survey = comparison.survey;
    names = survey.variants().stream().map(survey::label).toList();
    List<Parameters> problems =
        Stream.concat(
                comparison.sums.keySet().stream().map(Comparison.Group::problem),
                comparison.worst.stream().map(Comparison.Case::problem))
            .distinct()
            .toList();
    axes =
        Axes.of(Axis.Role.PROBLEM).stream()
            .filter(axis -> problems.stream().anyMatch(problem -> !problem.isAsFormerly(axis)))
            .toList();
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
    if (!comparison.sums.isEmpty()) {
      model.put("compared", compared());
    } else if (comparison.cases > 0) {
      model.put("incomparable", String.join("; ", names));
    }
    if (comparison.cases > 1 && comparison.worst.get(0).gap() >= SHOWN_GAP) {
      model.put("worst", worst());
    }
    if (!comparison.integrality.isEmpty()) {
      model.put("integrality", integrality());
    }
    if (!pictures.isEmpty()) {
      model.put(
          "pictures",
          Map.of(
              "each",
              comparison.worst.stream()
                  .filter(each -> pictures.containsKey(each.picture()))
                  .sorted(
                      Comparator.comparing(Comparison.Case::instance)
                          .thenComparing(Comparison.Case::problem))
                  .map(
                      each ->
                          Map.of(
                              "name",
                              each.instance(),
                              "address",
                              requireNonNull(pictures.get(each.picture()))))
                  .toList()));
    }
    model.put("parameters", parameters());
    return model;
  }

  private void addDoubts(Map<String, Object> model, List<List<String>> skipped) {
    Inventory inventory = comparison.inventory;
    if (!inventory.warnings.isEmpty()) {
      model.put(
          "warnings",
          table(
              "warnings",
              2,
              List.of("Instance", "Warning"),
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

  private Map<String, Object> compared() {
    double[] total = requireNonNull(comparison.by(BY_SIZE, group -> List.of()).get(List.of()));
    Map<String, Map<List<String>, double[]>> breakdowns = new LinkedHashMap<>();
    breakdowns.put("family", comparison.by(BY_FAMILY, group -> List.of(group.family())));
    // Families may differ more than sizes do, so they are not mixed.
    breakdowns.put(
        "size",
        comparison.by(
            BY_FAMILY.thenComparing(BY_SIZE),
            group -> List.of(group.family(), survey.sizeLabel(group.size()))));
    for (Axis<?> axis : axes) {
      breakdowns.put(
          axis.key(),
          comparison.by(
              (a, b) -> axis.compare(a.problem().cell(axis), b.problem().cell(axis)),
              group -> List.of(group.problem().label(axis))));
    }
    int families = requireNonNull(breakdowns.get("family")).size();
    breakdowns
        .entrySet()
        .removeIf(
            entry -> entry.getValue().size() == (entry.getKey().equals("size") ? families : 1));
    Map<List<String>, double[]> detail =
        comparison.by(
            BY_FAMILY.thenComparing(BY_SIZE).thenComparing(Comparison.Group::problem),
            group ->
                join(
                    List.of(group.family(), survey.sizeLabel(group.size())),
                    labels(group.problem())));
    return Map.of(
        "common",
        Words.count((long) total[0], "case"),
        "cases",
        Words.whole(comparison.cases),
        "overall",
        table(
            "overall",
            1,
            List.of("Algorithm", "Saving over the tree", "Gap to the best bound"),
            IntStream.range(0, names.size())
                .mapToObj(
                    variant ->
                        List.of(
                            names.get(variant), mean(total, variant, 1), mean(total, variant, 2)))),
        "breakdowns",
        breakdowns.entrySet().stream()
            .map(
                entry ->
                    Map.of(
                        "name",
                        entry.getKey(),
                        "means",
                        means(
                            "by-" + entry.getKey(),
                            entry.getKey().equals("size")
                                ? List.of("Family", "Nodes")
                                : List.of(heading(entry.getKey())),
                            entry.getValue())))
            .toList(),
        "detail",
        means("by-all", join(List.of("Family", "Nodes"), headings()), detail),
        "detailLimit",
        detail.size() > MOST_ROWS ? " (the first " + MOST_ROWS + " groups)" : "",
        "crossed",
        breakdowns.size() > 1,
        "rivals",
        names.size() > 1,
        "sized",
        comparison.times.get(0).size() > 1,
        "chartData",
        Charts.json(comparison, names, breakdowns));
  }

  private static String mean(double[] sum, int variant, int offset) {
    return Words.percent(sum[offset + 2 * variant] / sum[0]);
  }

  private Map<String, Object> means(
      String id, List<String> keys, Map<List<String>, double[]> groups) {
    List<String> header = join(keys, List.of("Cases"));
    Stream.of(" saving", " gap")
        .forEach(measure -> names.forEach(name -> header.add(name + measure)));
    return table(
        id,
        keys.size(),
        header,
        groups.entrySet().stream()
            .limit(MOST_ROWS)
            .map(
                group -> {
                  List<String> cells =
                      join(group.getKey(), List.of(Words.whole((long) group.getValue()[0])));
                  for (int offset = 1; offset <= 2; offset++) {
                    for (int variant = 0; variant < names.size(); variant++) {
                      cells.add(mean(group.getValue(), variant, offset));
                    }
                  }
                  return cells;
                }));
  }

  private Map<String, Object> worst() {
    return table(
        "worst",
        2,
        join(
            join(List.of("Instance", "Best algorithm", "Nodes"), headings()),
            List.of("Power", "Gap")),
        comparison.worst.stream()
            .limit(MOST_WORST)
            .filter(each -> each.gap() >= SHOWN_GAP)
            .map(
                each ->
                    join(
                        join(
                            List.of(
                                each.instance(),
                                names.get(each.variant()),
                                Words.whole(each.nodes())),
                            labels(each.problem())),
                        List.of(Words.number(each.power()), Words.percent(each.gap())))));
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
            .map(
                name -> {
                  Set<String> values = comparison.inventory.valuesOf(name);
                  return List.of(
                      name,
                      values.stream()
                          .limit(Inventory.MOST_VALUES)
                          .collect(
                              Collectors.joining(
                                  ", ",
                                  "",
                                  values.size() > Inventory.MOST_VALUES ? ", and more" : "")));
                }));
  }

  private List<String> headings() {
    return axes.stream().map(axis -> heading(axis.key())).toList();
  }

  private List<String> labels(Parameters problem) {
    return axes.stream().map(problem::label).toList();
  }

  private static String heading(String key) {
    return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1);
  }

  private static List<String> join(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** For the template table.html. The columns after the first {@code textColumns} hold numbers. */
  private static Map<String, Object> table(
      String id, int textColumns, List<String> header, Stream<List<String>> rows) {
    return Map.of(
        "id",
        id,
        "header",
        cells(header, textColumns),
        "rows",
        rows.map(row -> Map.of("cells", cells(row, textColumns))).toList());
  }

  private static List<Map<String, Object>> cells(List<String> texts, int textColumns) {
    return IntStream.range(0, texts.size())
        .mapToObj(
            column ->
                Map.<String, Object>of("text", texts.get(column), "number", column >= textColumns))
        .toList();
  }
}
