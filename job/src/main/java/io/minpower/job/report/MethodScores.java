package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.result.Figure;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The algorithms side by side, over the cases that all of them solved. Runs that differ only in
 * their seed count by their mean. Each {@link Kind} of problem is scored by itself, since not every
 * algorithm takes it.
 */
final class MethodScores implements Serializable {
  /** The distribution has steps of 0.01, from a ratio of 1 to 2. */
  static final int STEPS = 100;

  private static final long serialVersionUID = 1;
  private static final int SIZE_STEPS_PER_DECADE = 5;

  record Group(String family, long size, Parameters problem) implements Serializable {}

  /** Whether only two-way links count, and whether a spanning tree is a plan. */
  record Kind(boolean twoWay, boolean tree) implements Serializable {
    static final List<Kind> ALL =
        List.of(
            new Kind(false, true),
            new Kind(true, true),
            new Kind(false, false),
            new Kind(true, false));

    static Kind of(SummaryRow.Key key) {
      return new Kind(
          key.parameters().remembered(own -> !own.goesWithoutSaying(Axes.CONNECTIVITY)),
          key.hasTree());
    }

    /** Whether it is the paper's problem, for which LP2 and the factor 1.85 hold. */
    boolean isPlain() {
      return tree && !twoWay;
    }
  }

  final Survey survey;
  final Kind kind;
  final ArrayList<Parameters> variants;

  /** Those that some did not solve included. */
  long cases;

  /**
   * The number of cases, then each variant's sums of saving, or without a tree of power, and of
   * gap.
   */
  final HashMap<Group, double[]> sums = new HashMap<>();

  final long[][] distribution;

  /** By variant and step of size: the number of runs, and the sums of their nodes and seconds. */
  final ArrayList<TreeMap<Integer, double[]>> times = new ArrayList<>();

  final Profiles profiles;

  MethodScores(Survey survey, Kind kind) {
    this.kind = kind;
    this.survey = survey;
    variants = new ArrayList<>(survey.variants(kind));
    profiles = new Profiles(variants.size());
    distribution = new long[variants.size()][STEPS];
    variants.forEach(variant -> times.add(new TreeMap<>()));
  }

  static Parameters variant(ResultRow row) {
    return row.parameters().only(Axis.Role.METHOD);
  }

  /** Adds the solved rows of one case, given its best bound. */
  void add(List<ResultRow> rows, double bound) {
    cases++;
    Map<Parameters, List<ResultRow>> byVariant = new HashMap<>();
    rows.forEach(
        row -> byVariant.computeIfAbsent(variant(row), unused -> new ArrayList<>()).add(row));
    if (byVariant.size() < variants.size()) {
      return;
    }
    ResultRow any = rows.get(0);
    long nodes = requireNonNull(any.subject().nodes());
    double[] sum = new double[1 + 2 * variants.size()];
    sum[0] = 1;
    double[] powers = new double[variants.size()];
    double[] seconds = new double[variants.size()];
    for (int variant = 0; variant < variants.size(); variant++) {
      List<ResultRow> own = byVariant.getOrDefault(variants.get(variant), List.of());
      powers[variant] = mean(own, Figure.TOTAL_POWER);
      seconds[variant] = mean(own, Figure.SOLVE_SECONDS);
      double gap = Comparison.gap(powers[variant], bound);
      sum[1 + 2 * variant] = kind.tree ? 1 - mean(own, Figure.RATIO_TO_MST) : powers[variant];
      sum[2 + 2 * variant] = gap;
      distribution[variant][(int) Math.min(STEPS - 1, gap * STEPS)]++;
      times
          .get(variant)
          .merge(
              (int) Math.round(SIZE_STEPS_PER_DECADE * Math.log10((double) nodes)),
              new double[] {1, (double) nodes, seconds[variant]},
              MethodScores::plus);
    }
    profiles.add(powers, seconds);
    sums.merge(
        new Group(
            survey.familyOf(any), survey.sizeOf(nodes), any.parameters().only(Axis.Role.PROBLEM)),
        sum,
        MethodScores::plus);
  }

  private static double mean(List<ResultRow> rows, Figure measure) {
    double sum = 0;
    for (ResultRow row : rows) {
      sum += row.figures().real(measure);
    }
    return sum / rows.size();
  }

  private static double[] plus(double[] a, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + b[i]);
    return sum;
  }

  void merge(MethodScores other) {
    cases += other.cases;
    profiles.merge(other.profiles);
    Profiles.add(distribution, other.distribution);
    other.sums.forEach((group, sum) -> sums.merge(group, sum, MethodScores::plus));
    for (int variant = 0; variant < distribution.length; variant++) {

      TreeMap<Integer, double[]> own = times.get(variant);
      other.times.get(variant).forEach((step, sum) -> own.merge(step, sum, MethodScores::plus));
    }
  }

  /** The sums, added up over groups that have the same labels, in the given order. */
  Map<List<String>, double[]> by(Comparator<Group> order, Function<Group, List<String>> labels) {
    Map<List<String>, double[]> totals = new LinkedHashMap<>();
    sums.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(order))
        .forEach(
            entry ->
                totals.merge(labels.apply(entry.getKey()), entry.getValue(), MethodScores::plus));
    return totals;
  }
}
