package io.minpower.solver.method;

import io.minpower.solver.greedy.Greedy;
import java.nio.DoubleBuffer;

/** The paper's {@link Greedy}: at most 1.85 times the bound that it returns. */
final class GreedyMethod implements Method {
  /** Without the state of the search, which would stay in memory. */
  private record Found(DoubleBuffer powers, double lowerBound, boolean finished) {}

  @Override
  public int version() {
    return 1;
  }

  @Override
  public boolean solvesTwoWay() {
    return false;
  }

  @Override
  public double seconds(double nodes, int effort) {
    return 1e-5 * nodes;
  }

  @Override
  public long bytes(long nodes, long edges) {
    return (edges > 0 ? 550 : 1200) * nodes + 80 * edges;
  }

  @Override
  public void run(Attempt attempt) {
    attempt.setPowers(powers(attempt));
  }

  /** Runs Greedy and takes its bound, but leaves its powers to the caller. */
  static double[] powers(Attempt attempt) {
    Found found =
        attempt
            .tree()
            .shared()
            .once(
                Found.class,
                attempt.deadline,
                () -> {
                  Greedy.Result result =
                      Greedy.run(
                          attempt.network,
                          attempt.tree().forest(),
                          attempt.workers,
                          attempt.deadline);
                  return new Found(
                      DoubleBuffer.wrap(result.powers().get()),
                      result.lowerBound(),
                      result.finished());
                },
                Found::finished);
    attempt.raiseBound(found.lowerBound());
    attempt.endStage(found.finished());
    return found.powers().array().clone();
  }
}
