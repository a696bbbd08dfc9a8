package io.minpower.bench;

import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import java.util.Locale;

/** A solve and its time. */
record Timed(Solution solution, double seconds) {
  static Timed solve(Instance instance, Options options) {
    long start = System.nanoTime();
    Solution solution = Solver.solve(instance, options);
    return new Timed(solution, (System.nanoTime() - start) * 1e-9);
  }

  /** The certified excess over the optimum, in percent. */
  double gap() {
    return 100 * (solution.totalPower() / solution.lowerBound() - 1);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f s", seconds)
        + (solution.optimal() ? "" : String.format(Locale.ROOT, " (gap %.3f%%)", gap()));
  }
}
