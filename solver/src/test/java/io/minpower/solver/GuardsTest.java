package io.minpower.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hop limits and losses, held to a check that is written straight from their definitions. */
class GuardsTest {
  private static final int FAR = 1000;

  /** A sample with one of the mixes of the two. */
  private record Case(DemandSample sample, Options options) {
    static Case of(int seed, int leastNodes, int mostNodes, int mostHops) {
      DemandSample sample = DemandSample.random(seed, leastNodes, mostNodes);
      SplittableRandom random = new SplittableRandom(~seed);
      int mix = random.nextInt(3);
      Options options = sample.options().withSurvive(mix == 0 ? Survive.NONE : Survive.NODE);
      return new Case(
          sample, mix == 1 ? options : options.withMaxHops(random.nextInt(1, mostHops + 1)));
    }

    int size() {
      return sample.size();
    }

    /** The links of the shortest routes, whose inner nodes all relay. */
    int[][] hops(double[] power, int lost) {
      int[][] hops = new int[size()][size()];
      for (int origin = 0; origin < size(); origin++) {
        Arrays.fill(hops[origin], FAR);
        hops[origin][origin] = 0;
        for (Deque<Integer> open = new ArrayDeque<>(List.of(origin)); !open.isEmpty(); ) {
          int u = open.remove();
          for (int v = 0;
              v < size() && u != lost && (u == origin || options.nodes().get(u).relays());
              v++) {
            if (hops[origin][v] == FAR && v != lost && sample.links(u, v, power)) {
              hops[origin][v] = hops[origin][u] + 1;
              open.add(v);
            }
          }
        }
      }
      return hops;
    }

    /** For each demand among the others, the links of its longer route. */
    int[] demands(double[] power, int lost) {
      int[][] hops = hops(power, lost);
      int[] others = IntStream.range(0, size()).filter(node -> node != lost).toArray();
      int[] gateways =
          IntStream.range(0, size()).filter(node -> options.nodes().get(node).gateway()).toArray();
      return IntStream.of(others)
          .flatMap(
              u ->
                  gateways.length == 0
                      ? IntStream.of(others).map(v -> Math.max(hops[u][v], hops[v][u]))
                      : IntStream.of(
                          Math.max(
                              IntStream.of(gateways).map(g -> hops[u][g]).min().orElseThrow(),
                              IntStream.of(gateways).map(g -> hops[g][u]).min().orElseThrow())))
          .toArray();
    }

    int longest(double[] power, int lost) {
      return IntStream.of(demands(power, lost)).max().orElse(0);
    }

    /** The nodes that have a demand which full power does not serve within the limit. */
    int[] overLimit() {
      int[] hops = demands(sample.fullPowers(), -1);
      int each = hops.length / size();
      return IntStream.range(0, hops.length)
          .filter(demand -> hops[demand] > options.maxHops().orElseThrow())
          .map(demand -> demand / each)
          .distinct()
          .toArray();
    }

    boolean outlasts(double[] power, int lost) {
      int[] own = demands(power, lost);
      int[] full =
          IntStream.of(own).allMatch(hops -> hops < FAR) ? own : demands(sample.fullPowers(), lost);
      return IntStream.range(0, own.length)
          .allMatch(demand -> own[demand] < FAR || full[demand] == FAR);
    }

    boolean serves(double[] power) {
      return longest(power, -1) <= options.maxHops().orElse(FAR - 1)
          && (options.survive() == Survive.NONE
              || IntStream.range(0, size()).allMatch(lost -> outlasts(power, lost)));
    }

    Solution solve(UnaryOperator<Options> change) {
      Solution solution =
          assertDoesNotThrow(
              () -> Solver.solve(sample.instance(), change.apply(options)), sample.name());
      assertThat(serves(solution.powers())).as(sample.name()).isTrue();
      return solution;
    }
  }

  @Test
  void everyMixMatchesBruteForce() {
    Set<String> mixes = new HashSet<>();
    int impossible = 0;
    int unavoidable = 0;
    for (int seed = 0; seed < 1200; seed++) {
      Case each = Case.of(seed, 1, 7, 4);
      DemandSample sample = each.sample;
      int least = each.longest(sample.fullPowers(), -1);
      if (least == FAR) {
        continue;
      }
      if (least > each.options.maxHops().orElse(FAR)) {
        UnsolvableException failure =
            catchThrowableOfType(
                UnsolvableException.class, () -> Solver.solve(sample.instance(), each.options));
        assertThat(failure.leastHops()).as(sample.name()).hasValue(least);
        assertThat(failure.nodes()).isNotEmpty();
        assertThat(failure.overLimit()).as(sample.name()).isEqualTo(each.overLimit());
        impossible++;
        continue;
      }
      double optimum = sample.bruteForce(each::serves);
      Solution exact = each.solve(options -> options.withAlgorithm(Algorithm.EXACT).withEffort(0));
      assertThat(exact.optimal()).as(sample.name()).isTrue();
      assertThat(exact.totalPower()).as(sample.name()).isCloseTo(optimum, within(1e-9 * optimum));
      if (seed % 4 == 0) {
        assertThat(each.solve(options -> options.withEffort(1)).lowerBound())
            .as(sample.name())
            .isLessThanOrEqualTo(optimum * (1 + 1e-9));
      }
      for (int node = 0; each.options.survive() == Survive.NODE && node < each.size(); node++) {
        boolean weak = each.longest(sample.fullPowers(), node) == FAR;
        assertThat(Solver.weakPoint(sample.instance(), each.options, node).isPresent())
            .as("%s, node %d", sample, node)
            .isEqualTo(weak);
        unavoidable += weak ? 1 : 0;
      }
      mixes.add(
          each.options.connectivity()
              + " "
              + each.options.survive()
              + each.options.maxHops().isPresent()
              + each.options.nodes().stream().anyMatch(Node::gateway)
              + each.options.radio().isPresent()
              + each.options.directed());
    }
    assertThat(mixes).hasSize(48);
    assertThat(impossible).isGreaterThan(20);
    assertThat(unavoidable).isGreaterThan(50);
  }

  @Test
  void onLargerNetworksBoundsHoldAndNoNodeCanBeLowered() {
    int solved = 0;
    for (int seed = 0; seed < 36; seed++) {
      Case each = Case.of(seed, 12, 22, 7);
      DemandSample sample = each.sample;
      if (each.serves(sample.fullPowers())) {
        Solution exact =
            each.solve(options -> options.withAlgorithm(Algorithm.EXACT).withEffort(0));
        Solution improved = each.solve(options -> options.withEffort(1));
        assertThat(exact.optimal()).as(sample.name()).isTrue();
        assertThat(exact.totalPower())
            .as(sample.name())
            .isBetween(improved.lowerBound() * (1 - 1e-9), improved.totalPower() * (1 + 1e-9));
        for (int node = 0; node < each.size(); node++) {
          double[] lower = improved.powers();
          double own = lower[node];
          lower[node] =
              Arrays.stream(sample.radii(node)).filter(radius -> radius < own).max().orElse(own);
          assertThat(each.serves(lower))
              .as("%s, node %d", sample, node)
              .isEqualTo(lower[node] == own);
        }
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(18);
  }

  @Test
  void theCheckNamesWhatBreaksAPlan() {
    Set<String> verdicts = new HashSet<>();
    for (int seed = 0; seed < 1500; seed++) {
      Case each = Case.of(seed, 2, 14, 5);
      DemandSample sample = each.sample;
      SplittableRandom random = new SplittableRandom(seed);
      double[] powers = sample.fullPowers();
      random
          .ints(random.nextInt(each.size()), 0, each.size())
          .forEach(
              node -> powers[node] = sample.radii(node)[random.nextInt(sample.radii(node).length)]);
      Optional<Breach> breach = Solver.breach(sample.instance(), each.options, powers);
      assertThat(breach.isEmpty()).as(sample.name()).isEqualTo(each.serves(powers));
      breach.ifPresent(
          found -> {
            found.hops().ifPresent(hops -> assertThat(hops).isEqualTo(each.longest(powers, -1)));
            found.lost().ifPresent(lost -> assertThat(each.outlasts(powers, lost)).isFalse());
            assertThat(each.hops(powers, found.lost().orElse(-1))[found.from()][found.to()])
                .isGreaterThanOrEqualTo(found.hops().orElse(FAR));
          });
      verdicts.add(
          breach
              .map(found -> found.lost().isPresent() + " " + found.hops().isPresent())
              .orElse("served"));
    }
    assertThat(verdicts).hasSize(4);
  }

  /** So many nodes are priced through the index, and all pairs are routed by way of one. */
  @ParameterizedTest
  @CsvSource({"STRONG, NODE, 0, 0", "SYMMETRIC, NODE, 9, 5", "STRONG, NONE, 9, 0"})
  void aSeedGivesOneAnswerOnAnyThreads(
      Connectivity connectivity, Survive survive, int hops, int gateways) {
    Instance points = Instance.points(2, new SplittableRandom(1).doubles(2 * 600).toArray());
    Options options =
        (hops == 0 ? Options.defaults() : Options.defaults().withMaxHops(hops))
            .withConnectivity(connectivity)
            .withSurvive(survive)
            .withEffort(1)
            .withNodes(
                IntStream.range(0, points.size())
                    .mapToObj(node -> Node.PLAIN.withGateway(node < gateways))
                    .toList());
    Solution two = Solver.solve(points, options.withThreads(2));
    Solution one = Solver.solve(points, options);
    assertThat(one.powers()).isEqualTo(two.powers());
    assertThat(one.lowerBound()).isEqualTo(two.lowerBound());
  }

  @Test
  void anOddLimitBetweenAllOfManyPairsUsesItsLastHop() {
    Instance points = Instance.points(2, new SplittableRandom(1).doubles(2 * 260).toArray());
    Options options = Options.defaults().withConnectivity(Connectivity.SYMMETRIC).withEffort(0);
    assertThat(Solver.solve(points, options.withMaxHops(5)).totalPower())
        .isLessThan(0.8 * Solver.solve(points, options.withMaxHops(4)).totalPower());
  }

  @Test
  void theLeastLimitOfIslandsIsThatOfTheOneThatNeedsTheMost() {
    // 0 - 1 - 2    3 - 4 - 5 - 6    7 - 8 - 9, which is a star with 10 and 11 at 8
    Instance islands =
        Instance.graph(
            12,
            new int[] {0, 1, 3, 4, 5, 7, 8, 8, 8},
            new int[] {1, 2, 4, 5, 6, 8, 9, 10, 11},
            new double[] {1, 1, 1, 1, 1, 1, 1, 1, 1});
    Options options = Options.defaults().withPerIsland(true);
    UnsolvableException failure =
        catchThrowableOfType(
            UnsolvableException.class, () -> Solver.solve(islands, options.withMaxHops(1)));
    assertThat(failure.leastHops()).hasValue(3);
    assertThat(failure.nodes()).containsExactlyInAnyOrder(3, 6);
    assertThat(failure.overLimit()).containsExactly(0, 2, 3, 4, 5, 6, 7, 9, 10, 11);
    assertThat(Solver.solve(islands, options.withMaxHops(3)).totalPower()).isEqualTo(12);
  }

  @Test
  void aStopReturnsAPlanAndTooManyPairsAreRefusedAtOnce() {
    Case each =
        IntStream.range(0, 100)
            .mapToObj(seed -> Case.of(6 * seed + 2, 40, 40, 9))
            .filter(own -> own.options.maxHops().isPresent() && own.serves(own.sample.fullPowers()))
            .findFirst()
            .orElseThrow();
    AtomicLong heard = new AtomicLong();
    Solution early =
        Solver.solve(
            each.sample.instance(),
            each.options.withAlgorithm(Algorithm.EXACT),
            new Progress() {
              @Override
              public void update(double power, double lowerBound) {
                heard.incrementAndGet();
              }

              @Override
              public boolean stopped() {
                return heard.get() > 3;
              }
            });
    assertThat(early.timedOut()).isTrue();
    assertThat(each.serves(early.powers())).isTrue();
    assertThatThrownBy(
            () ->
                Solver.solve(
                    Instance.points(1, new double[10_001]), Options.defaults().withMaxHops(3)))
        .hasMessageContaining("up to 10,000 nodes");
    assertThatThrownBy(
            () ->
                Solver.solve(
                    Instance.points(1, new double[6001]), Options.defaults().withMaxHops(2)))
        .hasMessageContaining("up to 6,000 nodes");
  }

  @Test
  void withNoTimeAtAllThereIsStillAPlanAndABound() {
    int common = 0;
    for (int seed = 0; seed < 400; seed++) {
      Case each = Case.of(seed, 2, 7, 5);
      if (each.serves(each.sample.fullPowers())) {
        Solution late = each.solve(options -> options.withTimeLimit(1e-9));
        assertThat(late.lowerBound())
            .as(each.sample.name())
            .isLessThanOrEqualTo(each.sample.bruteForce(each::serves) * (1 + 1e-9));
        common += late.timedOut() ? 1 : 0;
      }
    }
    assertThat(common).as("plans that no search made").isGreaterThan(100);
  }

  @Test
  void thatPlanIsTheLowestCommonLevel() {
    // The ends need their second neighbours, at 200 m: 31.2 + 3 x 23.01 - 114 = -13.8 dBm.
    Instance line = Instance.points(1, 0, 100, 200, 300, 400);
    Options options = Options.defaults().withKappa(3).withSurvive(Survive.NODE).withTimeLimit(1e-9);
    Radio radio = Radio.of(868, -124, -40, -30, -20, -10, 0, 10);
    assertThat(Solver.solve(line, options.withRadio(radio)).powers()).containsOnly(0.1);
    assertThat(DoubleStream.of(Solver.solve(line, options).powers()).distinct())
        .singleElement()
        .matches(power -> power >= 8e6 && power < 1.02 * 8e6);
  }

  @Test
  void aStopAtAnyMomentLeavesAPlan() {
    Instance points = Instance.points(2, new SplittableRandom(3).doubles(2 * 300).toArray());
    Set<Double> totals = new HashSet<>();
    for (Options options :
        List.of(
            Options.defaults().withSurvive(Survive.NODE),
            Options.defaults().withMaxHops(4),
            Options.defaults().withNodes(Collections.nCopies(300, Node.PLAIN)))) {
      for (long last = 1; last < 100_000; last *= 3) {
        AtomicLong left = new AtomicLong(last);
        Solution solution =
            Solver.solve(
                points,
                options.withEffort(1),
                TimeLimit.of(Double.POSITIVE_INFINITY, () -> left.decrementAndGet() < 0));
        assertThat(Solver.breach(points, options, solution.powers())).isEmpty();
        assertThat(solution.lowerBound()).isPositive();
        totals.add(solution.totalPower());
      }
    }
    assertThat(totals).as("from the common level to the search's end").hasSizeGreaterThan(6);
  }
}
