package io.minpower.bench;

import io.minpower.job.generate.Series;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code improved} saves, and how long it takes. */
final class ImprovedBenchmarks {
  private static final Options IMPROVED = Options.defaults().withAlgorithm(Algorithm.IMPROVED);

  private ImprovedBenchmarks() {}

  static void quality(Instances instances) throws IOException {
    for (String family : List.of("uniform", "clustered")) {
      Series series = Instances.series(family + ":size=100,seed=2");
      for (int kappa : GreedyBenchmarks.KAPPAS) {
        double[][] gaps =
            IntStream.range(0, 10)
                .parallel()
                .mapToObj(index -> gaps(series.generate(index).instance(), kappa))
                .toArray(double[][]::new);
        Measure.print(
            "%s, kappa %d, ten instances of 100 nodes, above the optimum: %s; improved at worst %.2f%%",
            family,
            kappa,
            IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT,
                            "%s %.2f%%",
                            List.of("mst", "greedy", "improved").get(i),
                            Stream.of(gaps).mapToDouble(own -> own[i]).average().orElseThrow()))
                .collect(Collectors.joining(", ")),
            Stream.of(gaps).mapToDouble(own -> own[2]).max().orElseThrow());
      }
    }
    for (String name :
        List.of("lin318", "pr439", "att532", "dsj1000", "pr1002", "pr2392", "fnl4461", "pla7397")) {
      instances
          .named(name)
          .ifPresent(
              points -> {
                double[] powers =
                    IntStream.of(10, 100)
                        .parallel()
                        .mapToDouble(
                            effort ->
                                Solver.solve(points.instance(), IMPROVED.withEffort(effort))
                                    .totalPower())
                        .toArray();
                Measure.print(
                    "%s: %.0f at effort 10, %.0f at effort 100", name, powers[0], powers[1]);
              });
    }
  }

  private static double[] gaps(Instance instance, int kappa) {
    Options options = Options.defaults().withKappa(kappa);
    double optimum =
        Solver.solve(instance, options.withAlgorithm(Algorithm.EXACT).withEffort(1)).lowerBound();
    return Stream.of(Algorithm.MST, Algorithm.GREEDY, Algorithm.IMPROVED)
        .mapToDouble(
            algorithm ->
                100
                    * (Solver.solve(instance, options.withAlgorithm(algorithm)).totalPower()
                            / optimum
                        - 1))
        .toArray();
  }

  static void scaling() {
    for (int size : new int[] {10_000, 100_000}) {
      Instance instance = Instances.generated("uniform", size).instance();
      double greedy = Solver.solve(instance, Options.defaults()).totalPower();
      long start = System.nanoTime();
      double improved = Solver.solve(instance, IMPROVED).totalPower();
      Measure.print(
          "%,d uniform nodes: %.2f%% below Greedy in %.1f s",
          size, 100 * (1 - improved / greedy), (System.nanoTime() - start) * 1e-9);
    }
  }
}
