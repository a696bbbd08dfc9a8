package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.result.Measure;
import io.minpower.job.result.RatedRun;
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

  /** The same, and after them those that solved nothing. */
  final ArrayList<Parameters> tried;

  final Duels duels;

  /** Those that some did not solve included. */
  long cases;

  /**
   * The number of cases, then each variant's sums of saving, or without a tree of power, and of
   * gap; and then, for each that was tried, the number of cases on which it failed.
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
    tried = new ArrayList<>(variants);
    survey.tried(kind).stream().filter(variant -> !variants.contains(variant)).forEach(tried::add);
    duels = new Duels(tried.size());
    profiles = new Profiles(variants.size());
    distribution = new long[variants.size()][STEPS];
    variants.forEach(variant -> times.add(new TreeMap<>()));
  }

  static Parameters variant(ResultRow row) {
    return row.parameters().only(Axis.Role.METHOD);
  }

  /**
   * Adds the runs of one case, of which the {@code best} has an answer. A variant has failed on it
   * if any of its runs has.
   */
  void add(List<RatedRun> runs, ResultRow best) {
    cases++;
    Map<Parameters, List<RatedRun>> byVariant = new HashMap<>();
    runs.forEach(
        run -> byVariant.computeIfAbsent(variant(run.row()), unused -> new ArrayList<>()).add(run));
    long nodes = requireNonNull(best.subject().nodes());
    double[] sum = new double[failures(tried.size())];
    double[] powers = new double[tried.size()];
    boolean common = true;
    for (int variant = 0; variant < powers.length; variant++) {
      powers[variant] =
          mean(byVariant.getOrDefault(tried.get(variant), List.of()), Measure.TOTAL_POWER);
      sum[failures(variant)] = Double.isInfinite(powers[variant]) ? 1 : 0;
      common &= variant >= variants.size() || Double.isFinite(powers[variant]);
    }
    duels.add(powers);
    if (common) {
      addMeans(byVariant, nodes, Arrays.copyOf(powers, variants.size()), sum);
    }
    if (common || Arrays.stream(powers).anyMatch(Double::isInfinite)) {
      sums.merge(
          new Group(
              survey.familyOf(best),
              survey.sizeOf(nodes),
              best.parameters().only(Axis.Role.PROBLEM)),
          sum,
          MethodScores::plus);
    }
  }

  /** The place of a variant's failures among the sums. */
  int failures(int variant) {
    return 1 + 2 * variants.size() + variant;
  }

  private void addMeans(
      Map<Parameters, List<RatedRun>> byVariant, long nodes, double[] powers, double[] sum) {
    sum[0] = 1;
    double[] seconds = new double[variants.size()];
    for (int variant = 0; variant < variants.size(); variant++) {
      List<RatedRun> own = byVariant.getOrDefault(variants.get(variant), List.of());
      seconds[variant] = mean(own, Measure.SOLVE_SECONDS);
      double gap = Comparison.gap(mean(own, Measure.RATIO_TO_BEST_BOUND));
      sum[1 + 2 * variant] = kind.tree ? 1 - mean(own, Measure.RATIO_TO_MST) : powers[variant];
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
  }

  /** Infinite if one of them failed, and NaN if there is none. */
  private static double mean(List<RatedRun> runs, Measure measure) {
    double sum = 0;
    for (RatedRun run : runs) {
      sum += run.row().isSolved() ? measure.of(run) : Double.POSITIVE_INFINITY;
    }
    return sum / runs.size();
  }

  /** The sums over all groups. */
  double[] total() {
    return sums.values().stream().reduce(new double[failures(tried.size())], MethodScores::plus);
  }

  private static double[] plus(double[] a, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + b[i]);
    return sum;
  }

  void merge(MethodScores other) {
    cases += other.cases;
    profiles.merge(other.profiles);
    duels.merge(other.duels);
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
