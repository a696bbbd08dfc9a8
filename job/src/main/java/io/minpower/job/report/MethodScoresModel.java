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

  private final MethodScores contest;
  private final Survey survey;
  private final boolean tree;
  private final List<String> names;
  private final ProblemColumns columns;

  /** Begins the ids of its tables and charts. */
  private final String prefix;

  MethodScoresModel(MethodScores contest) {
    this.contest = contest;
    survey = contest.survey;
    tree = contest.kind.tree();
    prefix = (tree ? "" : "demands-") + (contest.kind.twoWay() ? "two-way-" : "");
    names = contest.variants.stream().map(survey::label).toList();
    columns = ProblemColumns.of(contest.sums.keySet().stream().map(MethodScores.Group::problem));
  }

  Map<String, Object> of() {
    Map<String, Object> model = new HashMap<>();
    model.put("twoWay", contest.kind.twoWay());
    model.put("tree", tree);
    model.put("prefix", prefix);
    model.put(
        "links",
        (tree ? "" : ", under further demands")
            + (contest.kind.twoWay() ? ", with two-way links" : ""));
    if (contest.sums.isEmpty()) {
      model.put("incomparable", String.join("; ", names));
    } else {
      model.put("compared", compared());
    }
    return model;
  }

  private Map<String, Object> compared() {
    double[] total = requireNonNull(contest.by(BY_SIZE, group -> List.of()).get(List.of()));
    Map<String, Map<List<String>, double[]>> breakdowns = new LinkedHashMap<>();
    breakdowns.put("family", contest.by(BY_FAMILY, group -> List.of(group.family())));
    // Families may differ more than sizes do, so they are not mixed.
    breakdowns.put(
        "size",
        contest.by(
            BY_FAMILY.thenComparing(BY_SIZE),
            group -> List.of(group.family(), survey.sizeLabel(group.size()))));
    for (Axis<?> axis : columns.axes()) {
      breakdowns.put(
          axis.key(),
          contest.by(
              (a, b) -> axis.compare(a.problem().cell(axis), b.problem().cell(axis)),
              group -> List.of(group.problem().label(axis))));
    }
    int families = requireNonNull(breakdowns.get("family")).size();
    breakdowns
        .entrySet()
        .removeIf(
            entry -> entry.getValue().size() == (entry.getKey().equals("size") ? families : 1));
    Map<List<String>, double[]> detail =
        contest.by(
            BY_FAMILY.thenComparing(BY_SIZE).thenComparing(MethodScores.Group::problem),
            group ->
                join(
                    List.of(group.family(), survey.sizeLabel(group.size())),
                    columns.labels(group.problem())));
    return Map.of(
        "common",
        Words.count((long) total[0], "case"),
        "cases",
        Words.whole(contest.cases),
        "overall",
        table(
            prefix + "overall",
            1,
            List.of(
                "Algorithm",
                tree ? "Saving over the tree" : "Total power",
                "Gap to the best bound"),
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
                                : List.of(ProblemColumns.heading(entry.getKey())),
                            entry.getValue())))
            .toList(),
        "detail",
        means("by-all", join(List.of("Family", "Nodes"), columns.headings()), detail),
        "detailLimit",
        detail.size() > MOST_ROWS ? " (the first " + MOST_ROWS + " groups)" : "",
        "crossed",
        breakdowns.values().stream().allMatch(groups -> groups.size() < detail.size())
            && !breakdowns.isEmpty(),
        "rivals",
        names.size() > 1,
        "sized",
        contest.times.get(0).size() > 1,
        "chartData",
        Charts.json(contest, names, breakdowns));
  }

  private String mean(double[] sum, int variant, int offset) {
    double mean = sum[offset + 2 * variant] / sum[0];
    return (offset == 1 && !tree) ? Words.number(mean) : Words.percent(mean);
  }

  private Map<String, Object> means(
      String id, List<String> keys, Map<List<String>, double[]> groups) {
    List<String> header = join(keys, List.of("Cases"));
    Stream.of(tree ? " saving" : " power", " gap")
        .forEach(measure -> names.forEach(name -> header.add(name + measure)));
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
                  return cells;
                }));
  }
}
