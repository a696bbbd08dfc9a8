package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.result.Figure;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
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
  public void add(List<ResultRow> rows) {
    Map<Parameters, List<ResultRow>> byMix = new HashMap<>();
    for (ResultRow row : rows) {
      inventory.add(row);
      if (row.isSolved()) {
        byMix
            .computeIfAbsent(
                row.parameters().remembered(own -> own.only(DemandCosts::isDemand)),
                unused -> new ArrayList<>())
            .add(row);
      }
    }
    Map<Parameters, Double> least = new HashMap<>();
    byMix.forEach((mix, solved) -> least.put(mix, compare(solved)));
    demandCosts.add(least);
  }

  /** Returns the least power. */
  private double compare(List<ResultRow> rows) {
    cases++;
    double bound = Double.NEGATIVE_INFINITY;
    boolean proven = false;
    for (ResultRow row : rows) {
      bound = Math.max(bound, row.figures().lowerBound());
      proven |= row.figures().optimal();
    }
    ResultRow best = Collections.min(rows, ResultRow.BY_POWER);
    long nodes = requireNonNull(best.subject().nodes());
    Parameters problem = best.parameters().only(Axis.Role.PROBLEM);
    double power = best.figures().totalPower();
    if (worst.size() < WORST || gap(power, bound) >= worst.get(WORST - 1).gap) {
      worst.add(
          new Case(
              best.instance(),
              nodes,
              problem,
              MethodScores.variant(best),
              power,
              gap(power, bound),
              Pictures.name(best)));
      trimWorst();
    }
    MethodScores.Kind kind = MethodScores.Kind.of(SummaryRow.Key.of(best));
    if (kind.isPlain() && proven) {
      addIntegrality(rows, best);
    }
    scoreSets.get(MethodScores.Kind.ALL.indexOf(kind)).add(rows, bound);
    return power;
  }

  private void addIntegrality(List<ResultRow> rows, ResultRow best) {
    rows.stream()
        .map(row -> row.figures().real(Figure.LP_BOUND))
        .filter(Double::isFinite)
        .max(Comparator.naturalOrder())
        .map(bound -> gap(best.figures().totalPower(), bound))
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

  static double gap(double power, double bound) {
    return bound == 0 ? 0 : Math.max(0, power / bound - 1);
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
