package io.minpower.solver.method;

/** Both directions of the minimum spanning tree: at most twice the optimum. */
final class MstMethod implements Method {
  @Override
  public int version() {
    return 1;
  }

  @Override
  public double seconds(double nodes, int effort) {
    return 3e-6 * nodes;
  }

  @Override
  public long bytes(long nodes, long edges) {
    return 550 * nodes + 80 * edges;
  }

  @Override
  public void run(Attempt attempt) {
    attempt.setPowers(attempt.treePowers);
  }
}
