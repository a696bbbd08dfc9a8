package io.minpower.solver.lp.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.work.Deadline;
import java.util.Arrays;
import java.util.Collection;

/** IP2 over the given stars and cuts, in {@link LevelVariables}. */
final class IntegerModel implements AutoCloseable {
  private final StarLists lists;
  private final Engine engine;
  private final LevelVariables levels;

  IntegerModel(StarLists lists, Engine engine) {
    this.engine = engine;
    this.lists = lists;
    levels = new LevelVariables(lists, engine);
  }

  /**
   * Only those of each node's rising {@code radii} that are the first to cross some cut get a
   * variable.
   */
  void build(double[][] radii, Collection<Cut> cuts, Deadline deadline) {
    for (Cut cut : cuts) {
      deadline.check();
      MPConstraint row = engine.atLeast(1);
      lists.crossings(
          cut,
          (node, link) -> {
            int found = Arrays.binarySearch(radii[node], lists.cost(node, link));
            int level = found >= 0 ? found : -found - 1;
            if (level < radii[node].length) {
              row.setCoefficient(levels.at(node, radii[node][level]), 1);
            }
          });
    }
    levels.complete(deadline);
  }

  /** Starts from an assignment whose stars are among the model's radii. */
  MPSolver.ResultStatus solve(double[] incumbent, Deadline deadline) {
    engine.hint(levels.valuesIn(incumbent));
    return engine.solve(deadline);
  }

  double bound() {
    return lists.totalBase() + engine.bound();
  }

  /** The current solution, which meets the model's cuts but maybe not all. */
  double[] powers() {
    return levels.radii(0.5);
  }

  @Override
  public void close() {
    engine.close();
  }
}
