package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.result.Figure;
import io.minpower.job.result.GapRow;
import io.minpower.job.result.RatedRun;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All that the report shows, gathered case by case. A case is an instance with one value on each
 * axis that changes the problem.
 */
public final class Comparison implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int WORST = Pictures.MOST_CASES;

  /** The best of a case's solutions, and how far above the best bound it is. */
  record Case(
      String instance,
      long nodes,
      Parameters problem,
      Parameters variant,
      double power,
      double gap,
      String picture)
      implements Serializable {}

  final Survey survey;
  final Inventory inventory = new Inventory();
  final DemandCosts demandCosts;

  /** One for each kind, in their order. */
  final ArrayList<MethodScores> scoreSets = new ArrayList<>();

  long cases;

  /** With few cases, these are all. */
  final ArrayList<Case> worst = new ArrayList<>();

  /**
   * By family, over the cases with a proven optimum and LP2's: their number, and the sum and the
   * largest of the gaps between the two.
   */
  final TreeMap<String, double[]> integrality = new TreeMap<>();

  public Comparison(Survey survey) {
    this.survey = survey;
    demandCosts = new DemandCosts(survey.mixes);
    MethodScores.Kind.ALL.forEach(kind -> scoreSets.add(new MethodScores(survey, kind)));
  }

  static boolean makesCase(Axis<?> axis) {
    return axis.role() == Axis.Role.PROBLEM && !DemandCosts.isDemand(axis);
  }

  /** Equal for the rows of the cases that differ only in their hop limit and their failure. */
  public static String key(ResultRow row) {
    return row.instance()
        + '\0'
        + row.parameters().remembered(own -> own.only(Comparison::makesCase))
        + '\0'
        + row.subject().weights()
        + '\0'
        + row.subject().symmetrize();
  }

  /** Adds the rows of one key. */
  public void add(List<RatedRun> runs) {
    Map<Parameters, List<RatedRun>> byMix = new HashMap<>();
    for (RatedRun run : runs) {
      inventory.add(run.row());
      byMix.computeIfAbsent(DemandCosts.mix(run.row()), unused -> new ArrayList<>()).add(run);
    }
    Map<Parameters, Double> least = new HashMap<>();
    byMix.forEach(
        (mix, tried) -> {
          RatedRun best = null;
          for (RatedRun run : tried) {
            best =
                (run.row().isSolved()
                        && (best == null || ResultRow.BY_POWER.compare(run.row(), best.row()) < 0))
                    ? run
                    : best;
          }
          if (best != null) {
            compare(tried, best.row(), best.gap());
            least.put(mix, best.row().figures().totalPower());
          }
        });
    demandCosts.add(least);
  }

  /** The runs of a case that some run solved. */
  private void compare(List<RatedRun> runs, ResultRow best, GapRow rating) {
    cases++;
    double gap = gap(rating.ratioToBestBound());
    if (worst.size() < WORST || gap >= worst.get(WORST - 1).gap) {
      worst.add(
          new Case(
              best.instance(),
              requireNonNull(best.subject().nodes()),
              best.parameters().only(Axis.Role.PROBLEM),
              MethodScores.variant(best),
              best.figures().totalPower(),
              gap,
              Pictures.name(best)));
      trimWorst();
    }
    MethodScores.Kind kind = MethodScores.Kind.of(SummaryRow.Key.of(best));
    if (kind.isPlain() && rating.proven()) {
      addIntegrality(runs, best, rating.bestPower());
    }
    scoreSets.get(MethodScores.Kind.ALL.indexOf(kind)).add(runs, best);
  }

  private void addIntegrality(List<RatedRun> runs, ResultRow best, double optimum) {
    runs.stream()
        .map(RatedRun::row)
        .filter(ResultRow::isSolved)
        .map(row -> row.figures().real(Figure.LP_BOUND))
        .filter(Double::isFinite)
        .max(Comparator.naturalOrder())
        .map(bound -> gap(optimum / bound))
        .ifPresent(
            gap ->
                integrality.merge(
                    survey.familyOf(best), new double[] {1, gap, gap}, Comparison::joinGaps));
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

  /** Of a ratio to a bound. A bound of 0 says nothing. */
  static double gap(double ratio) {
    return Double.isFinite(ratio) ? Math.max(0, ratio - 1) : 0;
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
    demandCosts.merge(other.demandCosts);
    for (int kind = 0; kind < scoreSets.size(); kind++) {
      scoreSets.get(kind).merge(other.scoreSets.get(kind));
    }
    other.integrality.forEach(
        (family, gaps) -> integrality.merge(family, gaps, Comparison::joinGaps));
    worst.addAll(other.worst);
    trimWorst();
    return this;
  }
}
