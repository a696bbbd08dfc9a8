package io.minpower.solver.method;

import io.minpower.solver.greedy.StarCover;

/** The paper's iterative randomized rounding: at most 1.85 times LP2, in expectation. */
final class RoundingMethod implements Method {
  private final Method relaxed;

  RoundingMethod(long guidedBytes) {
    relaxed = new WithLpBound(new MstMethod(), 1, guidedBytes);
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public boolean needsEngine() {
    return true;
  }

  @Override
  public boolean solvesTwoWay() {
    return false;
  }

  @Override
  public double seconds(double nodes, int effort) {
    return 3 * relaxed.seconds(nodes, effort);
  }

  @Override
  public long bytes(long nodes, long edges) {
    return relaxed.bytes(nodes, edges);
  }

  @Override
  public void run(Attempt attempt) {
    attempt.relaxed(
        attempt.deadline,
        (reduction, best) -> {
          StarCover cover = new StarCover(attempt.network, attempt.tree().forest());
          best.offer(
              WithLpBound.relax(attempt, reduction.network(), best, attempt.deadline)
                  .round(
                      best.powers(),
                      attempt.settings.seed(),
                      stars -> best.offer(reduction.down(cover.take(reduction.up(stars)))),
                      attempt.workers,
                      attempt.deadline));
        });
  }
}
