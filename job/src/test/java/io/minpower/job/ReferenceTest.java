package io.minpower.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.minpower.job.format.ReadOptions;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
  private static void assertClose(double value, String expected, double tolerance, Object what) {
    assertThat(value)
        .as("%s", what)
        .isCloseTo(Double.parseDouble(expected), withinPercentage(100 * tolerance));
  }

  private static Instance instance(Map<String, String> row) throws IOException {
    return Reference.read(row.get("file"), ReadOptions.DEFAULTS).instance();
  }

  private static Options options(Map<String, String> row) {
    return Options.defaults().withKappa(Double.parseDouble(row.getOrDefault("kappa", "2")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void everyTreeIsReproduced(int threads) throws IOException {
    for (Map<String, String> row : Reference.rows("trees.tsv")) {
      if (row.get("file").startsWith("field/")) {
        continue;
      }
      Instance instance = instance(row);
      assertThat(instance.size()).as("%s", row).isEqualTo(Integer.parseInt(row.get("nodes")));
      assertClose(
          Solver.solve(instance, options(row).withAlgorithm(Algorithm.MST).withThreads(threads))
              .mstCost(),
          row.get("mst_cost"),
          1e-9,
          row);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void everyGreedyValueIsReproduced(int threads) throws IOException {
    for (Map<String, String> row : Reference.rows("values.tsv")) {
      Solution greedy = Solver.solve(instance(row), options(row).withThreads(threads));
      assertClose(greedy.mstCost(), row.get("mst_cost"), 1e-9, row);
      assertClose(greedy.mstPower(), row.get("mst_power"), 1e-9, row);
      assertClose(greedy.totalPower(), row.get("greedy_power"), 1e-9, row);
    }
  }
}
