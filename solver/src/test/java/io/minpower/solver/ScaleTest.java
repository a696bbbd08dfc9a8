package io.minpower.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs at the ends of the range of a double. */
class ScaleTest {
  /** A random graph whose costs are whole multiples of a power of two, so that scaling is exact. */
  private static Instance graph(int size, int seed, int exponent) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] from = IntStream.range(4, 4 * size).map(edge -> edge / 4).toArray();
    return Instance.graph(
        size,
        from,
        Arrays.stream(from).map(random::nextInt).toArray(),
        random
            .ints(from.length, 1, 1000)
            .mapToDouble(cost -> Math.scalb((double) cost, exponent))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "STRONG, -1020",
    "STRONG, -1070",
    "STRONG, 990",
    "SYMMETRIC, -1020",
    "SYMMETRIC, -1070",
    "SYMMETRIC, 990"
  })
  void theOptimumIsProvenAtAnyScale(Connectivity connectivity, int exponent) {
    Options options = Options.defaults().withConnectivity(connectivity).withEffort(1);
    Options exact = options.withAlgorithm(Algorithm.EXACT);
    for (int size : new int[] {12, 40, 70, 320}) {
      double optimum = Math.scalb(Solver.solve(graph(size, size, 0), exact).totalPower(), exponent);
      Instance scaled = graph(size, size, exponent);
      Solution solution = Solver.solve(scaled, exact);
      assertThat(solution.totalPower()).isEqualTo(optimum);
      assertThat(solution.optimal()).isTrue();
      assertThat(Solver.solve(scaled, options.withAlgorithm(Algorithm.IMPROVED)).lowerBound())
          .isBetween(0.7 * optimum, optimum);
    }
  }
}
