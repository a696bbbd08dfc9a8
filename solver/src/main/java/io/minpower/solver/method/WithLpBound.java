package io.minpower.solver.method;

import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;

/** Another method, followed by the relaxation for its bound alone. */
record WithLpBound(Method method, int leastVersion, long guidedBytes) implements Method {
  @Override
  public int version() {
    return isOutside() ? method.version() : Math.max(leastVersion, method.version());
  }

  @Override
  public boolean isOutside() {
    return method.isOutside();
  }

  @Override
  public boolean searches() {
    return method.searches();
  }

  @Override
  public boolean needsEngine() {
    return true;
  }

  @Override
  public double seconds(double nodes, int effort) {
    return method.seconds(nodes, effort) + nodes * (4e-4 + 1e-6 * nodes);
  }

  @Override
  public long bytes(long nodes, long edges) {
    return Math.max(method.bytes(nodes, edges), guidedBytes * nodes + 200 * edges);
  }

  @Override
  public void run(Attempt attempt) {
    method.run(attempt);
    Deadline deadline =
        attempt.deadline.orAfter(attempt.settings.lpSeconds()).orWhen(attempt::proven);
    attempt.relaxed(
        deadline, (reduction, best) -> relax(attempt, reduction.network(), best, deadline));
  }

  /** Solves the relaxation. The bound rises on the way, but the plan stays. */
  static Program relax(Attempt attempt, Network network, Best best, Deadline deadline) {
    Best bounded = new Best(best.powers(), found -> {}, best::raise);
    Program program;
    if (network.size() <= attempt.formulation.small()) {
      program = attempt.formulation.relax(network, bounded, attempt.workers, deadline);
    } else {
      GuidedSearch search = new GuidedSearch(attempt, network, bounded, 0, deadline);
      search.settle();
      program = search.relax(best, attempt.workers, deadline);
    }
    attempt.setLpBound(program.lpBound());
    return program;
  }
}
