package io.minpower.solver.lp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.greedy.StarCover;
import io.minpower.solver.lp.Case;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Deadline;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundingTest {
  @Test
  void itLiesBetweenTheOptimumAndItsGuaranteeAndFollowsItsSeed() {
    int seedMatters = 0;
    for (Case each : Case.random(4, 70)) {
      Instance instance = each.sample().instance();
      Options options = each.sample().options().withAlgorithm(Algorithm.ROUNDING);
      List<Solution> runs =
          IntStream.range(0, 3)
              .mapToObj(seed -> Solver.solve(instance, options.withSeed(seed)))
              .toList();
      DoubleSummaryStatistics powers =
          runs.stream().mapToDouble(Solution::totalPower).summaryStatistics();
      assertThat(powers.getMin())
          .as(each.sample().name())
          .isGreaterThan(each.optimum() * (1 - 1e-7));
      assertThat(powers.getMax()).isLessThanOrEqualTo(runs.get(0).mstPower());
      assertThat(powers.getAverage()).isLessThan(1.85 * runs.get(0).lpBound().orElseThrow());
      assertThat(Solver.solve(instance, options.withSeed(0).withThreads(3)).powers())
          .isEqualTo(runs.get(0).powers());
      seedMatters += powers.getMin() < powers.getMax() * (1 - 1e-7) ? 1 : 0;
    }
    assertThat(seedMatters).as("samples with fractional draws").isPositive();
  }

  @Test
  void afterEachDrawTheStarsAndTheRemainingArcsAreConnected() {
    int partial = 0;
    for (Case each : Case.random(3, 40)) {
      Network network = each.network();
      StarCover cover = new StarCover(network, Forest.of(network, Case.ONE, Deadline.NEVER));
      List<double[]> draws = new ArrayList<>();
      double[] last =
          each.relaxed(WarmStart.NONE).round(each.tree(), 1, draws::add, Case.ONE, Deadline.NEVER);
      for (double[] stars : draws) {
        assertThat(each.sample().connects(network, cover.take(stars)))
            .as(each.sample().name())
            .isTrue();
        partial += each.sample().connects(network, stars) ? 0 : 1;
      }
      assertThat(each.sample().connects(network, last)).as(each.sample().name()).isTrue();
    }
    assertThat(partial).isGreaterThan(100);
  }

  @Test
  void itDoesNotSolveTwoWayLinks() {
    assertThat(
            Options.defaults()
                .withAlgorithm(Algorithm.ROUNDING)
                .withConnectivity(Connectivity.SYMMETRIC)
                .conflict())
        .contains("rounding does not solve symmetric connectivity");
  }
}
