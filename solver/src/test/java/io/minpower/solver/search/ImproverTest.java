package io.minpower.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Sample;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.greedy.Greedy;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.twoway.search.TwoWaySearch;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImproverTest {
  private static SearchRules rules(boolean twoWay) {
    return twoWay ? new TwoWaySearch() : new StrongSearch();
  }

  private static Sample sample(int seed, int mostNodes, boolean twoWay) {
    Sample sample = Sample.random(seed, mostNodes);
    return twoWay ? sample.symmetric() : sample;
  }

  private static boolean canLower(Sample sample, double[] powers, int node) {
    double[] lowered = powers.clone();
    lowered[node] = Math.nextDown(powers[node]);
    return powers[node] > 0 && sample.connects(lowered);
  }

  @Test
  void noSingleNodeCanBeLoweredAndThreadsDoNotMatter() {
    for (int seed = 0; seed < 4 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 160);
      Options options =
          sample
              .options()
              .withAlgorithm(Algorithm.IMPROVED)
              .withEffort(seed / Sample.KINDS % 2)
              .withSeed(seed);
      double[] powers = Solver.solve(sample.instance(), options).powers();
      assertThat(IntStream.range(0, sample.size()).filter(node -> canLower(sample, powers, node)))
          .as(sample.name())
          .isEmpty();
      assertThat(Solver.solve(sample.instance(), options.withThreads(3)).powers())
          .isEqualTo(powers);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void dominatorsFindExactlyTheLevelsThatASearchCannotDrop(boolean twoWay) {
    int droppable = 0;
    for (int seed = 0; seed < 10 * Sample.KINDS; seed++) {
      Sample sample = sample(seed, 120, twoWay);
      Network network = sample.network(new Workers(1));
      double[] byLabel = Solver.solve(sample.instance(), sample.options().withEffort(0)).powers();
      new SplittableRandom(seed)
          .ints(sample.size() / 8, 0, sample.size())
          .forEach(node -> byLabel[node] *= 3);
      if (network.size() < 2) {
        continue;
      }
      double[] powers =
          IntStream.range(0, network.size())
              .mapToDouble(node -> byLabel[network.label(node)])
              .toArray();
      Arcs arcs = Arcs.around(network, powers, powers, Deadline.NEVER);
      Lowering search = rules(twoWay).lowering(arcs);
      boolean[] needed = search.needed();
      for (int node = 0; node < network.size(); node++) {
        double[] lowered = byLabel.clone();
        lowered[network.label(node)] = Math.nextDown(arcs.power(node));
        int end = arcs.end[node];
        boolean dropped = search.tryLower(node, Lowering.UNLIMITED);
        arcs.setEnd(node, end);
        assertThat(dropped).as(sample.name()).isEqualTo(!needed[node]);
        if (network.size() == sample.size()) {
          assertThat(dropped).as(sample.name()).isEqualTo(sample.connects(lowered));
        }
        droppable += dropped ? 1 : 0;
      }
    }
    assertThat(droppable).isGreaterThan(100);
  }

  @Test
  void effortBuysPowerAndTheSeedMatters() {
    Instance instance = Instance.points(2, new SplittableRandom(1).doubles(2 * 1500).toArray());
    Options options = Options.defaults().withAlgorithm(Algorithm.IMPROVED);
    List<Solution> solutions =
        IntStream.of(0, 1, 14)
            .mapToObj(effort -> Solver.solve(instance, options.withEffort(effort)))
            .toList();
    List<Double> powers = solutions.stream().map(Solution::totalPower).toList();
    assertThat(powers).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(powers.get(2)).isLessThan(1.006 * solutions.get(2).lowerBound());
    assertThat(Solver.solve(instance, options.withEffort(1).withSeed(2)).totalPower())
        .isNotEqualTo(powers.get(1));
  }

  @ParameterizedTest
  @EnumSource(Connectivity.class)
  void threadsDoNotMatterWhereAllStagesRunInParallel(Connectivity connectivity) {
    Instance instance =
        Instance.points(
            2, new SplittableRandom(4).doubles(2 * 2 * StrongSearch.REGION_SIZE).toArray());
    Options options =
        Options.defaults()
            .withConnectivity(connectivity)
            .withAlgorithm(Algorithm.IMPROVED)
            .withEffort(1);
    assertThat(Solver.solve(instance, options.withThreads(3)).powers())
        .isEqualTo(Solver.solve(instance, options).powers());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void regionsKeepTheWholeConnectedOnAnyThreads(boolean twoWay) {
    Set<Boolean> split = new HashSet<>();
    int gains = 0;
    for (int seed = 0; seed < 3 * Sample.KINDS; seed++) {
      Sample sample = sample(seed, 300, twoWay);
      Network network = sample.network(new Workers(1));
      double[] start = Forest.of(network, new Workers(1), Deadline.NEVER).powers();
      if (network.size() < 120) {
        continue;
      }
      List<double[]> results = new ArrayList<>();
      for (int threads : new int[] {1, 3}) {
        Annealed arcs = rules(twoWay).annealed(network, start, start, Deadline.NEVER);
        try (Workers workers = new Workers(threads)) {
          boolean several =
              Regions.sweep(
                      arcs, 60, seed % 2 == 0, new SplittableRandom(seed), workers, Deadline.NEVER)
                  > 1;
          split.add(several);
          gains += (several && Sum.of(arcs.powers()) < 0.99 * Sum.of(start)) ? 1 : 0;
        }
        results.add(arcs.powers());
      }
      assertThat(results.get(1)).as(sample.name()).isEqualTo(results.get(0));
      assertThat(sample.connects(network, results.get(0))).as(sample.name()).isTrue();
    }
    assertThat(split).containsExactlyInAnyOrder(true, false);
    assertThat(gains).isGreaterThan(5);
  }

  @Test
  void aBlendIsConnectedAndCanBeatBothParts() {
    int better = 0;
    for (int seed = 0; seed < 6 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 150);
      Workers workers = new Workers(1);
      Network network = sample.network(workers);
      if (network.size() < 2) {
        continue;
      }
      Forest tree = Forest.of(network, workers, Deadline.NEVER);
      double[] greedy = Greedy.run(network, tree, workers, Deadline.NEVER).powers().get();
      Best best = new Best(tree.powers());
      new Improver(network, new StrongSearch(), best, Deadline.NEVER).blend(greedy);
      double least = Math.min(Sum.of(greedy), Sum.of(tree.powers()));
      assertThat(best.power()).as(sample.name()).isLessThanOrEqualTo(least);
      assertThat(sample.connects(network, best.powers())).as(sample.name()).isTrue();
      better += best.power() < 0.999 * least ? 1 : 0;
    }
    assertThat(better).isGreaterThan(5);
  }
}
