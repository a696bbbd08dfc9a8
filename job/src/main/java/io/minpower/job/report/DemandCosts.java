package io.minpower.job.report;

import static java.util.Objects.requireNonNull;

import io.minpower.job.result.ResultRow;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import io.minpower.job.words.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a hop limit and a failure cost: the least power found under each mix of the two, over the
 * cases that all mixes solved.
 */
final class DemandCosts implements Serializable {
  private static final long serialVersionUID = 1;

  /** The loosest first. */
  private final ArrayList<Parameters> mixes;

  private long cases;
  private long common;

  /** For each mix, the sums of the power and of its ratio to that of the first. */
  private final double[] powers;

  private final double[] ratios;

  DemandCosts(Collection<Parameters> solved) {
    mixes = new ArrayList<>(solved);
    mixes.sort(
        Comparator.<Parameters, Object>comparing(
                mix -> mix.cell(Axes.SURVIVE), Axes.SURVIVE::compare)
            .thenComparing(mix -> mix.cell(Axes.MAX_HOPS), (a, b) -> Axes.MAX_HOPS.compare(b, a)));
    powers = new double[mixes.size()];
    ratios = new double[mixes.size()];
  }

  static boolean isDemand(Axis<?> axis) {
    return axis.equals(Axes.SURVIVE) || axis.equals(Axes.MAX_HOPS);
  }

  static Parameters mix(ResultRow row) {
    return row.parameters().remembered(own -> own.only(DemandCosts::isDemand));
  }

  /** Adds the least power of each mix that solved one case. */
  void add(Map<Parameters, Double> least) {
    cases++;
    if (!mixes.isEmpty() && least.keySet().containsAll(mixes)) {
      common++;
      double first = requireNonNull(least.get(mixes.get(0)));
      for (int mix = 0; mix < powers.length; mix++) {
        double power = requireNonNull(least.get(mixes.get(mix)));
        powers[mix] += power;
        ratios[mix] += first == 0 ? 1 : power / first;
      }
    }
  }

  void merge(DemandCosts other) {
    cases += other.cases;
    common += other.common;
    Arrays.setAll(powers, mix -> powers[mix] + other.powers[mix]);
    Arrays.setAll(ratios, mix -> ratios[mix] + other.ratios[mix]);
  }

  /** For the page; empty where there is only one mix. */
  Optional<Map<String, Object>> model() {
    if (mixes.size() < 2) {
      return Optional.empty();
    }
    Map<String, Object> model =
        new HashMap<>(Map.of("common", Words.count(common, "case"), "cases", Words.whole(cases)));
    if (common > 0) {
      model.put(
          "means",
          Tables.table(
              "demand-costs",
              2,
              List.of("Survives", "Hop limit", "Mean total power", "Above the first row"),
              IntStream.range(0, mixes.size())
                  .mapToObj(
                      mix ->
                          List.of(
                              mixes.get(mix).label(Axes.SURVIVE),
                              mixes.get(mix).label(Axes.MAX_HOPS),
                              Words.number(powers[mix] / common),
                              Words.percent(ratios[mix] / common - 1)))));
      // These are numbers and the names of constants, and no user's text.
      model.put(
          "points",
          IntStream.range(0, mixes.size())
              .mapToObj(
                  mix ->
                      "[\"%s\",%s,%s]"
                          .formatted(
                              mixes.get(mix).label(Axes.SURVIVE),
                              mixes.get(mix).cell(Axes.MAX_HOPS),
                              powers[mix] / common))
              .collect(Collectors.joining(",", "[", "]")));
    }
    return Optional.of(model);
  }
}
