package io.minpower.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.solver.network.Network;
import io.minpower.solver.search.Annealed;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.twoway.search.TwoWaySearch;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A solve ends once its plan is proven, and heeds its limit on any shape of network. */
class StoppingTest {
  /**
   * Asks to stop from some poll on, or as soon as the plan is proven; counts the polls after the
   * proof.
   */
  private static final class Watcher implements Progress {
    final AtomicLong polls = new AtomicLong();
    final AtomicLong pollsSinceProof = new AtomicLong();
    private final long last;
    private final boolean stopAtProof;
    private volatile boolean proven;

    Watcher(long last, boolean stopAtProof) {
      this.last = last;
      this.stopAtProof = stopAtProof;
    }

    @Override
    public void update(double power, double lowerBound) {
      proven = power <= lowerBound * (1 + 1e-10);
    }

    @Override
    public boolean stopped() {
      pollsSinceProof.addAndGet(proven ? 1 : 0);
      return polls.incrementAndGet() > last || (proven && stopAtProof);
    }
  }

  /** Every other node has a link to each of the first few. */
  private static Instance hubs(int hubs, int size) {
    int edges = hubs * (size - hubs);
    return Instance.graph(
        size,
        IntStream.range(0, edges).map(edge -> edge % hubs).toArray(),
        IntStream.range(0, edges).map(edge -> hubs + edge / hubs).toArray(),
        new SplittableRandom(size).doubles(edges, 1, 2).toArray());
  }

  @ParameterizedTest
  @EnumSource(Connectivity.class)
  void aProvenPlanIsNeverSaidToHaveTimedOut(Connectivity connectivity) {
    int stoppedLate = 0;
    for (int seed = 0; seed < 3 * Sample.KINDS; seed++) {
      Sample sample = Sample.random(seed, 40);
      for (Algorithm algorithm : List.of(Algorithm.MST, Algorithm.IMPROVED, Algorithm.EXACT)) {
        Watcher watcher = new Watcher(Long.MAX_VALUE, true);
        Options options =
            sample
                .options()
                .withConnectivity(connectivity)
                .withAlgorithm(algorithm)
                .withEffort(1)
                .withBound(Bound.LP);
        Solution solution = Solver.solve(sample.instance(), options, watcher);
        assertThat(solution.timedOut()).as(sample.name()).isFalse();
        assertThat(solution.lpBound()).as(sample.name()).isPresent();
        stoppedLate += watcher.pollsSinceProof.get() > 0 ? 1 : 0;
      }
    }
    assertThat(stoppedLate).as("solves that were asked to stop").isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"STRONG, IMPROVED", "STRONG, EXACT", "SYMMETRIC, IMPROVED", "SYMMETRIC, EXACT"})
  void noSearchFollowsAProof(Connectivity connectivity, Algorithm algorithm) {
    // A star's tree is optimal, and its bound says so.
    Instance star = hubs(1, 2000);
    long[] polls =
        IntStream.of(0, 100)
            .mapToLong(
                effort -> {
                  Watcher watcher = new Watcher(Long.MAX_VALUE, false);
                  Options options =
                      Options.defaults()
                          .withConnectivity(connectivity)
                          .withAlgorithm(algorithm)
                          .withEffort(effort);
                  assertThat(Solver.solve(star, options, watcher).optimal()).isTrue();
                  return watcher.pollsSinceProof.get();
                })
            .toArray();
    assertThat(polls[1]).isEqualTo(polls[0]).isLessThan(4L * star.size());
  }

  @Test
  void theTwoWaySearchCanBeStoppedWhileItTakesInHubs() {
    Instance instance = hubs(2, 20_000);
    Network network =
        new Problem(instance, Options.defaults()).costs.network(new Workers(1), Deadline.NEVER);
    double[] powers = Forest.of(network, new Workers(1), Deadline.NEVER).powers();
    Annealed plan = new TwoWaySearch().annealed(network, powers, powers, Deadline.NEVER);
    Deadline over = Deadline.NEVER.orWhen(() -> true);
    assertThatThrownBy(() -> new TwoWaySearch().annealed(network, powers, powers, over))
        .isInstanceOf(Deadline.Reached.class);
    int[] all = IntStream.range(0, network.size()).toArray();
    assertThatThrownBy(() -> plan.within(all, new SplittableRandom(1), over, moves -> {}))
        .isInstanceOf(Deadline.Reached.class);
  }

  @ParameterizedTest
  @EnumSource(Connectivity.class)
  void hubsStoppedAnywhereGiveAValidPlan(Connectivity connectivity) {
    Instance instance = hubs(3, 3000);
    Options options =
        Options.defaults()
            .withConnectivity(connectivity)
            .withEffort(100)
            .withAlgorithm(Algorithm.IMPROVED);
    int stopped = 0;
    for (long last = 1000; last < 200_000; last *= 2) {
      Watcher watcher = new Watcher(last, false);
      Solution solution = Solver.solve(instance, options, watcher);
      assertThat(Solver.breach(instance, options, solution.powers())).isEmpty();
      assertThat(watcher.polls.get())
          .as("polls, of which few may follow the stop")
          .isLessThan(last + 10);
      stopped += solution.timedOut() ? 1 : 0;
    }
    assertThat(stopped).as("solves that the stop cut short").isGreaterThan(2);
  }
}
