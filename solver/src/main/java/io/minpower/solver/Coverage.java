package io.minpower.solver;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.check.Reachability;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Who reaches whom under an assignment. Links are found as they are asked for, by one thread at a
 * time.
 */
public final class Coverage {
  private final Problem problem;
  private final Check check;
  private final double[] powers;
  private int lastFrom = -1;
  private int lastTo;
  private double lastLoss;
  private @Nullable Reachability links;
  private final Map<Reachability.Way, IntFunction<int[]>> steps =
      new EnumMap<>(Reachability.Way.class);

  /** Powers are in the options' unit, as {@link Solution#powers} gives them. */
  public Coverage(Instance instance, Options options, double[] powers) {
    this(new Problem(instance, options), powers.clone());
  }

  Coverage(Problem problem, double[] powers) {
    problem.instance.requirePowers(powers);
    this.problem = problem;
    this.powers = powers;
    check = new Check(problem, new Workers(1), Deadline.NEVER);
  }

  /** The nodes that a node reaches directly, rising. */
  public int[] reached(int node) {
    return steps(Reachability.Way.FORWARD, node);
  }

  /** Those of them over an arc that a route may use: under two-way links, one that is answered. */
  public int[] linksFrom(int node) {
    return steps(Reachability.Way.of(problem.demands, true), node);
  }

  /** The nodes that have such an arc to a node, rising. */
  public int[] linksTo(int node) {
    return steps(Reachability.Way.of(problem.demands, false), node);
  }

  private int[] steps(Reachability.Way way, int node) {
    links = links == null ? check.links(powers) : links;
    return steps.computeIfAbsent(way, links::steps).apply(node);
  }

  /** Never empty. The powers must serve the demands. */
  public Optional<Routes> routes() {
    return Optional.of(
        Routes.of(
            check.parts().stream().map(part -> part.routes(part.problem.own(powers))).toList()));
  }

  /**
   * The distance that a node's power covers, or among unequal nodes and on terrain that to the
   * farthest which it reaches; empty for a graph.
   */
  public OptionalDouble range(int node) {
    return problem.costs.range(node, powers[node], () -> reached(node));
  }

  /** A node's level, counted from the lowest of its radio; there must be one. */
  public int level(int node) {
    return radios().levels(node).afforded(powers[node], true);
  }

  private Costing radios() {
    return requireNonNull(problem.costing.hasRadio() ? problem.costing : null, "no radio");
  }

  /**
   * The dB by which one node's signal at another exceeds the sensitivity and the margin; there must
   * be a radio.
   */
  public double spareDb(int from, int to) {
    return radios().levels(from).dbm(level(from))
        - radios().needed(from, to, loss(from, to), problem.instance.isMeasured());
  }

  /**
   * An arc's loss in dB without the antennas' gains, or as it was measured; there must be a radio.
   */
  public double lossDb(int from, int to) {
    double antennas = 2 * radios().options.antennaGain();
    return loss(from, to) + (problem.instance.isMeasured() ? 0 : antennas);
  }

  private double loss(int from, int to) {
    // A link's loss and its spare dB are asked for one after the other.
    if (from != lastFrom || to != lastTo) {
      lastLoss = problem.costs.loss(from, to);
      lastFrom = from;
      lastTo = to;
    }
    return lastLoss;
  }

  /** An arc's length; empty for a graph of costs or losses. */
  public OptionalDouble distance(int from, int to) {
    return problem.instance.usesKappa()
        ? OptionalDouble.of(problem.costs.distance(from, to))
        : OptionalDouble.empty();
  }
}
