package io.minpower.solver.twoway;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.engine.Engine;
import io.minpower.solver.lp.engine.LevelVariables;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two-way connectivity over some edges and cuts, as a linear or an integer program.
 *
 * <p>Each node but node 0 takes one parent arc, and some arc leaves each set without node 0. A
 * level variable says that a node reaches at least a radius. An edge used in either direction needs
 * that level at both ends; and since a node has one parent, its arcs of a radius or more need that
 * level together. The levels also meet LP2's cuts, and the demands of some {@link Partition}s.
 */
final class TwoWayModel implements AutoCloseable {

  private record Arc(Edge edge, int head, MPVariable variable) {}

  private final StarLists lists;

  private final Engine engine;
  private final LevelVariables levels;
  private final List<List<Arc>> arcs;
  private final Map<Edge, MPConstraint[]> ends = new HashMap<>();
  private final Map<Cut, MPConstraint> starRows = new LinkedHashMap<>();
  private final Map<Cut, MPConstraint> treeRows = new LinkedHashMap<>();

  private final Map<Partition, MPConstraint> partitionRows = new LinkedHashMap<>();

  /** {@code usable} says whether a node may take an edge to its parent. */
  TwoWayModel(
      StarLists lists,
      double power,
      boolean integer,
      Collection<Edge> edges,
      BiPredicate<Integer, Edge> usable) {
    this.lists = lists;

    engine = integer ? Engine.integer(power) : Engine.linear(power);
    levels = new LevelVariables(lists, engine);
    arcs = Stream.<List<Arc>>generate(ArrayList::new).limit(lists.size).toList();
    edges.forEach(edge -> add(edge, usable));
    levels.complete(Deadline.NEVER);
    for (int node = 0; node < lists.size; node++) {
      tie(node);
    }
  }

  private void add(Edge edge, BiPredicate<Integer, Edge> usable) {
    int[] nodes = {edge.low(), edge.high()};
    MPConstraint[] rows = new MPConstraint[2];
    for (int side = 0; side < 2; side++) {
      boolean paid = edge.cost() <= lists.base(nodes[side]);
      rows[side] = engine.atLeast(paid ? -1 : 0);
      if (!paid) {
        lists.extend(nodes[side], edge.cost());
        rows[side].setCoefficient(levels.at(nodes[side], edge.cost()), 1);
      }
    }
    for (int tail : nodes) {
      if (tail != 0 && usable.test(tail, edge)) {
        Arc arc = new Arc(edge, edge.other(tail), engine.variable());
        arcs.get(tail).add(arc);
        Stream.of(rows).forEach(row -> row.setCoefficient(arc.variable, -1));
      }
    }
    ends.put(edge, rows);
  }

  private void tie(int node) {
    if (node != 0) {
      MPConstraint parent = engine.atLeast(1);
      parent.setUb(1);
      arcs.get(node).forEach(arc -> parent.setCoefficient(arc.variable, 1));
    }
    for (double radius :
        arcs.get(node).stream().mapToDouble(arc -> arc.edge.cost()).distinct().toArray()) {
      List<Arc> beyond = arcs.get(node).stream().filter(arc -> arc.edge.cost() >= radius).toList();
      if (radius > lists.base(node) && beyond.size() > 1) {
        MPConstraint row = engine.atLeast(0);
        row.setCoefficient(levels.at(node, radius), 1);
        beyond.forEach(arc -> row.setCoefficient(arc.variable, -1));
      }
    }
  }

  /** False if the model has the cut already. */
  boolean addStarCut(Cut cut) {
    if (starRows.containsKey(cut)) {
      return false;
    }
    MPConstraint row = engine.atLeast(1);
    lists.crossings(
        cut,
        (node, link) -> {
          MPVariable level = levels.reaching(node, lists.cost(node, link));
          if (level != null) {
            row.setCoefficient(level, 1);
          }
        });
    starRows.put(cut, row);
    return true;
  }

  boolean addTreeCut(Cut cut) {
    if (treeRows.containsKey(cut)) {
      return false;
    }
    MPConstraint row = engine.atLeast(1);
    for (int tail : cut.leaving ? cut.nodes : IntStream.range(0, lists.size).toArray()) {
      for (Arc arc : arcs.get(tail)) {
        if (cut.isCrossedBy(tail, arc.head)) {
          row.setCoefficient(arc.variable, 1);
        }
      }
    }
    treeRows.put(cut, row);
    return true;
  }

  /**
   * The variables that count towards a partition's demand, and null for each part that a base
   * reaches.
   */
  private List<@Nullable MPVariable> terms(Partition partition) {
    List<@Nullable MPVariable> terms = new ArrayList<>();
    Links links = new Links();
    for (int index = 0; index < lists.size; index++) {
      int node = index;
      lists.network.within(node, lists.cost(node, lists.count(node) - 1), links);
      partition.firstLinks(
          node,
          links,
          link -> {
            boolean paid = links.cost(link) <= lists.base(node);
            MPVariable level = paid ? null : levels.reaching(node, links.cost(link));
            if (paid || level != null) {
              terms.add(level);
            }
          });
    }
    return terms;
  }

  /** Whether the solution falls short of a partition that the model lacks. */
  boolean violates(Partition partition) {
    return !partitionRows.containsKey(partition)
        && terms(partition).stream()
                .mapToDouble(term -> term == null ? 1 : term.solutionValue())
                .sum()
            < partition.demand() - SeparationGraph.VIOLATION;
  }

  void addPartition(Partition partition) {
    MPConstraint row = engine.atLeast(partition.demand());
    for (MPVariable term : terms(partition)) {
      if (term == null) {
        row.setLb(row.lb() - 1);
      } else {
        row.setCoefficient(term, row.getCoefficient(term) + 1);
      }
    }
    partitionRows.put(partition, row);
  }

  /** Starts from a tree, given as each node's edge to its parent, and its powers. */
  void hint(Map<Integer, Edge> parents, double[] powers) {
    Map<MPVariable, Double> values = levels.valuesIn(powers);
    for (int node = 0; node < lists.size; node++) {
      for (Arc arc : arcs.get(node)) {
        values.put(arc.variable, arc.edge.equals(parents.get(node)) ? 1.0 : 0.0);
      }
    }
    engine.hint(values);
  }

  MPSolver.ResultStatus solve(Deadline deadline) {
    return engine.solve(deadline);
  }

  /** Of an integer program. */
  double bound() {
    return lists.totalBase() + engine.bound();
  }

  double[] powers() {
    return levels.powers();
  }

  SeparationGraph stars() {
    return levels.stars();
  }

  SeparationGraph parentArcs() {
    SeparationGraph graph = new SeparationGraph(lists, false);
    for (int node = 0; node < lists.size; node++) {
      for (Arc arc : arcs.get(node)) {
        double value = arc.variable.solutionValue();
        if (value > 0) {
          graph.connect(node, arc.head, value);
        }
      }
    }
    return graph;
  }

  /** Of a linear program. */
  TwoWayPrices prices() {
    Map<Edge, double[]> atEnds = new HashMap<>();
    ends.forEach(
        (edge, rows) -> {
          double[] own = {dual(rows[0]), dual(rows[1])};
          if (own[0] + own[1] > 0) {
            atEnds.put(edge, own);
          }
        });
    return new TwoWayPrices(
        lists, priced(starRows), priced(treeRows), priced(partitionRows), atEnds);
  }

  private double dual(MPConstraint row) {
    return Math.max(0, engine.price(row));
  }

  private <T> Map<T, Double> priced(Map<T, MPConstraint> rows) {
    Map<T, Double> prices = new LinkedHashMap<>();
    rows.forEach(
        (cut, row) -> {
          if (dual(row) > 0) {
            prices.put(cut, dual(row));
          }
        });
    return prices;
  }

  @Override
  public void close() {
    engine.close();
  }
}
