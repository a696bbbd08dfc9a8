package io.minpower.solver.lp.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * IP2 over the given stars and cuts. A variable says that a node reaches at least a certain radius,
 * so a cut has one term for each node on it, and a branch splits a node's radii in two.
 */
public final class IntegerModel implements AutoCloseable {
  private final StarLists lists;
  private final double scale;
  private final Engine engine;
  private final List<TreeMap<Double, MPVariable>> levels;

  IntegerModel(StarLists lists, double scale, Engine engine) {
    this.engine = engine;
    this.lists = lists;
    this.scale = scale;
    levels = Stream.generate(TreeMap<Double, MPVariable>::new).limit(lists.size).toList();
  }

  /**
   * Only those of each node's rising {@code radii} that are the first to cross some cut get a
   * variable.
   */
  void build(double[][] radii, Collection<Cut> cuts, Deadline deadline) {
    MPSolver solver = engine.solver;
    for (Cut cut : cuts) {
      deadline.check();
      MPConstraint row = solver.makeConstraint(1, Double.POSITIVE_INFINITY);
      lists.crossings(
          cut,
          (node, link) -> {
            int found = Arrays.binarySearch(radii[node], lists.cost(node, link));
            int level = found >= 0 ? found : -found - 1;
            if (level < radii[node].length) {
              row.setCoefficient(
                  levels
                      .get(node)
                      .computeIfAbsent(radii[node][level], unused -> solver.makeBoolVar("")),
                  1);
            }
          });
    }
    for (int node = 0; node < lists.size; node++) {
      for (Map.Entry<Double, MPVariable> level : levels.get(node).entrySet()) {
        Map.Entry<Double, MPVariable> below = levels.get(node).lowerEntry(level.getKey());
        solver
            .objective()
            .setCoefficient(
                level.getValue(),
                scale * (level.getKey() - (below == null ? lists.base(node) : below.getKey())));
        if (below != null) {
          MPConstraint order = solver.makeConstraint(0, Double.POSITIVE_INFINITY);
          order.setCoefficient(below.getValue(), 1);
          order.setCoefficient(level.getValue(), -1);
        }
      }
    }
  }

  /** Starts from an assignment whose stars are among the model's radii. */
  MPSolver.ResultStatus solve(double[] incumbent, Deadline deadline) {
    List<MPVariable> variables = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    for (int node = 0; node < lists.size; node++) {
      for (Map.Entry<Double, MPVariable> level : levels.get(node).entrySet()) {
        variables.add(level.getValue());
        values.add(level.getKey() <= incumbent[node] ? 1 : 0);
      }
    }
    engine.solver.setHint(variables.toArray(MPVariable[]::new), values.build().toArray());
    return engine.solve(deadline);
  }

  double bound() {
    return lists.totalBase() + engine.solver.objective().bestBound() / scale;
  }

  /** The current solution, which meets the model's cuts but maybe not all. */
  public double[] powers() {
    return powers(lists, levels);
  }

  public static double[] powers(
      StarLists lists, List<? extends NavigableMap<Double, MPVariable>> levels) {
    return IntStream.range(0, lists.size)
        .mapToDouble(
            node ->
                levels.get(node).descendingMap().entrySet().stream()
                    .filter(level -> level.getValue().solutionValue() > 0.5)
                    .mapToDouble(Map.Entry::getKey)
                    .findFirst()
                    .orElse(lists.base(node)))
        .toArray();
  }

  @Override
  public void close() {
    engine.close();
  }
}
