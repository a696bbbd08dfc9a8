package io.minpower.solver.lp.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.work.Deadline;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An engine's variables that say that a node reaches at least a radius beyond its base. A cut then
 * has one term for each node on it, and a branch splits a node's radii in two.
 */
public final class LevelVariables {
  private final StarLists lists;
  private final Engine engine;
  private final List<TreeMap<Double, MPVariable>> levels;

  /** For each variable, the one below that it has been made to need. */
  private final Map<MPVariable, MPVariable> needs = new HashMap<>();

  public LevelVariables(StarLists lists, Engine engine) {
    this.lists = lists;
    this.engine = engine;
    levels = Stream.generate(TreeMap<Double, MPVariable>::new).limit(lists.size).toList();
  }

  /** The variable of just this radius; a new one must be followed by {@link #complete}. */
  public MPVariable at(int node, double radius) {
    return levels.get(node).computeIfAbsent(radius, unused -> engine.variable());
  }

  /** The least of the variables that reach a radius; null if none does. */
  public @Nullable MPVariable reaching(int node, double radius) {
    Map.Entry<Double, MPVariable> level = levels.get(node).ceilingEntry(radius);
    return level == null ? null : level.getValue();
  }

  /** Makes each variable cost what it adds to the one below, and need that one. */
  public void complete(Deadline deadline) {
    for (int node = 0; node < lists.size; node++) {
      deadline.check();
      Map.Entry<Double, MPVariable> below = null;
      for (Map.Entry<Double, MPVariable> level : levels.get(node).entrySet()) {
        engine.setCost(
            level.getValue(), level.getKey() - (below == null ? lists.base(node) : below.getKey()));
        if (below != null
            && !below.getValue().equals(needs.put(level.getValue(), below.getValue()))) {
          MPConstraint order = engine.atLeast(0);
          order.setCoefficient(below.getValue(), 1);
          order.setCoefficient(level.getValue(), -1);
        }
        below = level;
      }
    }
  }

  /** Each variable's value in an assignment, in a map that may be added to. */
  public Map<MPVariable, Double> valuesIn(double[] powers) {
    Map<MPVariable, Double> values = new LinkedHashMap<>();
    for (int node = 0; node < lists.size; node++) {
      double power = powers[node];
      levels
          .get(node)
          .forEach((radius, variable) -> values.put(variable, radius <= power ? 1.0 : 0.0));
    }
    return values;
  }

  /** For each node, the greatest radius that the solution reaches in more than this share. */
  public double[] radii(double share) {
    return IntStream.range(0, lists.size)
        .mapToDouble(
            node ->
                levels.get(node).descendingMap().entrySet().stream()
                    .filter(level -> level.getValue().solutionValue() > share)
                    .mapToDouble(Map.Entry::getKey)
                    .findFirst()
                    .orElse(lists.base(node)))
        .toArray();
  }

  /** The stars of any solution. */
  public SeparationGraph stars() {
    SeparationGraph graph = new SeparationGraph(lists);
    for (int node = 0; node < lists.size; node++) {
      double above = 0;
      for (Map.Entry<Double, MPVariable> level : levels.get(node).descendingMap().entrySet()) {
        double value = level.getValue().solutionValue();
        graph.add(node, level.getKey(), value - above);
        above = Math.max(above, value);
      }
    }
    return graph;
  }
}
