package io.minpower.solver;

import io.minpower.solver.check.Reachability;
import io.minpower.solver.network.Network;
import io.minpower.solver.terrain.Masts;
import io.minpower.solver.terrain.Obstacles;
import io.minpower.solver.terrain.Track;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Points on the ground, where a link loses what its distance does and what the ground diffracts:
 * the median delta-Bullington loss of ITU-R P.1812, times {@link Options#withTerrainWeight}.
 * Solving it takes a radio.
 *
 * <p>It remembers the diffraction that it has computed, so use one for many options. That work does
 * not count against a time limit.
 */
public final class Terrain extends Instance {
  /** No more pairs than this may be in reach by distance alone. */
  public static final long MOST_PAIRS = Obstacles.MOST_PAIRS;

  /** So that the levels decide on a link, and no rounding here. */
  private static final double SLACK_DB = 1e-6;

  /**
   * A place on the way between two nodes.
   *
   * @param first its latitude or x
   * @param second its longitude or y
   * @param height NaN where the ground is not known
   */
  public record Sample(double metres, double first, double second, double height) {}

  private record Surveyed(double megahertz, Obstacles.Wanted wanted, GraphInstance links) {}

  private final Masts masts;

  /**
   * By frequency. The islands of a network share these with it, and name their nodes among its own.
   */
  private final Map<Double, Obstacles> obstacles;

  private final int[] nodes;
  private @Nullable Surveyed widest;

  private Terrain(Masts masts, Map<Double, Obstacles> obstacles, int[] nodes) {
    this.masts = masts;
    this.obstacles = obstacles;
    this.nodes = nodes;
  }

  /**
   * Puts places on the Earth, or points of a plane in metres, on the ground.
   *
   * @param ground the height in metres at a latitude and a longitude, or at x and y; NaN where it
   *     is not known, which it must be at every node. Many threads ask it
   * @param step the metres between two samples of a profile, at most
   * @param antennas each node's metres above the ground
   */
  public static Terrain of(
      Instance points, DoubleBinaryOperator ground, double step, double... antennas) {
    if (!(points instanceof PointInstance own) || antennas.length != points.size()) {
      throw new IllegalArgumentException("terrain needs points, and an antenna's height for each");
    }
    if (!DoubleStream.concat(DoubleStream.of(step), DoubleStream.of(antennas))
        .allMatch(metres -> metres > 0 && Double.isFinite(metres))) {
      throw new IllegalArgumentException("the step and the antennas' heights must be above 0");
    }
    return new Terrain(
        own.masts(ground, step, antennas.clone()),
        new ConcurrentHashMap<>(),
        IntStream.range(0, antennas.length).toArray());
  }

  /**
   * Computes what a solve under these options needs, as that would itself, and returns how many
   * pairs full power may join.
   *
   * @throws UnsolvableException if too many pairs are in reach, or if it is stopped
   */
  public int survey(Options options, Progress progress) {
    try (Workers workers = new Workers(options.threads())) {
      return links(
              new Problem(this, options).costing,
              workers,
              (pairs, all) -> {
                progress.surveyed(pairs, all);
                if (progress.stopped()) {
                  throw new UnsolvableException(
                      UnsolvableException.Reason.TIME_LIMIT,
                      "it was stopped before the terrain was surveyed");
                }
              })
          .edges();
    }
  }

  /**
   * The same, where ground that is not known is open sea and no obstacle. Otherwise a pair that
   * lacks ground for over 300 m in a row is no link.
   */
  public Terrain withOpenSea() {
    return new Terrain(masts.withOpenSea(), new ConcurrentHashMap<>(), nodes);
  }

  public boolean hasOpenSea() {
    return masts.openSea;
  }

  /** Whether two nodes lack ground for over 300 m in a row. */
  public boolean lacksGround(int a, int b) {
    return Obstacles.lacksGround(masts, nodes[a], nodes[b]);
  }

  /**
   * After a {@link #survey}, the pairs that only their missing ground rules out, as ends in turn.
   */
  public int[] withoutGround(Options options) {
    return obstacles(megahertz(options)).withoutGround(wanted(new Costing(options, 0), 0));
  }

  /**
   * The diffraction loss between two nodes in dB, at a weight of 1; infinite if they lack ground.
   */
  public double diffractionDb(int a, int b, double megahertz) {
    return obstacles(megahertz).between(nodes[a], nodes[b]);
  }

  /** The ground from one node to another, both included. */
  public List<Sample> profile(int from, int to) {
    Track track = new Track(masts);
    double length = masts.distance(nodes[from], nodes[to]);
    int steps = track.lay(nodes[from], nodes[to], length);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            step -> {
              double height = track.visit(step);
              return new Sample(length * step / steps, track.first(), track.second(), height);
            })
        .toList();
  }

  private Obstacles obstacles(double megahertz) {
    return obstacles.computeIfAbsent(
        megahertz, unused -> new Obstacles(masts, megahertz, new Workers(1)));
  }

  private static double megahertz(Options options) {
    return options
        .radio()
        .orElseThrow(
            () ->
                new UnsolvableException(
                    UnsolvableException.Reason.WRONG_UNIT, "terrain needs a radio"))
        .megahertz();
  }

  private static Obstacles.Wanted wanted(Costing costing, double slackDb) {
    return new Obstacles.Wanted(
        costing.loss, costing.options.terrainWeight(), costing.budget() + slackDb);
  }

  /** Where extra dB put too many pairs in reach, it gives the links among those in reach before. */
  private synchronized GraphInstance links(
      Costing costing, Workers workers, Obstacles.Listener progress) {
    double megahertz = megahertz(costing.options);
    Obstacles.Wanted wanted = wanted(costing, SLACK_DB);
    if (widest != null
        && widest.megahertz == megahertz
        && widest.wanted.loss().equals(wanted.loss())
        && widest.wanted.weight() == wanted.weight()
        && widest.wanted.budget() >= wanted.budget()) {
      return widest.links.upTo(wanted.budget());
    }
    Obstacles known = obstacles(megahertz);
    boolean listed = known.list(wanted, workers);
    if (!listed && costing.extraDb == 0) {
      throw new UnsolvableException(
          UnsolvableException.Reason.TOO_MANY_PAIRS,
          String.format(
              Locale.ROOT,
              "terrain is planned for up to %,d pairs of nodes within reach of each other, which here is %,.0f m over open ground",
              MOST_PAIRS,
              costing.loss.reach(costing.budget())));
    }
    GraphInstance links =
        known.links(
            wanted,
            nodes,
            workers,
            progress,
            (from, to, losses) -> GraphInstance.modelled(size(), from, to, losses));
    widest = listed ? new Surveyed(megahertz, wanted, links) : widest;
    return links;
  }

  @Override
  public int size() {
    return nodes.length;
  }

  @Override
  public boolean usesKappa() {
    return true;
  }

  @Override
  Costs costs(Costing costing) {
    return new OverGround(costing);
  }

  /** Those of the graph of the pairs that the ground leaves in reach. */
  private final class OverGround implements Costs {
    private final Costing costing;
    private final double megahertz;
    private @Nullable Costs graph;

    OverGround(Costing costing) {
      this.costing = costing;
      megahertz = megahertz(costing.options);
    }

    /** The survey that a solve needs does not count against its time. */
    private Costs graph(Workers workers, Deadline deadline) {
      Deadline limit = costing.extraDb == 0 ? Deadline.NEVER : deadline;
      graph =
          graph == null
              ? links(costing, workers, (pairs, all) -> limit.check()).costs(costing)
              : graph;
      return graph;
    }

    @Override
    public Network network(Workers workers, Deadline deadline) {
      return graph(workers, deadline).network(workers, deadline);
    }

    @Override
    public Network arcs() {
      return graph(new Workers(1), Deadline.NEVER).arcs();
    }

    @Override
    public Reachability reachability(double[] powers, Workers workers, Deadline deadline) {
      return graph(workers, deadline).reachability(powers, workers, deadline);
    }

    @Override
    public double loss(int tail, int head) {
      double weight = costing.options.terrainWeight();
      return costing.loss.at(distance(tail, head))
          + (weight == 0 ? 0 : weight * diffractionDb(tail, head, megahertz));
    }

    @Override
    public double distance(int tail, int head) {
      return masts.distance(nodes[tail], nodes[head]);
    }

    @Override
    public OptionalDouble range(int node, double power, Supplier<int[]> reached) {
      return OptionalDouble.of(
          Arrays.stream(reached.get()).mapToDouble(other -> distance(node, other)).max().orElse(0));
    }

    @Override
    public double bottleneck(Workers workers) {
      return DoubleStream.iterate(
              1, extra -> extra <= Shortfall.MOST_MISSING_DB, extra -> 2 * extra)
          .map(
              extra ->
                  new OverGround(new Costing(costing.options, extra))
                      .graph(workers, Deadline.NEVER)
                      .bottleneck(workers))
          .filter(Double::isFinite)
          .findFirst()
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  @Override
  List<Instance> split(Islands islands) {
    return IntStream.range(0, islands.count())
        .<Instance>mapToObj(
            island ->
                new Terrain(
                    masts,
                    obstacles,
                    IntStream.of(islands.nodes(island)).map(node -> nodes[node]).toArray()))
        .toList();
  }
}
