package io.minpower.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.minpower.solver.network.ThinnedPoints;
import io.minpower.solver.network.UnequalPoints;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DemandsTest {
  private static Solution solve(DemandSample sample, Options options) {
    Solution solution =
        assertDoesNotThrow(() -> Solver.solve(sample.instance(), options), sample.name());
    assertThat(sample.serves(solution.powers())).as(sample.name()).isTrue();
    return solution;
  }

  @Test
  void everyMixMatchesBruteForce() {
    Set<String> mixes = new HashSet<>();
    int refused = 0;
    for (int seed = 0; seed < 900; seed++) {
      DemandSample sample = DemandSample.random(seed, 1, 7);
      double optimum = sample.bruteForce();
      if (Double.isInfinite(optimum)) {
        assertThatThrownBy(() -> Solver.solve(sample.instance(), sample.options()))
            .as(sample.name())
            .isInstanceOfSatisfying(
                UnsolvableException.class,
                e ->
                    assertThat(e.unserved().orElseThrow())
                        .matches(why -> why.unheard().length + why.deaf().length > 0));
        refused++;
        continue;
      }
      Solution exact =
          solve(
              sample,
              sample.options().withAlgorithm(Algorithm.EXACT).withEffort(seed % 5 == 0 ? 1 : 0));
      assertThat(exact.optimal()).as(sample.name()).isTrue();
      assertThat(exact.totalPower()).as(sample.name()).isCloseTo(optimum, within(1e-9 * optimum));
      Solution improved =
          solve(sample, sample.options().withEffort(2).withBound(Bound.values()[seed / 6 % 2]));
      assertThat(improved.lowerBound()).as(sample.name()).isLessThanOrEqualTo(optimum * (1 + 1e-9));
      List<Node> nodes = sample.options().nodes();
      mixes.add(
          seed % DemandSample.KINDS
              + " "
              + sample.options().connectivity()
              + nodes.stream().anyMatch(Node::gateway)
              + nodes.stream().allMatch(Node::relays));
    }
    assertThat(mixes).hasSize(8 * DemandSample.KINDS);
    assertThat(refused).isGreaterThan(20);
  }

  @Test
  void onLargerNetworksTheBoundsStayBelowTheProofAndNoNodeCanBeLowered() {
    int solved = 0;
    for (int seed = 0; seed < 48; seed++) {
      DemandSample sample = DemandSample.random(seed, 25, 60);
      if (sample.serves(sample.fullPowers())) {
        Solution exact = solve(sample, sample.options().withAlgorithm(Algorithm.EXACT));
        Solution improved = solve(sample, sample.options().withEffort(3).withThreads(1 + seed % 2));
        assertThat(exact.optimal()).as(sample.name()).isTrue();
        assertThat(exact.totalPower())
            .as(sample.name())
            .isBetween(improved.lowerBound() * (1 - 1e-9), improved.totalPower() * (1 + 1e-9));
        for (int node = 0; node < sample.size(); node++) {
          double[] lower = improved.powers();
          double own = lower[node];
          lower[node] =
              Arrays.stream(sample.radii(node)).filter(radius -> radius < own).max().orElse(own);
          assertThat(sample.serves(lower))
              .as("%s, node %d", sample, node)
              .isEqualTo(lower[node] == own);
        }
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(24);
  }

  @Test
  void aBoundHoldsWhereverTheWorkStops() {
    int stopped = 0;
    for (int seed = 0; seed < 36; seed++) {
      DemandSample sample = DemandSample.random(seed, 30, 50);
      Options exact = sample.options().withAlgorithm(Algorithm.EXACT);
      if (sample.serves(sample.fullPowers())) {
        DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
        double optimum =
            Solver.solve(sample.instance(), exact, (power, bound) -> bounds.accept(bound))
                .totalPower();
        assertThat(bounds.getMax()).as(sample.name()).isLessThanOrEqualTo(optimum * (1 + 1e-9));
        long updates = 1 + seed % Math.max(1, bounds.getCount() / 2);
        AtomicLong heard = new AtomicLong();
        Solution early =
            Solver.solve(
                sample.instance(),
                exact,
                new Progress() {
                  @Override
                  public void update(double power, double lowerBound) {
                    heard.incrementAndGet();
                  }

                  @Override
                  public boolean stopped() {
                    return heard.get() >= updates;
                  }
                });
        assertThat(sample.serves(early.powers())).as(sample.name()).isTrue();
        assertThat(optimum)
            .as(sample.name())
            .isBetween(early.lowerBound() * (1 - 1e-9), early.totalPower() * (1 + 1e-9));
        stopped += early.timedOut() ? 1 : 0;
      }
    }
    assertThat(stopped).isGreaterThan(10);
  }

  /** So many nodes are annealed in regions, and priced through the index. */
  @ParameterizedTest
  @EnumSource(Connectivity.class)
  void aLargeNetworkIsCertifiedAlikeOnAnyThreads(Connectivity connectivity) {
    SplittableRandom random = new SplittableRandom(1);
    Instance points = Instance.points(2, random.doubles(2 * 6500).toArray());
    Options options =
        Options.defaults()
            .withConnectivity(connectivity)
            .withEffort(1)
            .withNodes(
                IntStream.range(0, points.size())
                    .mapToObj(
                        node -> Node.PLAIN.withGateway(node < 20).withRelay(random.nextBoolean()))
                    .toList());
    Solution two = Solver.solve(points, options.withThreads(2));
    assertThat(two.totalPower()).isLessThan(1.15 * two.lowerBound());
    assertThat(Solver.solve(points, options).powers()).isEqualTo(two.powers());
  }

  @Test
  void theCheckAndTheCoverageAgreeWithTheDefinitions() {
    int[] verdicts = new int[2];
    for (int seed = 0; seed < 600; seed++) {
      DemandSample sample = DemandSample.random(seed, 1, 40);
      SplittableRandom random = new SplittableRandom(seed);
      double[] powers = sample.fullPowers();
      random
          .ints(random.nextInt(sample.size()), 0, sample.size())
          .forEach(
              node -> powers[node] = sample.radii(node)[random.nextInt(sample.radii(node).length)]);
      boolean serves = sample.serves(powers);
      assertThat(Solver.breach(sample.instance(), sample.options(), powers).isEmpty())
          .as(sample.name())
          .isEqualTo(serves);
      assertThat(new Coverage(sample.instance(), sample.options(), powers).reached(0))
          .as(sample.name())
          .containsExactly(
              IntStream.range(0, sample.size())
                  .filter(node -> sample.cost()[0][node] <= powers[0])
                  .toArray());
      verdicts[serves ? 1 : 0]++;
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(100);
  }

  // 0 is the gateway and 1 a client. 2 has only that in range, and 3 hears 0 but is 5 dB too faint.
  @Test
  void aNetworkWithoutAPlanSaysWhoIsCutOffAndByHowMuch() {
    Instance links =
        Instance.lossGraph(
            4,
            new int[] {0, 1, 1, 2, 0, 2, 0, 3},
            new int[] {1, 0, 2, 1, 2, 0, 3, 0},
            new double[] {70, 70, 70, 70, 88, 88, 70, 90});
    Options options =
        Options.defaults()
            .withRadio(Radio.of(2400, -95, -10, 0))
            .withDirected(true)
            .withNodes(
                List.of(
                    Node.PLAIN.withGateway(true),
                    Node.PLAIN.withRelay(false),
                    Node.PLAIN,
                    Node.PLAIN));
    Unserved why =
        catchThrowableOfType(UnsolvableException.class, () -> Solver.solve(links, options))
            .unserved()
            .orElseThrow();
    assertThat(why.unheard()).containsExactly(2, 3);
    assertThat(why.deaf()).containsExactly(2);
    assertThat(why.behindClients()).containsExactly(2);
    assertThat(why.missingDb().orElseThrow()).isBetween(5 - 1e-6, 5.002);
    assertThat(Solver.solve(links, options.withMargin(5)).mstCost()).isNaN();
  }

  /** The same distances as a graph have every link, and no index. */
  @Test
  void largeFreeGroupsAreThinnedWithoutLoss() {
    Radio radio = Radio.of(2400, -95, -20, -15, -10, -5, 0, 5);
    int thinned = 0;
    for (int seed = 0; seed < 24; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = 150;
      double[] xy = random.doubles(2 * size, 0, 60).toArray();
      for (int at = 40; at < xy.length; at++) {
        xy[at] = xy[at % 6] + 3 * random.nextGaussian();
      }
      int gateways = seed % 3;
      List<Node> nodes =
          IntStream.range(0, size)
              .mapToObj(
                  node ->
                      Node.PLAIN
                          .withGateway(node / 3 == 5 && node % 3 < gateways)
                          .withRelay(random.nextInt(4) > 0)
                          .withAntennaGain(random.nextInt(-2, 3))
                          .withRadio(radio.upTo(random.nextInt(-4, 12))))
              .toList();
      Options options =
          Options.defaults()
              .withRadio(radio)
              .withKappa(3)
              .withNodes(nodes)
              .withAlgorithm(Algorithm.EXACT)
              .withEffort(1)
              .withConnectivity(Connectivity.values()[seed % 2]);
      Instance points = Instance.points(2, xy);
      int[] from = IntStream.range(0, size * size).map(pair -> pair / size).toArray();
      int[] to = IntStream.range(0, size * size).map(pair -> pair % size).toArray();
      double[] metres =
          IntStream.range(0, size * size)
              .mapToDouble(
                  pair ->
                      Math.hypot(
                          xy[2 * from[pair]] - xy[2 * to[pair]],
                          xy[2 * from[pair] + 1] - xy[2 * to[pair] + 1]))
              .toArray();
      Solution plan = Solver.solve(points, options);
      Solution twin = Solver.solve(Instance.distanceGraph(size, from, to, metres), options);
      assertThat(plan.optimal() && twin.optimal()).as("seed %d", seed).isTrue();
      assertThat(plan.totalPower()).as("seed %d", seed).isCloseTo(twin.totalPower(), within(1e-9));
      Coverage coverage = new Coverage(points, options, plan.powers());
      for (int node = 0; node < size; node++) {
        int row = node * size;
        assertThat(coverage.range(node).orElseThrow())
            .isCloseTo(
                Arrays.stream(coverage.reached(node))
                    .mapToDouble(other -> metres[row + other])
                    .max()
                    .orElse(0),
                within(1e-9));
      }
      Problem problem = new Problem(points, options);
      UnequalPoints arcs = (UnequalPoints) problem.costs.network(new Workers(1), Deadline.NEVER);
      thinned +=
          ThinnedPoints.of(arcs, problem.demands::relays, seed % 2 == 1, Deadline.NEVER)
                  instanceof ThinnedPoints
              ? 1
              : 0;
    }
    assertThat(thinned).isGreaterThan(20);
  }

  @Test
  void unequalNodesThatAllRelayArePlannedIslandByIsland() {
    // The strong node 2 is heard by the pair on its left, and does not hear it.
    Radio weak = Radio.of(2400, -80, -10, 0);
    Instance line = Instance.points(1, 0, 5, 100, 105);
    Options options =
        Options.defaults()
            .withRadio(weak)
            .withReferenceLoss(40)
            .withPerIsland(true)
            .withNodes(
                List.of(
                    Node.PLAIN,
                    Node.PLAIN,
                    Node.PLAIN.withRadio(Radio.of(2400, -80, 20)),
                    Node.PLAIN));
    Solution plan = Solver.solve(line, options);
    assertThat(plan.islands().orElseThrow().count()).isEqualTo(2);
    assertThat(plan.powers()).containsExactly(0.1, 0.1, 100, 0.1);
    assertThat(plan.optimal()).isTrue();
    assertThat(Solver.breach(line, options, plan.powers())).isEmpty();
    assertThat(Solver.breach(line, options.withPerIsland(false), plan.powers())).isPresent();
    Coverage coverage = new Coverage(line, options, plan.powers());
    assertThat(coverage.reached(2)).containsExactly(0, 1, 3);
    assertThat(coverage.routes().orElseThrow().weakPoints()).isEmpty();
  }

  @Test
  void whatNeedsATreeIsRefused() {
    Options directed = Options.defaults().withDirected(true);
    assertThat(directed.algorithm()).isEqualTo(Algorithm.IMPROVED);
    assertThat(
            Stream.of(Algorithm.values())
                .filter(algorithm -> directed.withAlgorithm(algorithm).conflict().isEmpty()))
        .containsExactly(Algorithm.IMPROVED, Algorithm.EXACT);
    assertThat(directed.withPerIsland(true).conflict()).isPresent();
    assertThat(
            directed
                .withRadio(Radio.of(868, -120, 0))
                .withNodes(List.of(Node.PLAIN.withRadio(Radio.of(433, -120, 0))))
                .conflict()
                .orElseThrow())
        .contains("10%");
  }
}
