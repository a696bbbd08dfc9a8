package io.minpower.job.report;

import static io.minpower.job.report.Tables.join;
import static io.minpower.job.report.Tables.table;
import static java.util.Objects.requireNonNull;

import io.minpower.job.sweep.Axis;
import io.minpower.job.words.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words and numbers of the report's sections on one {@link MethodScores}. */
final class MethodScoresModel {
  private static final int MOST_ROWS = 500;
  private static final Comparator<MethodScores.Group> BY_FAMILY =
      Comparator.comparing(MethodScores.Group::family);
  private static final Comparator<MethodScores.Group> BY_SIZE =
      Comparator.comparingLong(MethodScores.Group::size);

  private final MethodScores scores;
  private final Survey survey;
  private final boolean tree;
  private final List<String> names;

  /** The same, with those that solved nothing. */
  private final List<String> tried;

  private final double[] total;
  private final ProblemColumns columns;

  /** Begins the ids of its tables and charts. */
  private final String prefix;

  MethodScoresModel(MethodScores scores) {
    this.scores = scores;
    survey = scores.survey;
    tree = scores.kind.tree();
    prefix = (tree ? "" : "demands-") + (scores.kind.twoWay() ? "two-way-" : "");
    names = scores.variants.stream().map(survey::label).toList();
    tried = scores.tried.stream().map(survey::label).toList();
    total = scores.total();
    columns = ProblemColumns.of(scores.sums.keySet().stream().map(MethodScores.Group::problem));
  }

  Map<String, Object> of() {
    Map<String, Object> model = new HashMap<>();
    model.put("twoWay", scores.kind.twoWay());
    model.put("tree", tree);
    model.put("prefix", prefix);
    model.put(
        "links",
        (tree ? "" : ", under further demands")
            + (scores.kind.twoWay() ? ", with two-way links" : ""));
    model.put("overall", overall());
    if (tried.size() > 1) {
      model.put("duels", scores.duels.table(prefix + "duels", tried));
    }
    if (total[0] == 0) {
      model.put("incomparable", String.join("; ", names));
    } else {
      model.put("compared", compared());
    }
    return model;
  }

  private Map<String, Object> compared() {

    Map<String, Map<List<String>, double[]>> breakdowns = new LinkedHashMap<>();
    breakdowns.put("family", scores.by(BY_FAMILY, group -> List.of(group.family())));
    // Families may differ more than sizes do, so they are not mixed.
    breakdowns.put(
        "size",
        scores.by(
            BY_FAMILY.thenComparing(BY_SIZE),
            group -> List.of(group.family(), survey.sizeLabel(group.size()))));
    for (Axis<?> axis : columns.axes()) {
      breakdowns.put(
          axis.key(),
          scores.by(
              (a, b) -> axis.compare(a.problem().cell(axis), b.problem().cell(axis)),
              group -> List.of(group.problem().label(axis))));
    }
    int families = requireNonNull(breakdowns.get("family")).size();
    breakdowns
        .entrySet()
        .removeIf(
            entry -> entry.getValue().size() == (entry.getKey().equals("size") ? families : 1));
    Map<List<String>, double[]> detail =
        scores.by(
            BY_FAMILY.thenComparing(BY_SIZE).thenComparing(MethodScores.Group::problem),
            group ->
                join(
                    List.of(group.family(), survey.sizeLabel(group.size())),
                    columns.labels(group.problem())));
    Map<String, Object> model = new HashMap<>();
    model.put("common", Words.count((long) total[0], "case"));
    model.put("cases", Words.whole(scores.cases));

    model.put("breakdowns", breakdowns.entrySet().stream().map(this::breakdown).toList());
    model.put(
        "detail", means("by-all", join(List.of("Family", "Nodes"), columns.headings()), detail));
    model.put(
        "detailLimit", detail.size() > MOST_ROWS ? " (the first " + MOST_ROWS + " groups)" : "");
    model.put(
        "crossed",
        breakdowns.values().stream().allMatch(groups -> groups.size() < detail.size())
            && !breakdowns.isEmpty());
    model.put("rivals", names.size() > 1);
    model.put("sized", scores.times.get(0).size() > 1);
    model.put("chartData", Charts.json(scores, names, breakdowns));
    return model;
  }

  private Map<String, Object> overall() {
    return table(
        prefix + "overall",
        1,
        List.of(
            "Algorithm",
            tree ? "Saving over the tree" : "Total power",
            "Gap to the best bound",
            "Failed"),
        IntStream.range(0, tried.size())
            .mapToObj(
                own ->
                    List.of(
                        tried.get(own),
                        mean(total, own, 1),
                        mean(total, own, 2),
                        failures(total, own))));
  }

  private String failures(double[] sum, int variant) {
    return Words.whole((long) sum[scores.failures(variant)]);
  }

  private Map<String, Object> breakdown(Map.Entry<String, Map<List<String>, double[]>> by) {
    String key = by.getKey();
    List<String> headings =
        key.equals("size") ? List.of("Family", "Nodes") : List.of(ProblemColumns.heading(key));
    return Map.of("name", key, "means", means("by-" + key, headings, by.getValue()));
  }

  private String mean(double[] sum, int variant, int offset) {
    if (sum[0] == 0 || variant >= names.size()) {
      return "-";
    }
    double mean = sum[offset + 2 * variant] / sum[0];
    return (offset == 1 && !tree) ? Words.number(mean) : Words.percent(mean);
  }

  private Map<String, Object> means(
      String id, List<String> keys, Map<List<String>, double[]> groups) {
    List<String> header = join(keys, List.of("Cases"));
    Stream.of(tree ? " saving" : " power", " gap")
        .forEach(measure -> names.forEach(name -> header.add(name + measure)));
    List<Integer> failing =
        IntStream.range(0, tried.size())
            .filter(variant -> total[scores.failures(variant)] > 0)
            .boxed()
            .toList();
    failing.forEach(variant -> header.add(tried.get(variant) + " failed"));
    return table(
        prefix + id,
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
                  failing.forEach(variant -> cells.add(failures(group.getValue(), variant)));
                  return cells;
                }));
  }
}
