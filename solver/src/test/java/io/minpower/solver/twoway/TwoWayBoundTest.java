package io.minpower.solver.twoway;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.RadioSample;
import io.minpower.solver.Sample;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bound for two-way links holds on points, the sphere, graphs and radios, at every moment. */
class TwoWayBoundTest {
  private static final double SLACK = 1 + 1e-7;
  private static final int STOPS = 4;

  /** Stops a solve after so many polls, and keeps the highest bound that it was told. */
  private static final class Stop implements Progress {
    /** The polls at which the bound rose. */
    private final TreeSet<Long> changes = new TreeSet<>();

    private final long last;
    private long first = -1;
    private long polls;
    private double highest;

    Stop(long last) {
      this.last = last;
    }

    @Override
    public void update(double power, double lowerBound) {
      first = first < 0 ? polls : first;
      if (lowerBound > highest) {
        changes.add(polls);
        highest = lowerBound;
      }
    }

    @Override
    public boolean stopped() {
      return ++polls > last;
    }
  }

  private static RadioSample sample(int seed, int mostNodes, boolean radio) {
    return RadioSample.random(seed, mostNodes, radio).symmetric();
  }

  @Test
  void tryingEveryTreeAgreesWithTryingEveryAssignment() {
    for (int seed = 0; seed < 8 * Sample.KINDS; seed++) {
      Sample sample = sample(seed / 2, 7, seed % 2 == 0).sample();
      double optimum = sample.bruteForce();
      assertThat(EveryTree.optimum(sample))
          .as(sample.name())
          .isBetween(optimum / SLACK, optimum * SLACK);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stoppedAnywhereItIsNoMoreThanTheOptimumByBruteForce(boolean radio) {
    int stoppedWithOwnBound = 0;
    for (int seed = 0; seed < 20 * Sample.KINDS; seed++) {
      RadioSample own = sample(seed, 12, radio);
      double optimum = EveryTree.optimum(own.sample()) + own.base();
      stoppedWithOwnBound +=
          stopAnywhere(own, Algorithm.IMPROVED, optimum)
              + stopAnywhere(own, Algorithm.EXACT, optimum);
    }
    assertThat(stoppedWithOwnBound).as("stops after the bound had risen").isGreaterThan(30);
  }

  /** Returns how many of the stopped solves had raised the bound that one-way links give them. */
  private static int stopAnywhere(RadioSample own, Algorithm algorithm, double optimum) {
    Sample sample = own.sample();
    double fast = Solver.solve(sample.instance(), sample.options().withEffort(0)).lowerBound();
    // Without effort, exact has a poor plan while it works on the bound.
    Options options =
        sample.options().withAlgorithm(algorithm).withEffort(algorithm == Algorithm.EXACT ? 0 : 2);
    Stop whole = new Stop(Long.MAX_VALUE);
    Solver.solve(sample.instance(), options, whole);
    assertThat(whole.highest).as(sample.name()).isLessThanOrEqualTo(optimum * SLACK);
    whole.changes.addAll(
        new SplittableRandom(whole.polls).longs(STOPS, 0, whole.polls + 1).boxed().toList());
    int risen = 0;
    // Before the first update there is no spanning tree, and so no plan.
    for (long last : whole.changes.tailSet(whole.first)) {
      Solution solution = Solver.solve(sample.instance(), options, new Stop(last));
      assertThat(sample.connects(own.extras(solution.powers()))).as(sample.name()).isTrue();
      assertThat(optimum)
          .as(sample.name())
          .isBetween(solution.lowerBound() / SLACK, solution.totalPower() * SLACK);
      risen += (solution.timedOut() && solution.lowerBound() > fast * SLACK) ? 1 : 0;
    }
    return risen;
  }

  /** At this size the first lists lack links, so the bound must answer for those too. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFirstOrderBoundComesCloseToTheExactLpAndNeverAboveTheOptimum(boolean radio) {
    int aboveOneWay = 0;
    int close = 0;
    int count = 4 * Sample.KINDS;
    for (int seed = 0; seed < count; seed++) {
      Sample sample = sample(seed, 50, radio).sample();
      Options exact = sample.options().withAlgorithm(Algorithm.EXACT);
      Solution proven = Solver.solve(sample.instance(), exact);
      Stop whole = new Stop(Long.MAX_VALUE);
      Solver.solve(sample.instance(), sample.options(), whole);
      assertThat(whole.highest).as(sample.name()).isLessThanOrEqualTo(proven.totalPower() * SLACK);
      close += whole.highest > 0.98 * proven.lpBound().orElseThrow() ? 1 : 0;
      aboveOneWay +=
          whole.highest
                  > 1.005
                      * Solver.solve(sample.instance(), exact.withConnectivity(Connectivity.STRONG))
                          .totalPower()
              ? 1
              : 0;
    }
    assertThat(close).isGreaterThan(count * 8 / 10);
    assertThat(aboveOneWay).as("bounds above the optimum of one-way links").isGreaterThan(3);
  }
}
