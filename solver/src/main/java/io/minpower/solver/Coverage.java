package io.minpower.solver;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.check.PlanLinks;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Neighbourhoods;
import io.minpower.solver.network.UnequalPoints;
import io.minpower.solver.radio.Levels;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Who reaches whom under an assignment. Links are found as they are asked for, by one thread at a
 * time.
 */
public final class Coverage {
  private final Instance instance;
  private final NodeCosting costing;
  private final Options options;
  private final double[] powers;
  private @Nullable Neighbourhoods links;
  private int[] nodeOf = {};
  private @Nullable ToDoubleBiFunction<Integer, Integer> losses;
  private @Nullable Supplier<Optional<ToDoubleBiFunction<Integer, Integer>>> distances;

  /** Powers are in the options' unit, as {@link Solution#powers} gives them. */
  public Coverage(Instance instance, Options options, double[] powers) {
    instance.requirePowers(powers);
    this.instance = instance;
    this.powers = powers.clone();
    costing = new NodeCosting(options, instance.size(), 0);
    this.options = options;
  }

  /** The nodes that a node reaches directly, rising. */
  public int[] reached(int node) {
    Neighbourhoods all = arcs();
    Links found = new Links();
    all.within(nodeOf[node], powers[node], found);
    return IntStream.range(0, found.size()).map(found::target).map(all::label).sorted().toArray();
  }

  private Neighbourhoods arcs() {
    if (links == null) {
      try (Workers workers = new Workers(1)) {
        links = instance.arcs(costing, true, workers, Deadline.NEVER);
      }
      nodeOf = new int[links.size()];
      for (int own = 0; own < nodeOf.length; own++) {
        nodeOf[links.label(own)] = own;
      }
    }
    return links;
  }

  /** The powers must serve the demands. Empty for over 5,000 nodes with over 300 links each. */
  public Optional<Routes> routes() {
    return links().map(Routes::new);
  }

  Optional<PlanLinks> links() {
    IntFunction<int[]> counted = this::reached;
    // Among unequal nodes, one island may be heard by another.
    if (options.perIsland() && !options.hasTree()) {
      try (Workers workers = new Workers(1)) {
        Islands islands = new DemandCheck(instance, options, workers).islands(Deadline.NEVER);
        counted =
            node ->
                Arrays.stream(reached(node))
                    .filter(other -> islands.of(other) == islands.of(node))
                    .toArray();
      }
    }
    return PlanLinks.of(
        powers.length, counted, !options.problem().countsOneWayLinks(), costing.demands);
  }

  /**
   * The distance that a node's power covers, or among unequal nodes and on terrain that to the
   * farthest which it reaches; empty for a graph.
   */
  public OptionalDouble range(int node) {
    Levels levels = costing.common.levels();
    if (instance instanceof Terrain terrain) {
      return OptionalDouble.of(
          Arrays.stream(reached(node))
              .mapToDouble(other -> terrain.distance(node, other))
              .max()
              .orElse(0));
    }
    if (!options.nodes().isEmpty()
        && instance instanceof PointInstance points
        && arcs() instanceof UnequalPoints all) {
      return OptionalDouble.of(
          points.distance(node, all.label(all.farthest(nodeOf[node], powers[node]))));
    }
    if (levels == null || instance instanceof GraphInstance) {
      return instance.range(powers[node], costing.common.kappa());
    }
    return OptionalDouble.of(
        Math.max(0, costing.common.loss().reach(levels.spare(levels.afforded(powers[node]), 0))));
  }

  /** A node's level, counted from the lowest of its radio; there must be one. */
  public int level(int node) {
    requireNonNull(costing.common.levels(), "no radio");
    return costing.levels(node).afforded(powers[node]);
  }

  /**
   * The dB by which one node's signal at another exceeds the sensitivity and the margin; there must
   * be a radio.
   */
  public double spareDb(int from, int to) {
    int level = level(from);
    return costing
        .levels(from)
        .spare(level, costing.needed(from, to, loss(from, to), instance.isMeasured()));
  }

  /**
   * An arc's loss in dB without the antennas' gains, or as it was measured; there must be a radio.
   */
  public double lossDb(int from, int to) {
    requireNonNull(costing.common.levels(), "no radio");
    return loss(from, to) + (instance.isMeasured() ? 0 : 2 * options.antennaGain());
  }

  private double loss(int from, int to) {
    losses = losses == null ? instance.losses(costing) : losses;
    return losses.applyAsDouble(from, to);
  }

  /** An arc's length; empty for a graph of costs or losses. */
  public OptionalDouble distance(int from, int to) {
    if (distances == null) {
      Optional<ToDoubleBiFunction<Integer, Integer>> known = instance.distances(costing.directed);
      distances = () -> known;
    }
    return distances.get().stream().mapToDouble(known -> known.applyAsDouble(from, to)).findFirst();
  }
}
