package io.minpower.solver.method;

import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.engine.StarProgram;
import io.minpower.solver.network.Network;
import io.minpower.solver.twoway.TwoWayProgram;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;

/** Another method, followed by the relaxation for its bound alone. */
record WithLpBound(Method method) implements Method {
  @Override
  public int version() {
    return method.version();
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
    return Math.max(method.bytes(nodes, edges), GuidedSearch.BYTES_PER_NODE * nodes + 200 * edges);
  }

  @Override
  public void run(Attempt attempt) {
    method.run(attempt);
    Deadline deadline = attempt.deadline.orAfter(attempt.settings.lpSeconds());
    attempt.relaxed(
        deadline,
        (reduction, best) -> {
          Network network = reduction.network();
          if (attempt.settings.mutual()) {
            twoWay(attempt, network, best, deadline);
          } else {
            strong(attempt, network, best, deadline);
          }
        });
  }

  static StarProgram strong(Attempt attempt, Network network, Best best, Deadline deadline) {
    WarmStart start = GuidedSearch.start(network, best, attempt.workers, deadline);
    StarProgram program = new StarProgram(network, best, start, attempt.workers, deadline);
    attempt.setLpBound(program.lpBound());
    return program;
  }

  static TwoWayProgram twoWay(Attempt attempt, Network network, Best best, Deadline deadline) {
    // LP2's bound holds too, and comes long before that of a large two-way program.
    GuidedSearch.start(network, best, attempt.workers, deadline);
    TwoWayProgram program =
        new TwoWayProgram(network, attempt.tree, best, attempt.workers, deadline);
    attempt.setLpBound(program.relax());
    return program;
  }
}
