package io.minpower.solver.lp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Options;
import io.minpower.solver.Sample;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.greedy.Greedy;
import io.minpower.solver.lp.Case;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Arcs;
import io.minpower.solver.search.StrongComponents;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Shuffle;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WindowSolverTest {
  private static final double SLACK = 1 + 1e-7;

  @Test
  void smallWindowsKeepAllConnectedOnAnyThreads() {
    int gains = 0;

    for (Case each : Case.random(3, 60)) {
      List<double[]> results = new ArrayList<>();
      for (int threads : new int[] {1, 3}) {
        Best best = new Best(each.tree());
        WindowSolver windows = new WindowSolver(each.network(), best, Deadline.NEVER);
        try (Workers workers = new Workers(threads)) {
          windows.sweep(12, new SplittableRandom(1), workers);
        }
        results.add(best.powers());
      }
      assertThat(results.get(1)).as(each.sample().name()).isEqualTo(results.get(0));
      assertThat(each.sample().connects(each.network(), results.get(0)))
          .as(each.sample().name())
          .isTrue();
      assertThat(Sum.of(results.get(0))).isBetween(each.optimum() / SLACK, Sum.of(each.tree()));
      gains += Sum.of(results.get(0)) < 0.95 * Sum.of(each.tree()) ? 1 : 0;
    }
    assertThat(gains).isGreaterThan(10);
  }

  @Test
  void aWindowOfAllNodesGivesTheOptimum() {
    for (Case each : Case.random(4, 25)) {
      Best best = new Best(each.tree());
      new WindowSolver(each.network(), best, Deadline.NEVER)
          .sweep(each.network().size(), new SplittableRandom(1), Case.ONE);
      assertThat(best.power())
          .as(each.sample().name())
          .isCloseTo(each.optimum(), withinPercentage(1e-5));
    }
  }

  @Test
  void aContractionIsConnectedExactlyWhenTheWholeIsAndOnlyThenPutBack() {
    Set<List<Boolean>> seen = new HashSet<>();
    for (Case each : Case.random(8, 25)) {
      Network network = each.network();
      SplittableRandom random = new SplittableRandom(network.size());
      double[] start =
          Greedy.run(
                  network, Forest.of(network, Case.ONE, Deadline.NEVER), Case.ONE, Deadline.NEVER)
              .powers()
              .get();
      int[] window = Arrays.copyOf(Shuffle.of(network.size(), random), 1 + network.size() / 5);
      Contraction part =
          new Contraction(network, Arcs.upTo(network, start, start, Deadline.NEVER), window);
      for (int trial = 0; trial < 10; trial++) {
        double[] own = part.incumbent().clone();
        double[] whole = start.clone();
        for (int index = 0; index < window.length; index++) {
          own[index] *= random.nextInt(4) == 0 ? 0.6 : random.nextDouble(1, 3);
          whole[window[index]] = own[index];
        }
        boolean connected = StrongComponents.isOne(Arcs.upTo(part, own, own, Deadline.NEVER));
        assertThat(connected)
            .as(each.sample().name())
            .isEqualTo(each.sample().connects(network, whole));
        boolean saves =
            Sum.of(Arrays.stream(window).mapToDouble(node -> whole[node]).toArray())
                < Sum.of(Arrays.stream(window).mapToDouble(node -> start[node]).toArray());
        Best best = new Best(start);
        new WindowSolver(network, best, Deadline.NEVER)
            .putBack(List.of(window), Map.of(0, Arrays.copyOf(own, window.length)));
        double[] expected = (connected && saves) ? whole : start;
        assertThat(best.powers())
            .isEqualTo(Arcs.upTo(network, expected, expected, Deadline.NEVER).powers());
        seen.add(List.of(connected, saves));
      }
    }
    assertThat(seen).hasSize(4);
  }

  @Test
  void aLargeNetworkTakesAllStagesToTheSameOptimumOnAnyThreads() {
    Sample sample =
        Sample.points("uniform", 2, 2, new SplittableRandom(5).doubles(2 * 340).toArray());
    Network network = sample.network(Case.ONE);
    double optimum =
        new Case(sample, network, Forest.of(network, Case.ONE, Deadline.NEVER).powers()).optimum();
    Options options = sample.options().withAlgorithm(Algorithm.EXACT).withTimeLimit(600);
    Solution exact = Solver.solve(sample.instance(), options);
    assertThat(exact.optimal()).isTrue();
    assertThat(exact.lpBound().orElseThrow())
        .as("the integer program was needed")
        .isLessThan(optimum / SLACK);
    assertThat(exact.totalPower()).isCloseTo(optimum, withinPercentage(1e-6));
    assertThat(Solver.solve(sample.instance(), options.withThreads(3)).powers())
        .isEqualTo(exact.powers());
  }
}
