package io.minpower.solver;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A network to solve, with nodes numbered from 0. Immutable: the arrays passed in are copied. */
public abstract sealed class Instance permits PointInstance, GraphInstance, Terrain {
  /** That of the sphere on which places lie. */
  public static final double EARTH_RADIUS_METRES = Metric.EARTH_RADIUS_METRES;

  Instance() {}

  /** Points in 1, 2 or 3 dimensions, their coordinates one point after another. */
  public static Instance points(int dimensions, double... coordinates) {
    return PointInstance.euclidean(dimensions, coordinates);
  }

  /**
   * Places on the Earth: latitude, longitude, latitude, and so on, in degrees. Distances are
   * metres.
   */
  public static Instance geographic(double... latitudesAndLongitudes) {
    return PointInstance.places(latitudesAndLongitudes);
  }

  /**
   * An undirected graph with the given costs. Loops are ignored; of parallel edges the cheapest
   * counts.
   */
  public static Instance graph(int nodes, int[] from, int[] to, double[] costs) {
    return GraphInstance.of(nodes, from, to, costs, GraphInstance.Unit.COST);
  }

  /** As {@link #graph}, where an edge costs its distance to the power kappa. */
  public static Instance distanceGraph(int nodes, int[] from, int[] to, double[] distances) {
    return GraphInstance.of(nodes, from, to, distances, GraphInstance.Unit.DISTANCE);
  }

  /** As {@link #graph}, with each link's measured loss in dB. Solving it takes a radio. */
  public static Instance lossGraph(int nodes, int[] from, int[] to, double[] decibels) {
    return GraphInstance.of(nodes, from, to, decibels, GraphInstance.Unit.LOSS);
  }

  /** The number of nodes. */
  public abstract int size();

  /** Whether costs depend on kappa. */
  public abstract boolean usesKappa();

  /** The distance that a power covers; empty for a graph, and on terrain. */
  public OptionalDouble range(double power, double kappa) {
    return OptionalDouble.empty();
  }

  /**
   * The nodes that each node reaches directly, the nearest first. The first of coincident points
   * stands for them all.
   */
  public final int[][] links(double[] powers, double kappa) {
    Network network =
        new Problem(this, Options.defaults().withKappa(kappa))
            .costs.network(new Workers(1), Deadline.NEVER);
    int[][] links = new int[size()][0];
    Links found = new Links();
    for (int node = 0; node < network.size(); node++) {
      network.within(node, powers[network.label(node)], found);
      links[network.label(node)] =
          IntStream.range(0, found.size()).map(i -> network.label(found.target(i))).toArray();
    }
    return links;
  }

  /** Throws {@link UnsolvableException} if the costing does not go with it. */
  abstract Costs costs(Costing costing);

  /** Whether its losses include the antennas. */
  boolean isMeasured() {
    return false;
  }

  /** The instances of the islands, each with its nodes in their order. */
  abstract List<Instance> split(Islands islands);

  final void requirePowers(double[] powers) {
    if (powers.length != size() || !Arrays.stream(powers).allMatch(power -> power >= 0)) {
      throw new IllegalArgumentException(
          "each of the " + size() + " nodes needs a power of 0 or more");
    }
  }
}
