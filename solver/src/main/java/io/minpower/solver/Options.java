package io.minpower.solver;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.solver.method.Method;
import io.minpower.solver.method.Methods;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a solve. Immutable: each {@code with} method returns a changed copy. */
public final class Options implements Cloneable {
  /**
   * The time that {@code exact}, {@code rounding} and the LP bound have where no limit is given.
   */
  public static final double DEFAULT_LP_SECONDS = 60;

  private static final double MOST_DETUNING = 0.1;

  private @Nullable String algorithm;
  private Heuristics.@Nullable Entry heuristic;
  private double tolerance = 1e-6;
  private Connectivity connectivity = Connectivity.STRONG;
  private @Nullable Radio radio;
  private double margin = 10;
  private double antennaGain;
  private double terrainWeight = 1;
  private OptionalDouble referenceLoss = OptionalDouble.empty();
  private Minimize minimize = Minimize.RADIATED;
  private boolean perIsland;
  private boolean directed;
  private OptionalInt maxHops = OptionalInt.empty();
  private Survive survive = Survive.NONE;
  private List<Node> nodes = List.of();
  private Bound bound = Bound.FAST;
  private double kappa = 2;
  private int threads = 1;
  private long seed = 1;
  private int effort = 10;
  private OptionalDouble timeLimit = OptionalDouble.empty();

  private Options() {}

  /** Greedy at kappa 2, with the fast bound, on one thread. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    try {
      Options copy = (Options) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  private static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }

  public Options withAlgorithm(Algorithm value) {
    return withAlgorithm(value.label());
  }

  /** By one of the {@link AlgorithmInfo#names}, or of the {@link AlgorithmInfo#heuristics}. */
  public Options withAlgorithm(String name) {
    Heuristics.Entry found = Methods.names().contains(name) ? null : Heuristics.all().get(name);
    require(
        found != null || Methods.names().contains(name),
        "the algorithm must be a heuristic on the class path or one of " + Methods.names(),
        name);
    return withAlgorithm(name, found);
  }

  private Options withAlgorithm(String name, Heuristics.@Nullable Entry entry) {
    return with(
        copy -> {
          copy.algorithm = name;
          copy.heuristic = entry;
        });
  }

  /** In place of a built-in algorithm. Without a time limit it has 60 seconds. */
  public Options withHeuristic(Heuristic value) {
    return withAlgorithm(
        value.name(), new Heuristics.Entry(value.name(), value.version(), () -> value));
  }

  /**
   * A heuristic's power that is within this share below a cost is raised to it; 1e-6 by default.
   */
  public Options withTolerance(double share) {
    require(share >= 0 && share < 1, "the tolerance must be from 0 to below 1", share);
    return with(copy -> copy.tolerance = share);
  }

  public double tolerance() {
    return tolerance;
  }

  Optional<Heuristics.Entry> heuristic() {
    return Optional.ofNullable(heuristic);
  }

  public Options withBound(Bound value) {
    return with(copy -> copy.bound = requireNonNull(value));
  }

  /** The exponent that turns a distance into a cost, from 1 to 8. */
  public Options withKappa(double value) {
    require(value >= 1 && value <= 8, "kappa must be from 1 to 8", value);
    return with(copy -> copy.kappa = value);
  }

  /** The cores to use. The result does not depend on it. */
  public Options withThreads(int value) {
    require(value >= 1 && value <= 1024, "threads must be from 1 to 1024", value);
    return with(copy -> copy.threads = value);
  }

  /** The seed of {@code improved}, {@code exact} and {@code rounding}. */
  public Options withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** The work of that search, in proportion; 10 by default, and 0 only lowers needless powers. */
  public Options withEffort(int value) {
    require(value >= 0 && value <= 1_000_000, "effort must be from 0 to 1000000", value);
    return with(copy -> copy.effort = value);
  }

  /**
   * Stops any algorithm after this many seconds, with the best solution and bound so far. Without
   * it, {@code exact}, {@code rounding} and the LP bound stop after 60 seconds and the rest runs to
   * its end.
   */
  public Options withTimeLimit(double seconds) {
    require(
        seconds > 0 && Double.isFinite(seconds),
        "the time limit must be a positive number of seconds",
        seconds);
    return with(copy -> copy.timeLimit = OptionalDouble.of(seconds));
  }

  /** Under {@code SYMMETRIC} the default algorithm is {@code IMPROVED}. */
  public Options withConnectivity(Connectivity value) {
    return with(copy -> copy.connectivity = requireNonNull(value));
  }

  /**
   * Powers are then the costs of this radio's levels, distances are metres, and kappa is the
   * exponent of the path loss.
   */
  public Options withRadio(Radio value) {
    return with(copy -> copy.radio = requireNonNull(value));
  }

  /** The dB by which a signal must exceed the radio's sensitivity; 10 by default. */
  public Options withMargin(double decibels) {
    require(Math.abs(decibels) <= 300, "the margin must be from -300 to 300 dB", decibels);
    return with(copy -> copy.margin = decibels);
  }

  /** The loss over one metre, in dB; by default that of free space at the radio's frequency. */
  public Options withReferenceLoss(double decibels) {
    require(Math.abs(decibels) <= 300, "the reference loss must be from -300 to 300 dB", decibels);
    return with(copy -> copy.referenceLoss = OptionalDouble.of(decibels));
  }

  /**
   * In dBi, of every node that has none of its own; 0 by default. A measured loss includes it
   * already.
   */
  public Options withAntennaGain(double decibels) {
    return with(copy -> copy.antennaGain = Node.validGain(decibels));
  }

  /** The factor on the diffraction loss of a {@link Terrain}; 1 by default. */
  public Options withTerrainWeight(double value) {
    require(value >= 0 && Double.isFinite(value), "the terrain's weight must be 0 or more", value);
    return with(copy -> copy.terrainWeight = value);
  }

  public Options withMinimize(Minimize value) {
    return with(copy -> copy.minimize = requireNonNull(value));
  }

  /** Whether a network that cannot be connected is solved island by island, instead of refused. */
  public Options withPerIsland(boolean value) {
    return with(copy -> copy.perIsland = value);
  }

  /**
   * Whether a graph's edges are arcs, from their first end to their second. The default algorithm
   * is then {@code IMPROVED}.
   */
  public Options withDirected(boolean value) {
    return with(copy -> copy.directed = value);
  }

  /**
   * One for each node of the instance, or none. With any, the default algorithm is {@code
   * IMPROVED}.
   */
  public Options withNodes(List<Node> value) {
    return with(copy -> copy.nodes = List.copyOf(value));
  }

  /**
   * Every demand is served by routes of at most so many links, while no node has failed. The
   * default algorithm is then {@code IMPROVED}.
   */
  public Options withMaxHops(int links) {
    require(links >= 1, "the hop limit must be 1 or more", links);
    return with(copy -> copy.maxHops = OptionalInt.of(links));
  }

  public Options withoutMaxHops() {
    return with(copy -> copy.maxHops = OptionalInt.empty());
  }

  /** Under {@code NODE} the default algorithm is {@code IMPROVED}. */
  public Options withSurvive(Survive value) {
    return with(copy -> copy.survive = requireNonNull(value));
  }

  public OptionalInt maxHops() {
    return maxHops;
  }

  public Survive survive() {
    return survive;
  }

  public boolean directed() {
    return directed;
  }

  public List<Node> nodes() {
    return nodes;
  }

  /** A plain one where no nodes were given. */
  public Node node(int node) {
    return nodes.isEmpty() ? Node.PLAIN : nodes.get(node);
  }

  /** A node's own radio, or else the network's. */
  public Optional<Radio> radioOf(int node) {
    return node(node).radio().or(this::radio);
  }

  /** Throws {@link IllegalArgumentException} unless they go together, and with so many nodes. */
  Options fitting(int size) {
    Optional<String> conflict = conflict();
    if (conflict.isPresent() || (!nodes.isEmpty() && nodes.size() != size)) {
      throw new IllegalArgumentException(
          conflict.orElse(
              "the options describe " + nodes.size() + " nodes, but the instance has " + size));
    }
    return this;
  }

  /** The same options for some of the nodes. */
  Options of(int[] part) {
    return withNodes(nodes.isEmpty() ? nodes : IntStream.of(part).mapToObj(nodes::get).toList());
  }

  /**
   * Whether a spanning tree is a plan and a bound, as in the paper's problem and with two-way
   * links.
   */
  public boolean hasTree() {
    return !directed && nodes.isEmpty() && maxHops.isEmpty() && survive == Survive.NONE;
  }

  /**
   * Why these options do not go together, if they do not; a solve then throws {@link
   * IllegalArgumentException}.
   */
  public Optional<String> conflict() {
    if (connectivity.isTwoWay() && !method(Bound.FAST).solvesTwoWay()) {
      return Optional.of(algorithmName() + " does not solve symmetric connectivity");
    }
    if (!hasTree() && heuristic == null && !method(Bound.FAST).searches()) {
      return Optional.of(
          algorithmName()
              + " does not solve directed costs, unequal nodes, gateways, a hop limit or a node's failure; improved and exact do");
    }
    if (perIsland
        && (directed || nodes.stream().anyMatch(node -> node.gateway() || !node.relays()))) {
      return Optional.of(
          "planning each island does not go with gateways, nodes that do not relay, or directed costs");
    }
    if (radio == null && nodes.isEmpty()) {
      return Optional.empty();
    }
    List<Radio> radios =
        Stream.concat(
                Stream.ofNullable(radio), nodes.stream().flatMap(node -> node.radio().stream()))
            .distinct()
            .toList();
    if (radios.stream()
        .anyMatch(
            own ->
                radio == null
                    || Math.abs(own.megahertz() / radio.megahertz() - 1) > MOST_DETUNING)) {
      return Optional.of(
          "a node's radio needs one for the network, with a frequency within 10% of its own");
    }
    return radios.stream().anyMatch(own -> minimize.costs(own).length == 0)
        ? Optional.of("the radio's currents are not known, so they cannot be minimized")
        : Optional.empty();
  }

  /** The algorithm must be a built-in one. */
  public Algorithm algorithm() {
    return Algorithm.valueOf(algorithmName().toUpperCase(Locale.ROOT));
  }

  public String algorithmName() {
    return requireNonNullElse(
        algorithm, (hasTree() && !connectivity.isTwoWay()) ? "greedy" : "improved");
  }

  Method method(Bound kind) {
    return heuristic != null
        ? Methods.outside(heuristic.version(), connectivity.isTwoWay(), kind == Bound.LP)
        : Methods.find(algorithmName(), connectivity.isTwoWay(), kind == Bound.LP);
  }

  public Connectivity connectivity() {
    return connectivity;
  }

  public Optional<Radio> radio() {
    return Optional.ofNullable(radio);
  }

  public double margin() {
    return margin;
  }

  public double antennaGain() {
    return antennaGain;
  }

  public double terrainWeight() {
    return terrainWeight;
  }

  public OptionalDouble referenceLoss() {
    return referenceLoss;
  }

  public Minimize minimize() {
    return minimize;
  }

  public boolean perIsland() {
    return perIsland;
  }

  public Bound bound() {
    return bound;
  }

  public double kappa() {
    return kappa;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  public int effort() {
    return effort;
  }

  public OptionalDouble timeLimit() {
    return timeLimit;
  }
}
