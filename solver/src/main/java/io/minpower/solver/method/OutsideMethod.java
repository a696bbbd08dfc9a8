package io.minpower.solver.method;

/**
 * What is done beside somebody else's algorithm: nothing, so the first bound stands. That algorithm
 * is tried on the whole problem, by the caller.
 */
record OutsideMethod(@Override int version) implements Method {
  @Override
  public boolean isOutside() {
    return true;
  }

  @Override
  public double seconds(double nodes, int effort) {
    return nodes * (1e-5 + 1e-7 * nodes);
  }

  @Override
  public long bytes(long nodes, long edges) {
    return 2200 * nodes + 200 * edges;
  }

  @Override
  public void run(Attempt attempt) {}
}
