package io.minpower.bench;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.util.function.ToDoubleFunction;

/**
 * A solve through the calls that every release has. Its types are the platform's, so that a {@link
 * Baseline} can link it to another build.
 */
public final class PointSolve implements ToDoubleFunction<double[]> {
  private final Options options;

  public PointSolve(String algorithm, double kappa) {
    options = Options.defaults().withAlgorithm(Algorithm.valueOf(algorithm)).withKappa(kappa);
  }

  /** The total power for points of the plane, on one thread. */
  @Override
  public double applyAsDouble(double[] coordinates) {
    return Solver.solve(Instance.points(2, coordinates), options).totalPower();
  }
}
