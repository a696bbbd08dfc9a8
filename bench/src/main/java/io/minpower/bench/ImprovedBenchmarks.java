package io.minpower.bench;

import io.minpower.job.generate.Series;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How close {@code improved} comes to the optimum, and how long it takes. */
final class ImprovedBenchmarks {
  private static final Options IMPROVED = Options.defaults().withAlgorithm(Algorithm.IMPROVED);
  private static final List<Algorithm> COMPARED =
      List.of(Algorithm.MST, Algorithm.GREEDY, Algorithm.ROUNDING, Algorithm.IMPROVED);

  private ImprovedBenchmarks() {}

  static void quality() {
    for (int size : new int[] {100, 300, 1000}) {
      for (String family : List.of("uniform", "mixed")) {
        for (int kappa : GreedyBenchmarks.KAPPAS) {
          Series series = Instances.unseen(family, size);
          List<double[]> gaps =
              IntStream.range(0, size < 1000 ? 8 : 4)
                  .parallel()
                  .mapToObj(index -> gaps(series.generate(index).instance(), kappa))
                  .toList();
          Measure.print(
              "%d %s instances of %d nodes, kappa %d, above the optimum: %s",
              gaps.size(),
              family,
              size,
              kappa,
              IntStream.range(0, COMPARED.size())
                  .mapToObj(index -> summary(index, gaps))
                  .collect(Collectors.joining(", ")));
        }
      }
    }
  }

  private static String summary(int index, List<double[]> gaps) {
    DoubleSummaryStatistics own =
        gaps.stream().mapToDouble(each -> each[index]).summaryStatistics();
    return String.format(
        Locale.ROOT,
        "%s %.3f%% (at worst %.2f%%)",
        COMPARED.get(index),
        own.getAverage(),
        own.getMax());
  }

  /** Where the optimum is not proven in time, its bound stands in. */
  private static double[] gaps(Instance instance, int kappa) {
    Options options = Options.defaults().withKappa(kappa);
    double optimum =
        Solver.solve(instance, options.withAlgorithm(Algorithm.EXACT).withTimeLimit(15))
            .lowerBound();
    return COMPARED.stream()
        .mapToDouble(
            algorithm ->
                100
                    * (Solver.solve(instance, options.withAlgorithm(algorithm)).totalPower()
                            / optimum
                        - 1))
        .toArray();
  }

  static void scaling() {
    for (int size : new int[] {1000, 10_000, 100_000}) {
      Instance instance = Instances.unseen("uniform", size).generate(0).instance();
      if (size == 1000) {
        Solver.solve(instance, IMPROVED);
      }
      Timed two = Timed.solve(instance, IMPROVED.withThreads(2));
      Timed one = Timed.solve(instance, IMPROVED);
      Measure.print(
          "%,d uniform nodes: one thread %s; two threads %s; x %.2f",
          size, one, two, one.seconds() / two.seconds());
    }
  }
}
