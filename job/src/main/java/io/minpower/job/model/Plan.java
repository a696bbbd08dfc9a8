package io.minpower.job.model;

import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Coverage;
import io.minpower.solver.Minimize;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Routes;
import io.minpower.solver.Solver;
import io.minpower.solver.Survive;
import io.minpower.solver.TimeLimit;
import io.minpower.solver.UnsolvableException;
import io.minpower.solver.WeakPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An assignment, with the network and the options that give its numbers their meaning. */
public final class Plan {
  private static final double SECONDS_TO_EXPLAIN = 5;

  private final NetworkData network;
  private final Options options;
  private final double[] powers;

  private @Nullable Coverage coverage;
  private @Nullable List<WeakPoint> unavoidable;
  private @Nullable Routes routes;

  private final BooleanSupplier stopped;

  public Plan(NetworkData network, Options options, double[] powers) {
    this(network, options, powers, () -> false);
  }

  /** Once it is {@code stopped}, its weak points are not explained. */
  public Plan(NetworkData network, Options options, double[] powers, BooleanSupplier stopped) {
    this.stopped = stopped;
    this.network = network;
    this.options = options;
    this.powers = powers;
  }

  /** One with a coverage of its own, since that is not safe for two threads. */
  public Plan copy() {
    return new Plan(network, options, powers, stopped);
  }

  public NetworkData network() {
    return network;
  }

  public Options options() {
    return options;
  }

  public Coverage coverage() {
    coverage = coverage == null ? new Coverage(network.instance(), options, powers) : coverage;
    return coverage;
  }

  public double power(int node) {
    return powers[node];
  }

  public boolean hasGateways() {
    return options.nodes().stream().anyMatch(Node::gateway);
  }

  public Node node(int node) {
    return options.node(node);
  }

  /** As the pages name it. */
  public String role(int node) {
    return node(node).gateway() ? "gateway" : node(node).relays() ? "relay" : "client";
  }

  /** A node's level, or without a radio its power, in words. */
  public String setting(int node) {
    return options.radio().isPresent()
        ? Words.number(dbm(node)) + " dBm"
        : "power " + Words.number(power(node));
  }

  /** The plan must serve its demands. */
  public Routes routes() {
    routes = routes == null ? coverage().routes().orElseThrow() : routes;
    return routes;
  }

  /**
   * The first few weak points that remain where a failure should be survived, as far as they are
   * explained in a few seconds.
   */
  public List<WeakPoint> unavoidable() {
    if (unavoidable == null) {
      List<WeakPoint> found = new ArrayList<>();
      int[] weak = options.survive() == Survive.NODE ? routes().weakPoints() : new int[0];
      TimeLimit deadline = TimeLimit.of(SECONDS_TO_EXPLAIN, stopped);
      try {
        for (int node : Arrays.copyOf(weak, Math.min(weak.length, BadInput.MOST_QUOTED))) {
          Solver.weakPoint(network.instance(), options, node, deadline::stopped)
              .ifPresent(found::add);
        }
      } catch (UnsolvableException late) {
        // The rest are still named as weak points.
      }
      unavoidable = found;
    }
    return unavoidable;
  }

  /** Every node at its highest level. */
  public static Plan atFullPower(NetworkData network, Options options) {
    return new Plan(
        network,
        options,
        DoubleStream.generate(() -> Double.MAX_VALUE).limit(network.ids().size()).toArray());
  }

  /** Such as "3 hops, from 'a' to a gateway"; empty where that is not known. */
  public Optional<String> longestRoute() {
    IntFunction<String> end = node -> node == Routes.GATEWAY ? "a gateway" : network.named(node);
    return routes()
        .longest()
        .map(
            route ->
                "%s, from %s to %s"
                    .formatted(
                        Words.count(route.hops(), "hop"),
                        end.apply(route.from()),
                        end.apply(route.to())));
  }

  /** That of its powers, after a blank; or nothing. */
  public static String unit(Options options) {
    return options.radio().isEmpty() ? "" : options.minimize() == Minimize.CURRENT ? " mA" : " mW";
  }

  public boolean isTwoWay() {
    return options.connectivity().isTwoWay();
  }

  /** The nodes to which a node has an arc that a route may use, rising. */
  public int[] links(int node) {
    return coverage().linksFrom(node);
  }

  /** There must be a radio. */
  public double dbm(int node) {
    return options.radioOf(node).orElseThrow().dbm()[coverage().level(node)];
  }

  /**
   * The distance that a node covers; in a graph that has positions, that to the farthest node which
   * it reaches.
   */
  public OptionalDouble range(int node) {
    if (network.shape().isPoints() || !network.places().isPoints()) {
      return coverage().range(node);
    }
    return OptionalDouble.of(
        Arrays.stream(coverage().reached(node))
            .mapToDouble(other -> network.distance(node, other))
            .max()
            .orElse(0));
  }
}
