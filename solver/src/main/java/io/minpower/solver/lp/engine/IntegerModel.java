package io.minpower.solver.lp.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.work.Deadline;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** IP2 over the given stars and cuts, in {@link LevelVariables}. */
final class IntegerModel implements AutoCloseable {
  private final StarLists lists;
  private final Engine engine;
  private final LevelVariables levels;

  /** The variables of links that are answered, by the stars that their ends need. */
  private final Map<List<Star>, MPVariable> links = new LinkedHashMap<>();

  private record Star(int node, double radius) {}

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
    Set<Cut> answered = new LinkedHashSet<>();
    for (Cut cut : cuts) {
      Optional.ofNullable(cut.answered()).ifPresent(answered::add);
    }
    for (Cut cut : answered) {
      deadline.check();
      addAnswered(cut, radii);
    }
    for (Cut cut : cuts) {
      deadline.check();
      MPConstraint row = engine.atLeast(cut.demand());
      lists.crossings(
          cut,
          (node, link) -> {
            double radius = reaching(radii[node], lists.cost(node, link));
            if (lists.cost(node, link) <= lists.base(node)) {
              row.setLb(row.lb() - 1);
            } else if (Double.isFinite(radius)) {
              row.setCoefficient(levels.at(node, radius), 1);
            }
          });
    }
    levels.complete(deadline);
  }

  private static double reaching(double[] radii, double cost) {
    int found = Arrays.binarySearch(radii, cost);
    int level = found >= 0 ? found : -found - 1;
    return level < radii.length ? radii[level] : Double.POSITIVE_INFINITY;
  }

  /** Asks for links across a cut that both their ends pay for. */
  private void addAnswered(Cut cut, double[][] radii) {
    MPConstraint row = engine.atLeast(cut.demand());
    lists.crossings(
        cut,
        (tail, first) -> {
          for (int link = first; link < lists.count(tail); link++) {
            int head = lists.target(tail, link);
            double cost = lists.cost(tail, link);
            if (cut.isCrossedBy(tail, head)) {
              Star near = star(tail, cost, radii);
              Star far = star(head, lists.network.back(tail, head, cost), radii);
              if (Double.isFinite(near.radius) && Double.isFinite(far.radius)) {
                row.setCoefficient(both(tail < head ? List.of(near, far) : List.of(far, near)), 1);
              }
            }
          }
        });
  }

  private Star star(int node, double cost, double[][] radii) {
    return new Star(
        node, cost <= lists.base(node) ? lists.base(node) : reaching(radii[node], cost));
  }

  private MPVariable both(List<Star> ends) {
    return links.computeIfAbsent(
        ends,
        unused -> {
          MPVariable link = engine.variable();
          for (Star end : ends) {
            if (end.radius > lists.base(end.node)) {
              MPConstraint paid = engine.atLeast(0);
              paid.setCoefficient(levels.at(end.node, end.radius), 1);
              paid.setCoefficient(link, -1);
            }
          }
          return link;
        });
  }

  /** Starts from an assignment whose stars are among the model's radii. */
  MPSolver.ResultStatus solve(double[] incumbent, Deadline deadline) {
    Map<MPVariable, Double> values = levels.valuesIn(incumbent);
    links.forEach(
        (ends, link) ->
            values.put(
                link,
                ends.stream().allMatch(end -> end.radius <= incumbent[end.node]) ? 1.0 : 0.0));
    engine.hint(values);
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
