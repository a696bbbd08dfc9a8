package io.minpower.solver.lp.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.CutIndex;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * LP2 over some stars and some cuts. A variable is the paper's y for one star: unlike variables
 * that add up level by level, one can be put between two others without changing any row.
 */
final class RestrictedLp implements AutoCloseable {
  /** A star with its y. */
  record Weighted(int centre, double radius, double weight) {}

  private final StarLists lists;
  private final Engine engine;
  private final List<TreeMap<Double, MPVariable>> stars;
  private final CutIndex index;
  private final Set<Cut> known = new HashSet<>();
  private final List<MPConstraint> rows = new ArrayList<>();
  private final Links scratch = new Links();

  /** {@code power} is that of the best solution known. */
  RestrictedLp(StarLists lists, double power) {
    this.lists = lists;
    engine = Engine.linear(power);
    stars = Stream.generate(TreeMap<Double, MPVariable>::new).limit(lists.size).toList();
    index = new CutIndex(lists.size);
  }

  boolean has(int node, double radius) {
    return radius <= lists.base(node) || stars.get(node).containsKey(radius);
  }

  void addStar(int node, double radius) {
    if (has(node, radius)) {
      return;
    }
    MPVariable variable = engine.variable();
    engine.setCost(variable, radius - lists.base(node));
    stars.get(node).put(radius, variable);
    lists.extend(node, radius);
    lists.network.within(node, radius, scratch);
    // A node whose base crosses a cut has been counted already.
    index.crossed(
        node,
        scratch,
        (cut, from) ->
            rows.get(cut)
                .setCoefficient(
                    variable,
                    (from <= lists.base(node) && index.cuts().get(cut).demand() > 1) ? 0 : 1));
  }

  /** Makes a star of the model free, and with it that much of its node's larger ones. */
  void give(int node, double radius) {
    lists.raiseBase(node, radius);
    stars.get(node).forEach((own, variable) -> engine.setCost(variable, Math.max(0, own - radius)));
  }

  /** The solution's stars beyond the bases. */
  List<Weighted> solution() {
    List<Weighted> used = new ArrayList<>();
    for (int node = 0; node < lists.size; node++) {
      for (Map.Entry<Double, MPVariable> star :
          stars.get(node).tailMap(lists.base(node), false).entrySet()) {
        double weight = star.getValue().solutionValue();
        if (weight > 0) {
          used.add(new Weighted(node, star.getKey(), weight));
        }
      }
    }
    return used;
  }

  boolean has(Cut cut) {
    return known.contains(cut);
  }

  /** The cut must be new. */
  private void addCut(Cut cut) {
    known.add(cut);
    MPConstraint row = engine.atLeast(cut.demand());
    lists.crossings(
        cut,
        (node, link) -> {
          if (lists.cost(node, link) <= lists.base(node)) {
            row.setLb(Math.max(0, row.lb() - 1));
          }
          if (lists.cost(node, link) <= lists.base(node) && cut.demand() > 1) {
            return;
          }
          stars
              .get(node)
              .tailMap(lists.cost(node, link))
              .values()
              .forEach(variable -> row.setCoefficient(variable, 1));
        });
    rows.add(row);
    index.add(cut);
  }

  List<Cut> cuts() {
    return index.cuts();
  }

  void solve(Deadline deadline) {
    MPSolver.ResultStatus status = engine.solve(deadline);
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw Engine.stopped(status, deadline);
    }
  }

  double value() {
    return lists.totalBase() + engine.value();
  }

  double[] duals() {
    return rows.stream().mapToDouble(engine::price).toArray();
  }

  /** The solution's stars, each at this share of its weight. */
  SeparationGraph separationGraph(double share) {
    SeparationGraph graph = new SeparationGraph(lists);
    solution().forEach(star -> graph.add(star.centre(), star.radius(), share * star.weight()));
    return graph;
  }

  /**
   * All stars, and the cuts that have a price: the engine cannot delete rows, but a new model can
   * do without.
   */
  WarmStart essence() {
    double[] duals = duals();
    return new WarmStart(
        IntStream.range(0, duals.length)
            .filter(cut -> duals[cut] > 0)
            .mapToObj(cuts()::get)
            .toList(),
        stars.stream()
            .map(own -> own.keySet().stream().mapToDouble(radius -> radius).toArray())
            .toArray(double[][]::new));
  }

  void add(WarmStart start, Deadline deadline) {
    for (int node = 0; node < start.radii.length; node++) {
      deadline.check();
      for (double radius : start.radii[node]) {
        addStar(node, radius);
      }
    }
    add(start.cuts, deadline);
  }

  void add(Collection<Cut> cuts, Deadline deadline) {
    for (Cut cut : cuts) {
      deadline.check();
      addCut(cut);
    }
  }

  @Override
  public void close() {
    engine.close();
  }
}
