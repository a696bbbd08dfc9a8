package io.minpower.solver.method;

/** A proven optimum; or if time runs out, the best assignment and bound that it allowed. */
record ExactMethod(@Override int version, long guidedBytes) implements Method {

  @Override
  public int finishedSince() {
    return 1;
  }

  @Override
  public boolean searches() {
    return true;
  }

  @Override
  public boolean needsEngine() {
    return true;
  }

  @Override
  public double seconds(double nodes, int effort) {
    return 5e-4 * nodes + Math.pow(nodes / 500, 3);
  }

  @Override
  public long bytes(long nodes, long edges) {
    return new WithLpBound(new ImprovedMethod(version, guidedBytes), version, guidedBytes)
        .bytes(nodes, edges);
  }

  @Override
  public void run(Attempt attempt) {
    double[] other = attempt.begin();
    attempt.relaxed(
        attempt.deadline,
        (reduction, best) ->
            new ExactStages(attempt, reduction.network(), best, reduction.down(other)).run());
  }
}
