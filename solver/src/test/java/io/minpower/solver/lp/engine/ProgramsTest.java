package io.minpower.solver.lp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Bound;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.Sample;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.UnsolvableException;
import io.minpower.solver.method.Attempt;
import io.minpower.solver.method.Methods;
import io.minpower.solver.network.Network;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.SharedWork;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramsTest {
  private static final double SLACK = 1 + 1e-7;

  private static Solution solve(Sample sample, Algorithm algorithm, int effort) {
    return Solver.solve(
        sample.instance(),
        sample.options().withAlgorithm(algorithm).withEffort(effort).withBound(Bound.LP));
  }

  @Test
  void boundsOptimumAndAlgorithmsAreInOrder() {
    for (int seed = 0; seed < 25 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 8);
      Solution greedy = solve(sample, Algorithm.GREEDY, 0);
      Solution exact = solve(sample, Algorithm.EXACT, seed % 2);
      double improved = solve(sample, Algorithm.IMPROVED, seed % 2).totalPower();
      double lp = greedy.lpBound().orElseThrow();
      double optimum = sample.bruteForce();
      assertThat(lp).as(sample.name()).isBetween(greedy.mstCost() / SLACK, optimum * SLACK);
      assertThat(exact.totalPower())
          .as(sample.name())
          .isBetween(optimum / SLACK, optimum * SLACK)
          .isLessThanOrEqualTo(improved * SLACK);
      assertThat(exact.optimal()).isTrue();
      assertThat(improved)
          .as(sample.name())
          .isLessThanOrEqualTo(Math.min(greedy.totalPower(), greedy.mstPower()));
      assertThat(greedy.totalPower()).as(sample.name()).isLessThanOrEqualTo(1.85 * lp);
    }
  }

  @Test
  void theLpEqualsTheOneWithAllCutsWrittenOut() {
    for (int seed = 0; seed < 12 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 11);
      Solution solution = solve(sample, Algorithm.MST, 0);
      if (solution.totalPower() > 0) {
        assertThat(solution.lpBound().orElseThrow())
            .as(sample.name())
            .isCloseTo(writtenOut(sample, solution.totalPower()), withinPercentage(1e-4));
      }
    }
  }

  private static double writtenOut(Sample sample, double unit) {
    Engine.load();
    MPSolver solver = MPSolver.createSolver("CLP");
    List<MPConstraint> cuts =
        IntStream.range(1, (1 << sample.size()) - 1)
            .mapToObj(set -> solver.makeConstraint(1, Double.POSITIVE_INFINITY))
            .toList();
    for (int centre = 0; centre < sample.size(); centre++) {
      for (double radius : sample.radii(centre)) {
        MPVariable star = solver.makeNumVar(0, radius > unit ? 0 : Double.POSITIVE_INFINITY, "");
        solver.objective().setCoefficient(star, 1e5 * Math.min(1, radius / unit));
        double[] costs = sample.cost()[centre];
        int members =
            IntStream.range(0, sample.size())
                .filter(node -> costs[node] <= radius)
                .map(node -> 1 << node)
                .sum();
        for (int set = 1; set <= cuts.size(); set++) {
          if ((set >> centre & 1) == 0 && (set & members) != 0) {
            cuts.get(set - 1).setCoefficient(star, 1);
          }
        }
      }
    }
    assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    double value = solver.objective().value() * unit / 1e5;
    solver.delete();
    return value;
  }

  @Test
  void theOptimumDoesNotDependOnTheIncumbent() {
    int fractional = 0;
    for (int seed = 0; seed < 5 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 70);
      Solution unaided = solve(sample, Algorithm.EXACT, 0);
      Solution aided =
          Solver.solve(
              sample.instance(), sample.options().withAlgorithm(Algorithm.EXACT).withSeed(2));
      assertThat(unaided.totalPower())
          .as(sample.name())
          .isCloseTo(aided.totalPower(), withinPercentage(1e-6));
      assertThat(unaided.lpBound().orElseThrow())
          .as(sample.name())
          .isCloseTo(
              solve(sample, Algorithm.MST, 0).lpBound().orElseThrow(), withinPercentage(1e-4));
      fractional += aided.lpBound().orElseThrow() * SLACK < aided.totalPower() ? 1 : 0;
    }
    assertThat(fractional).as("samples that need the integer program").isPositive();
  }

  @ParameterizedTest
  @CsvSource({"MST, STRONG", "GREEDY, STRONG", "IMPROVED, STRONG", "MST, SYMMETRIC"})
  void theLpBoundOfALargeNetworkLeavesItsAssignmentAlone(
      Algorithm algorithm, Connectivity connectivity) {
    Instance instance = Instance.points(2, new SplittableRandom(6).doubles(2 * 310).toArray());
    Options options =
        Options.defaults().withAlgorithm(algorithm).withConnectivity(connectivity).withEffort(0);
    Solution plain = Solver.solve(instance, options);
    Set<Double> rises = ConcurrentHashMap.newKeySet();
    Progress untilThreeRises =
        new Progress() {
          @Override
          public void update(double power, double lowerBound) {
            if (lowerBound > 1.03 * plain.lowerBound()) {
              rises.add(lowerBound);
            }
          }

          @Override
          public boolean stopped() {
            return rises.size() >= 3;
          }
        };
    Solution bounded = Solver.solve(instance, options.withBound(Bound.LP), untilThreeRises);
    assertThat(bounded.powers()).isEqualTo(plain.powers());
    assertThat(bounded.lowerBound()).isGreaterThan(1.03 * plain.lowerBound());
  }

  @Test
  void whereverTheLimitStopsItTheResultIsValid() {
    Sample sample =
        Sample.points("uniform", 2, 2, new SplittableRandom(3).doubles(2 * 130).toArray());
    AtomicLong readings = new AtomicLong();
    Attempt whole = stoppedAt(sample, readings, Long.MAX_VALUE);
    double optimum = Sum.of(whole.powers());
    assertThat(whole.timedOut()).isFalse();
    Set<String> stages = new HashSet<>();
    for (int step = 0; step < 25; step++) {
      Attempt stopped = stoppedAt(sample, new AtomicLong(), 1 + (readings.get() - 10) * step / 24);
      assertThat(stopped.timedOut()).isTrue();
      assertThat(optimum).isBetween(stopped.lowerBound() / SLACK, Sum.of(stopped.powers()) * SLACK);
      stages.add(
          stopped.lpBound().isPresent()
              ? "integer program"
              : stopped.lowerBound() > 0.95 * optimum ? "LP" : "search");
    }
    assertThat(stages).containsExactlyInAnyOrder("search", "LP", "integer program");
  }

  /** Runs exact on a clock that stands still until it has been read so many times. */
  private static Attempt stoppedAt(Sample sample, AtomicLong readings, long last) {
    Workers workers = new Workers(1);
    Network network = sample.network(workers);
    Deadline deadline =
        new Deadline(1000, () -> readings.getAndIncrement() < last ? 0 : Long.MAX_VALUE);
    boolean twoWay = sample.options().connectivity().isTwoWay();
    Attempt attempt =
        new Attempt(
            new Attempt.Tree(
                network,
                Forest.of(network, workers, Deadline.NEVER),
                DoubleBuffer.allocate(0),
                new SharedWork()),
            new Attempt.Settings(twoWay, 1, 0, 1),
            workers,
            deadline);
    Methods.find("exact", twoWay, false).run(attempt);
    return attempt;
  }

  @Test
  void onlyTheProgramsNeedTheEngine() throws Exception {
    URL[] withoutEngine =
        Stream.of(Solver.class, WithoutEngine.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader =
        new URLClassLoader(withoutEngine, ClassLoader.getPlatformClassLoader())) {
      Object outcomes =
          ((Callable<?>)
                  loader.loadClass(WithoutEngine.class.getName()).getConstructor().newInstance())
              .call();
      assertThat(outcomes).isEqualTo(List.of("9.0", "9.0", "9.0", "NO_LP_ENGINE", "NO_LP_ENGINE"));
    }
  }

  /** Runs each algorithm, under a class loader that has no OR-Tools. */
  public static final class WithoutEngine implements Callable<List<String>> {
    @Override
    public List<String> call() {
      List<String> outcomes = new ArrayList<>();
      for (Algorithm algorithm : Algorithm.values()) {
        try {
          outcomes.add(
              ""
                  + Solver.solve(
                          Instance.points(1, 0, 1, 3), Options.defaults().withAlgorithm(algorithm))
                      .totalPower());
        } catch (UnsolvableException e) {
          outcomes.add(e.reason().name());
        }
      }
      return outcomes;
    }
  }
}
