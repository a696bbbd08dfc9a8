package io.minpower.bench;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.util.function.UnaryOperator;

/**
 * A solve through the public calls alone. Its types are the platform's, so that a {@link Baseline}
 * can link it to another build.
 */
public final class PointSolve implements UnaryOperator<double[]> {
  private final Options options;

  public PointSolve(String algorithm, String connectivity, double kappa) {
    options =
        Options.defaults()
            .withAlgorithm(Algorithm.valueOf(algorithm))
            .withConnectivity(Connectivity.valueOf(connectivity))
            .withKappa(kappa);
  }

  /** The powers for points of the plane, on one thread. */
  @Override
  public double[] apply(double[] coordinates) {
    return Solver.solve(Instance.points(2, coordinates), options).powers();
  }
}
