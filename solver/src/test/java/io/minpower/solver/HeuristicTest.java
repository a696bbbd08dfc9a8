package io.minpower.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeuristicTest {
  private static final Instance LINE = Instance.points(1, 0, 1, 3);
  private static final Radio RADIO = Radio.of(2400, -95, -20, -10, 0);

  private record Own(String name, int version, Function<Task, double[]> rule) implements Heuristic {
    @Override
    public double[] powers(Task task) {
      return rule.apply(task);
    }
  }

  private static Options with(Function<Task, double[]> rule) {
    return Options.defaults().withHeuristic(new Own("own", 1, rule));
  }

  private static double[] dearest(Task task) {
    return IntStream.range(0, task.size())
        .mapToDouble(
            node -> task.cost(node, task.neighbours(node)[task.neighbours(node).length - 1]))
        .toArray();
  }

  @Test
  void costsAndNeighboursAreThoseOfTheCheck() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 60; round++) {
      int size = 2 + random.nextInt(40);
      double[] values = random.ints(3 * size, 0, 12).mapToDouble(value -> 9.0 * value).toArray();
      int[] from = random.ints(3 * size, 0, size).toArray();
      int[] to = random.ints(3 * size, 0, size).toArray();
      Instance instance =
          round % 3 == 0
              ? Instance.points(3, values)
              : round % 3 == 1
                  ? Instance.distanceGraph(size, from, to, values)
                  : Instance.geographic(
                      Arrays.stream(values, 0, 2 * size).map(value -> value * 1e-5).toArray());
      Options options =
          (round % 4 < 2 ? Options.defaults() : Options.defaults().withRadio(RADIO))
              .withKappa(2.3)
              .withDirected(round % 6 == 1);
      assertAsTheCheck(
          instance,
          round % 4 == 3
              ? options.withNodes(
                  IntStream.range(0, size)
                      .mapToObj(node -> Node.PLAIN.withAntennaGain(random.nextInt(6)))
                      .toList())
              : options);
    }
  }

  private static void assertAsTheCheck(Instance instance, Options options) {
    LinkCosts costs = new LinkCosts(instance, options);
    for (int node = 0; node < costs.size(); node++) {
      int from = node;
      IntToDoubleFunction cost = to -> costs.cost(from, to);
      int[] all =
          IntStream.range(0, costs.size())
              .filter(to -> to != from && Double.isFinite(cost.applyAsDouble(to)))
              .boxed()
              .sorted(Comparator.comparingDouble(cost::applyAsDouble))
              .mapToInt(to -> to)
              .toArray();
      assertThat(costs.neighbours(from)).isEqualTo(all);
      assertThat(costs.neighbours(from, 3)).isEqualTo(Arrays.copyOf(all, Math.min(3, all.length)));
      for (double power :
          all.length == 0
              ? List.<Double>of()
              : List.of(cost.applyAsDouble(all[all.length / 2]), Double.MAX_VALUE)) {
        double[] powers = new double[costs.size()];
        Arrays.fill(powers, power);
        int[] reached = Arrays.stream(all).filter(to -> cost.applyAsDouble(to) <= power).toArray();
        assertThat(new Coverage(instance, options, powers).reached(from))
            .containsExactlyInAnyOrder(reached);
        if (options.radio().isEmpty()) {
          assertThat(costs.afforded(from, power))
              .isEqualTo(cost.applyAsDouble(reached[reached.length - 1]));
        }
      }
    }
  }

  @Test
  void anAnswerGetsTheBoundsOfItsProblem() {
    Solution solution = Solver.solve(LINE, with(HeuristicTest::dearest).withBound(Bound.LP));
    assertThat(solution.powers()).containsExactly(9, 4, 9);
    assertThat(solution.mstPower()).isEqualTo(9);
    assertThat(solution.lpBound()).hasValue(9);
    Solution guarded =
        Solver.solve(
            LINE,
            with(task ->
                    task.maxHops().equals(OptionalInt.of(1)) && task.twoWay() && task.seed() == 7
                        ? dearest(task)
                        : null)
                .withMaxHops(1)
                .withConnectivity(Connectivity.SYMMETRIC)
                .withSeed(7));
    assertThat(guarded.totalPower()).isEqualTo(22);
    assertThat(guarded.lowerBound()).isPositive();
  }

  @Test
  void aPowerJustBelowACostIsRaisedToIt() {
    assertThat(Solver.solve(LINE, with(task -> new double[] {1.5, 4 - 3e-6, 4})).powers())
        .containsExactly(1.5, 4, 4);
    assertThatThrownBy(() -> Solver.solve(LINE, with(task -> new double[] {1, 4 - 5e-6, 4})))
        .hasMessageContaining("no plan");
    assertThatThrownBy(
            () -> Solver.solve(LINE, with(task -> new double[] {1, 4 - 3e-6, 4}).withTolerance(0)))
        .hasMessageContaining("no plan");
    assertThat(
            Solver.solve(LINE, with(task -> new double[] {0, 0.5, 1 - 1e-7}).withRadio(RADIO))
                .powers())
        .containsExactly(RADIO.milliwatts());
  }

  @Test
  void whatIsNoAnswerIsRefusedWithItsCause() {
    Map<String, Function<Task, double[]>> faults =
        Map.of(
            "returned no powers",
            task -> null,
            "returned 2 powers for 3 nodes",
            task -> new double[2],
            "gave the power NaN",
            task -> new double[] {1, Double.NaN, 9},
            "gave the power Infinity",
            task -> new double[] {Double.POSITIVE_INFINITY, 9, 9},
            "threw java.lang.StackOverflowError",
            task -> {
              throw new StackOverflowError();
            });
    faults.forEach(
        (cause, rule) ->
            assertThatThrownBy(() -> Solver.solve(LINE, with(rule)))
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContaining("own " + cause));
    assertThatThrownBy(() -> Options.defaults().withHeuristic(new Own("Greedy", 1, task -> null)))
        .hasMessageContaining("built-in");
  }

  @Test
  void oneThatIsLateSaysSoAndOneThatHangsIsGivenUp() throws InterruptedException {
    assertThat(
            Solver.solve(
                    LINE,
                    with(task -> {
                          while (task.secondsLeft() > 0) {
                            Thread.onSpinWait();
                          }
                          return dearest(task);
                        })
                        .withTimeLimit(0.05))
                .timedOut())
        .isTrue();
    CountDownLatch ended = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                Solver.solve(
                    LINE,
                    with(task -> {
                          try {
                            while (true) {
                              task.cost(0, 1);
                            }
                          } finally {
                            ended.countDown();
                          }
                        })
                        .withTimeLimit(0.01)))
        .hasMessageContaining("far past its deadline");
    assertThat(ended.await(1, TimeUnit.MINUTES)).isTrue();
  }
}
