package io.minpower.solver;

import io.minpower.solver.work.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An edge list, as it was given. */
final class GraphInstance extends Instance {
  enum Unit {
    COST,
    DISTANCE,
    LOSS,
    /**
     * Losses that a model gives, less the gains of two usual antennas; each pair has one at most.
     */
    MODELLED
  }

  private final int nodes;

  private final Unit unit;
  private final Pairs edges;
  private @Nullable Pairs arcs;

  private GraphInstance(int nodes, Pairs edges, Unit unit) {
    this.nodes = nodes;
    this.edges = edges;
    this.unit = unit;
  }

  static GraphInstance of(int nodes, int[] from, int[] to, double[] weights, Unit unit) {
    if (nodes < 1 || from.length != to.length || from.length != weights.length) {
      throw new IllegalArgumentException(
          "a graph needs a node, and two ends and a weight for each edge");
    }
    double[] own = new double[weights.length];
    for (int edge = 0; edge < from.length; edge++) {
      if (Math.min(from[edge], to[edge]) < 0 || Math.max(from[edge], to[edge]) >= nodes) {
        throw new IllegalArgumentException(
            "edge " + edge + " has an end outside 0 to " + (nodes - 1));
      }
      if (!Double.isFinite(weights[edge]) || weights[edge] < 0) {
        throw new IllegalArgumentException("edge " + edge + " has the weight " + weights[edge]);
      }
      own[edge] = from[edge] == to[edge] ? 0 : Math.abs(weights[edge]);
    }
    return new GraphInstance(nodes, new Pairs(from.clone(), to.clone(), own, own), unit);
  }

  /** It keeps the arrays. */
  static GraphInstance modelled(int nodes, int[] from, int[] to, double[] losses) {
    return new GraphInstance(nodes, new Pairs(from, to, losses, losses), Unit.MODELLED);
  }

  /** Without the edges of more weight. */
  GraphInstance upTo(double most) {
    int[] kept = IntStream.range(0, edges()).filter(edge -> edges.forth[edge] <= most).toArray();
    return kept.length == edges()
        ? this
        : new GraphInstance(nodes, edges.only(kept, node -> node), unit);
  }

  int edges() {
    return edges.from.length;
  }

  @Override
  boolean isMeasured() {
    return unit == Unit.LOSS;
  }

  @Override
  public int size() {
    return nodes;
  }

  @Override
  public boolean usesKappa() {
    return unit == Unit.DISTANCE;
  }

  @Override
  Costs costs(Costing costing) {
    if (unit == (costing.hasRadio() ? Unit.COST : Unit.LOSS)) {
      throw new UnsolvableException(
          UnsolvableException.Reason.WRONG_UNIT,
          costing.hasRadio()
              ? "the weights are costs, but a radio needs distances in metres or losses in dB"
              : "the weights are in decibels, which cannot be summed; they need a radio");
    }
    return new GraphCosts(
        this, (costing.options.directed() && unit != Unit.MODELLED) ? arcs() : edges, costing);
  }

  /** Its edges as arcs from their first ends. */
  private synchronized Pairs arcs() {
    arcs = arcs == null ? edges.directed(nodes) : arcs;
    return arcs;
  }

  @Override
  List<Instance> split(Islands islands) {
    List<IntList> inner = Stream.generate(IntList::new).limit(islands.count()).toList();
    for (int edge = 0; edge < edges(); edge++) {
      if (islands.of(edges.from[edge]) == islands.of(edges.to[edge])) {
        inner.get(islands.of(edges.from[edge])).add(edge);
      }
    }
    List<Instance> parts = new ArrayList<>();
    for (int island = 0; island < islands.count(); island++) {
      int[] members = islands.nodes(island);
      parts.add(
          new GraphInstance(
              members.length,
              edges.only(inner.get(island).toArray(), node -> Arrays.binarySearch(members, node)),
              unit));
    }
    return parts;
  }
}
