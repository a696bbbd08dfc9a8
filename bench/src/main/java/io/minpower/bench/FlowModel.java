package io.minpower.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.job.model.NetworkData;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** IP2 with flows in place of cuts, on the engine that {@code exact} uses. At kappa 2. */
final class FlowModel {
  private static final double SCALE = 1e5;

  private final MPSolver solver = MPSolver.createSolver("SCIP");
  private final int size;

  /** Whether u reaches v. */
  private final MPVariable[][] reaches;

  private FlowModel(NetworkData points) {
    size = points.ids().size();
    reaches = new MPVariable[size][size];
    IntStream.range(0, size)
        .forEach(
            u -> {
              int previous = u;
              for (int v :
                  IntStream.range(0, size)
                      .filter(other -> other != u)
                      .boxed()
                      .sorted(Comparator.comparingDouble(other -> Instances.span(points, u, other)))
                      .toList()) {
                reaches[u][v] = solver.makeIntVar(previous == u ? 1 : 0, 1, "");
                solver
                    .objective()
                    .setCoefficient(
                        reaches[u][v],
                        SCALE
                            * (Instances.span(points, u, v) - Instances.span(points, u, previous)));
                if (previous != u) {
                  atMost(reaches[u][v], 1, reaches[u][previous]);
                }
                previous = v;
              }
            });
  }

  /**
   * With {@code perNode}, each node has its own unit flow from and to node 0; else all share one
   * each way.
   */
  static double optimum(NetworkData points, boolean perNode) {
    Loader.loadNativeLibraries();
    FlowModel model = new FlowModel(points);
    for (int direction : new int[] {1, -1}) {
      if (perNode) {
        IntStream.range(1, model.size)
            .forEach(node -> model.addFlow(other -> other == node, 1, direction));
      } else {
        model.addFlow(other -> true, model.size - 1, direction);
      }
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    model.solver.solve(parameters);
    double optimum = model.solver.objective().value() / SCALE;
    model.solver.delete();
    return optimum;
  }

  private void addFlow(IntPredicate served, int capacity, int direction) {
    List<MPConstraint> balances =
        IntStream.range(0, size)
            .mapToObj(
                node -> {
                  double demand = direction * (node == 0 ? -capacity : served.test(node) ? 1 : 0);
                  return solver.makeConstraint(demand, demand);
                })
            .toList();
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < size; v++) {
        if (u != v) {
          MPVariable flow = solver.makeNumVar(0, capacity, "");
          atMost(flow, capacity, reaches[u][v]);
          balances.get(u).setCoefficient(flow, -1);
          balances.get(v).setCoefficient(flow, 1);
        }
      }
    }
  }

  private void atMost(MPVariable variable, double factor, MPVariable limit) {
    MPConstraint row = solver.makeConstraint(0, Double.POSITIVE_INFINITY);
    row.setCoefficient(limit, factor);
    row.setCoefficient(variable, -1);
  }
}
