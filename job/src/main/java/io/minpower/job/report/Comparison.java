package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.result.Figures;
import io.minpower.job.result.ResultRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The algorithms side by side, over the cases that all of them solved. A case is an instance with
 * one value on each axis that changes the problem; runs that differ only in their seed count by
 * their mean.
 */
public final class Comparison implements Serializable {
  /** The distribution has steps of 0.01, from a ratio of 1 to 2. */
  static final int STEPS = 100;

  private static final long serialVersionUID = 1;
  private static final int WORST = Pictures.MOST_CASES;
  private static final int SIZE_STEPS_PER_DECADE = 5;

  record Group(String family, long size, Parameters problem) implements Serializable {}

  /** The best of a case's solutions, and how far above the best bound it is. */
  record Case(
      String instance,
      long nodes,
      Parameters problem,
      int variant,
      double power,
      double gap,
      String picture)
      implements Serializable {}

  final Survey survey;
  final Inventory inventory = new Inventory();
  long cases;

  /** The number of cases, then each variant's sums of saving and of gap. */
  final HashMap<Group, double[]> sums = new HashMap<>();

  final long[][] distribution;

  /** By variant and step of size: the number of runs, and the sums of their nodes and seconds. */
  final ArrayList<TreeMap<Integer, double[]>> times = new ArrayList<>();

  /** With few cases, these are all. */
  final ArrayList<Case> worst = new ArrayList<>();

  final Profiles profiles;

  /**
   * By family, over the cases with a proven optimum and LP2's: their number, and the sum and the
   * largest of the gaps between the two.
   */
  final TreeMap<String, double[]> integrality = new TreeMap<>();

  public Comparison(Survey survey) {
    this.survey = survey;
    profiles = new Profiles(survey.variants().size());
    distribution = new long[survey.variants().size()][STEPS];
    survey.variants().forEach(variant -> times.add(new TreeMap<>()));
  }

  /** Equal for the rows of one case. */
  public static String key(ResultRow row) {
    return row.instance()
        + '\0'
        + row.parameters().only(Axis.Role.PROBLEM)
        + '\0'
        + row.subject().weights()
        + '\0'
        + row.subject().symmetrize();
  }

  /** Adds the rows of one case. */
  public void add(List<ResultRow> rows) {
    rows.forEach(inventory::add);
    List<ResultRow> solved = rows.stream().filter(ResultRow::isSolved).toList();
    if (!solved.isEmpty()) {
      compare(solved);
    }
  }

  private static Parameters variant(ResultRow row) {
    return row.parameters().only(Axis.Role.METHOD);
  }

  private void compare(List<ResultRow> rows) {
    cases++;
    List<Parameters> variants = survey.variants();
    Map<Parameters, List<ResultRow>> byVariant =
        rows.stream().collect(Collectors.groupingBy(Comparison::variant));
    double bound = rows.stream().mapToDouble(row -> row.figures().lowerBound()).max().orElseThrow();
    ResultRow best = Collections.min(rows, ResultRow.BY_POWER);
    long nodes = requireNonNull(best.subject().nodes());
    Parameters problem = best.parameters().only(Axis.Role.PROBLEM);
    double power = best.figures().totalPower();
    worst.add(
        new Case(
            best.instance(),
            nodes,
            problem,
            variants.indexOf(variant(best)),
            power,
            gap(power, bound),
            Pictures.name(best)));
    trimWorst();
    addIntegrality(rows, best);
    if (byVariant.size() < variants.size()) {
      return;
    }
    double[] sum = new double[1 + 2 * variants.size()];
    sum[0] = 1;
    for (int variant = 0; variant < variants.size(); variant++) {
      List<ResultRow> own = byVariant.getOrDefault(variants.get(variant), List.of());
      double gap = gap(mean(own, Figures::totalPower), bound);
      sum[1 + 2 * variant] = 1 - mean(own, Figures::ratioToMst);
      sum[2 + 2 * variant] = gap;
      distribution[variant][(int) Math.min(STEPS - 1, gap * STEPS)]++;
      times
          .get(variant)
          .merge(
              (int) Math.round(SIZE_STEPS_PER_DECADE * Math.log10((double) nodes)),
              new double[] {1, (double) nodes, mean(own, Figures::seconds)},
              Comparison::plus);
    }
    Function<ToDoubleFunction<Figures>, double[]> means =
        measure ->
            variants.stream()
                .mapToDouble(variant -> mean(byVariant.getOrDefault(variant, List.of()), measure))
                .toArray();
    profiles.add(means.apply(Figures::totalPower), means.apply(Figures::seconds));
    sums.merge(
        new Group(survey.familyOf(best), survey.sizeOf(nodes), problem), sum, Comparison::plus);
  }

  /** Under two-way links the relaxation is not LP2. */
  private void addIntegrality(List<ResultRow> rows, ResultRow best) {
    if (best.parameters().isAsFormerly(Axes.CONNECTIVITY)
        && rows.stream().anyMatch(row -> row.figures().optimal())) {
      rows.stream()
          .flatMap(row -> Stream.ofNullable(row.figures().lpBound()))
          .max(Comparator.naturalOrder())
          .map(bound -> gap(best.figures().totalPower(), bound))
          .ifPresent(
              gap ->
                  integrality.merge(
                      survey.familyOf(best), new double[] {1, gap, gap}, Comparison::joinGaps));
    }
  }

  private static double[] joinGaps(double[] a, double[] b) {
    return new double[] {a[0] + b[0], a[1] + b[1], Math.max(a[2], b[2])};
  }

  /** The names of the pictures to show. */
  Set<String> pictures() {
    return cases > Pictures.MOST_CASES
        ? Set.of()
        : worst.stream().map(Case::picture).collect(Collectors.toSet());
  }

  private static double mean(List<ResultRow> rows, ToDoubleFunction<Figures> measure) {
    return rows.stream().map(ResultRow::figures).mapToDouble(measure).average().orElseThrow();
  }

  private static double gap(double power, double bound) {
    return bound == 0 ? 0 : Math.max(0, power / bound - 1);
  }

  static double[] plus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] + b[i]).toArray();
  }

  private void trimWorst() {
    worst.sort(
        Comparator.comparingDouble(Case::gap)
            .reversed()
            .thenComparing(Case::instance)
            .thenComparing(Case::problem));
    worst.subList(Math.min(WORST, worst.size()), worst.size()).clear();
  }

  public Comparison merge(Comparison other) {
    cases += other.cases;
    inventory.merge(other.inventory);
    profiles.merge(other.profiles);
    other.integrality.forEach(
        (family, gaps) -> integrality.merge(family, gaps, Comparison::joinGaps));
    other.sums.forEach((group, sum) -> sums.merge(group, sum, Comparison::plus));
    for (int variant = 0; variant < distribution.length; variant++) {
      for (int step = 0; step < STEPS; step++) {
        distribution[variant][step] += other.distribution[variant][step];
      }
      TreeMap<Integer, double[]> own = times.get(variant);
      other.times.get(variant).forEach((step, sum) -> own.merge(step, sum, Comparison::plus));
    }
    worst.addAll(other.worst);
    trimWorst();
    return this;
  }

  /** The sums, added up over groups that have the same labels, in the given order. */
  Map<List<String>, double[]> by(Comparator<Group> order, Function<Group, List<String>> labels) {
    Map<List<String>, double[]> totals = new LinkedHashMap<>();
    sums.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(order))
        .forEach(
            entry ->
                totals.merge(labels.apply(entry.getKey()), entry.getValue(), Comparison::plus));
    return totals;
  }
}
