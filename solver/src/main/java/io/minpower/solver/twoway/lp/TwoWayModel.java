package io.minpower.solver.twoway.lp;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.engine.Engine;
import io.minpower.solver.lp.engine.LevelVariables;
import io.minpower.solver.lp.pricing.PricedCuts;
import io.minpower.solver.work.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Two-way connectivity over a {@link ModelPart}, as a linear or an integer program.
 *
 * <p>A level variable says that a node reaches at least a radius, and the levels meet LP2's cuts.
 * Some parent arc leaves each set without the root. A node has one parent, so its arcs of a radius
 * or more need that level together. So do the edges in each of its {@link Cones}, whichever way
 * they are used.
 */
final class TwoWayModel implements AutoCloseable {
  private final ModelPart part;
  private final Engine engine;
  private final LevelVariables levels;
  private final Edges.Crossings crossings;

  /** By the {@link Edges#key} of a link. */
  private final Map<Long, MPVariable> arcs = new HashMap<>();

  private final Map<Long, MPConstraint> coneRows = new HashMap<>();
  private final Map<Long, MPConstraint> parentRows = new HashMap<>();

  private final Map<Cut, MPConstraint> starRows = new LinkedHashMap<>();
  private final Map<Cut, MPConstraint> treeRows = new LinkedHashMap<>();

  /** For each of LP2's cuts, the level with which each node crosses it; a lower one may come. */
  private final Map<Cut, Map<Integer, MPVariable>> starTerms = new HashMap<>();

  /** As of the last solve. */
  private Edges edges;

  TwoWayModel(ModelPart part, Engine engine) {
    this.part = part;
    this.engine = engine;
    edges = part.edges;
    crossings = new Edges.Crossings(edges.lists.size);
    levels = new LevelVariables(edges.lists, engine);
  }

  /** Takes in what the part has gained. The engine then goes on from its last basis. */
  void update(Deadline deadline) {
    edges = part.edges;
    int[] anchors = IntStream.range(0, edges.size()).filter(part::isAnchor).toArray();
    @Nullable MPVariable[] variables = new MPVariable[edges.size()];
    for (int link : anchors) {
      deadline.check();
      if (!edges.isPaid(link)) {
        levels.at(edges.tail[link], edges.cost[link]);
      }
      if (part.arcs.get(link)) {
        variables[link] = arcs.computeIfAbsent(edges.key(link), unused -> engine.variable());
      }
    }
    levels.complete(deadline);
    for (int anchor : anchors) {
      deadline.check();
      MPConstraint cone = levelRow(coneRows, anchor);
      edges.cones.arcs(anchor, link -> set(cone, variables[link], -1));
      if (part.arcs.get(anchor)) {
        writeParentRow(anchor, variables);
      }
    }
    for (Cut cut : part.starCuts) {
      deadline.check();
      writeStarRow(cut);
    }
    for (Cut cut : part.treeCuts) {
      deadline.check();
      MPConstraint row = treeRows.computeIfAbsent(cut, unused -> engine.atLeast(1));
      crossings.of(cut, edges, link -> set(row, variables[link], 1));
    }
  }

  /** A row in which the level of a link pays for arcs that are yet to be named. */
  private MPConstraint levelRow(Map<Long, MPConstraint> rows, int link) {
    return rows.computeIfAbsent(
        edges.key(link),
        unused -> {
          MPConstraint row = engine.atLeast(edges.isPaid(link) ? -1 : 0);
          set(row, edges.isPaid(link) ? null : levels.at(edges.tail[link], edges.cost[link]), 1);
          return row;
        });
  }

  private static void set(MPConstraint row, @Nullable MPVariable variable, double coefficient) {
    if (variable != null) {
      row.setCoefficient(variable, coefficient);
    }
  }

  /** For the first arc of each cost. With one arc the row would say no more than its cone. */
  private void writeParentRow(int arc, @Nullable MPVariable[] variables) {
    int before = part.arcs.previousSetBit(arc - 1);
    int end = edges.start[edges.tail[arc] + 1];
    boolean first = before < edges.start[edges.tail[arc]] || edges.cost[before] < edges.cost[arc];
    BitSet beyond = first ? part.arcs.get(arc, end) : new BitSet();
    if (beyond.cardinality() > 1) {
      MPConstraint row = levelRow(parentRows, arc);
      beyond.stream().forEach(offset -> set(row, variables[arc + offset], -1));
    }
  }

  private void writeStarRow(Cut cut) {
    MPConstraint row = starRows.computeIfAbsent(cut, unused -> engine.atLeast(1));
    Map<Integer, MPVariable> terms = starTerms.computeIfAbsent(cut, unused -> new HashMap<>());
    edges.lists.crossings(
        cut,
        (node, link) -> {
          MPVariable level = levels.reaching(node, edges.lists.cost(node, link));
          if (level != null && !level.equals(terms.get(node))) {
            set(row, terms.put(node, level), 0);
            set(row, level, 1);
          }
        });
  }

  /** Adds the rows that the solution violates to the part; false if there is none. */
  boolean separate(SplittableRandom random, Deadline deadline) {
    double[] shares = new double[edges.size()];
    part.arcs.stream().forEach(link -> shares[link] = arc(link).solutionValue());
    // A row that is in the model is violated by no more than the engine's tolerance.
    int[] cones =
        IntStream.range(0, edges.size())
            .filter(link -> !part.isAnchor(link) && violates(link, shares, deadline))
            .toArray();
    Arrays.stream(cones).forEach(part.anchors::set);
    boolean ofStars = part.starCuts.addAll(levels.stars().violatedCuts(random, deadline));
    boolean ofTrees =
        part.treeCuts.addAll(
            edges.cuts(
                link -> shares[link],
                part.plan,
                Integer.MAX_VALUE,
                graph -> graph.cutsFromRoot(random, deadline)));
    return ofStars || ofTrees || cones.length > 0;
  }

  private MPVariable arc(int link) {
    return requireNonNull(arcs.get(edges.key(link)));
  }

  private boolean violates(int anchor, double[] shares, Deadline deadline) {
    deadline.check();
    MPVariable level = levels.reaching(edges.tail[anchor], edges.cost[anchor]);
    double[] room = {edges.isPaid(anchor) ? 1 : level == null ? 0 : level.solutionValue()};
    if (room[0] > 0) {
      edges.cones.arcs(anchor, link -> room[0] -= shares[link]);
    }
    return room[0] < -SeparationGraph.VIOLATION;
  }

  /** Starts from the plan that the part took last. */
  void hint(double[] powers) {
    Map<MPVariable, Double> values = levels.valuesIn(powers);
    part.arcs.stream().forEach(link -> values.put(arc(link), part.plan.get(link) ? 1.0 : 0.0));
    engine.hint(values);
  }

  MPSolver.ResultStatus solve(Deadline deadline) {
    return engine.solve(deadline);
  }

  double value() {
    return edges.lists.totalBase() + engine.value();
  }

  /** The lower bound, once it has been solved as an integer program. */
  double bound() {
    return edges.lists.totalBase() + engine.bound();
  }

  /** For each node, the greatest radius that it reaches in more than this share. */
  double[] radii(double share) {
    return levels.radii(share);
  }

  /** The dual prices, once it has been solved as a linear program. */
  ModelPrices prices() {
    double[] conePrices =
        IntStream.range(0, edges.size())
            .mapToObj(link -> coneRows.get(edges.key(link)))
            .mapToDouble(row -> row == null ? 0 : Math.max(0, engine.price(row)))
            .toArray();
    return new ModelPrices(edges, conePrices, priced(starRows), priced(treeRows));
  }

  private PricedCuts priced(Map<Cut, MPConstraint> rows) {
    return new PricedCuts(
        edges.lists.size,
        List.copyOf(rows.keySet()),
        rows.values().stream().mapToDouble(engine::price).toArray());
  }

  @Override
  public void close() {
    engine.close();
  }
}
