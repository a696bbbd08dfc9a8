package io.minpower.job.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.job.schedule.MemoryBudget;
import io.minpower.job.sweep.Setting;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.Sweep;
import io.minpower.solver.Terrain;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network's nodes as some settings see them: on a terrain, at some heights, or on none. Those
 * settings share its work.
 */
public final class Placement {
  /** Marks the rows whose plans have links over missing ground, in every format. */
  static final String NO_OBSTACLE = "taken to be no obstacle";

  private static final int MOST_FOLLOWED = 500;

  private final NetworkData network;
  private final @Nullable Ground ground;
  private final Sweep sweep;

  Placement(NetworkData network, @Nullable Ground ground) {
    this.network = network;
    this.ground = ground;
    sweep = new Sweep(network.instance());
  }

  /** Throws {@link BadInput} unless a network can stand on terrain. */
  static void requirePositions(NetworkData network) {
    switch (network.shape()) {
      case EARTH, PLANE -> {}
      case MEASURED ->
          throw new BadInput(
              "its links were measured, so the ground is in their losses already; leave out --terrain, or let the command fit make a model of them");
      case SPACE ->
          throw new BadInput(
              "--terrain takes two coordinates and a height above the ground, but these nodes have three; name the two with --columns, in the form x=NAME,y=NAME");
      default ->
          throw new BadInput(
              "--terrain needs nodes with latitudes and longitudes, or with x and y");
    }
  }

  /** Throws {@link BadInput}, which names the nodes that have no ground. */
  static Placement on(Ground ground, NetworkData network, double usualHeight, boolean openSea) {
    DoubleBinaryOperator heights = ground::height;
    int size = network.ids().size();
    int[] lost =
        IntStream.range(0, size).filter(node -> Double.isNaN(ground.under(node))).toArray();
    if (lost.length > 0) {
      List<Optional<String>> tiles =
          IntStream.of(lost)
              .mapToObj(
                  node ->
                      ground.missingTile(network.coordinate(node, 0), network.coordinate(node, 1)))
              .toList();
      throw new BadInput(
          "no ground under "
              + Words.count(lost.length, "node")
              + ": "
              + network.named(lost)
              + "; "
              + lack(tiles.stream(), network)
              + (tiles.stream().allMatch(Optional::isPresent)
                  ? ground.slip().map(cause -> "; but " + cause).orElse("")
                  : ""));
    }
    double[] antennas =
        IntStream.range(0, size)
            .mapToDouble(node -> requireNonNullElse(network.traits(node).height(), usualHeight))
            .toArray();
    Terrain terrain = Terrain.of(network.instance(), heights, ground.step(), antennas);
    return new Placement(network.with(openSea ? terrain.withOpenSea() : terrain), ground);
  }

  /** Why some places have no height; each has its missing tile, or lies in a void. */
  private static String lack(Stream<Optional<String>> places, NetworkData network) {
    Set<Optional<String>> causes = places.collect(Collectors.toSet());
    List<String> tiles = causes.stream().flatMap(Optional::stream).sorted().toList();
    String missing =
        network.shape() == NetworkData.Shape.EARTH
            ? "the rasters lack ground in the "
                + (tiles.size() == 1 ? "tile " : "tiles ")
                + String.join(", ", tiles)
            : "x and y must be in the rasters' own system, which lack ground in the square kilometres from "
                + BadInput.quote(tiles);
    String voids = "the rasters have voids there, which gdal_fillnodata fills";
    return tiles.isEmpty()
        ? voids
        : causes.size() > tiles.size() ? missing + ", and " + voids : missing;
  }

  public NetworkData network() {
    return network;
  }

  public Optional<Ground> ground() {
    return Optional.ofNullable(ground);
  }

  Sweep sweep() {
    return sweep;
  }

  /**
   * On terrain it does the work that precedes a solve, and returns the heap that this and its links
   * add to one.
   */
  long survey(Options options, Setting setting, Progress progress) {
    return (ground != null && network.instance() instanceof Terrain terrain)
        ? MemoryBudget.forTerrain(terrain.survey(options, progress), terrain.size(), setting)
            + ground.heldBytes()
        : 0;
  }

  /** Tells of the pairs that are no links only because ground is missing between them. */
  public Optional<String> missingGround(Options options) {
    if (ground == null || !ground.hasLacked() || !(network.instance() instanceof Terrain terrain)) {
      return Optional.empty();
    }
    return asNoLinks(terrain.withoutGround(options));
  }

  /** The same for some pairs, as their ends in turn. */
  public Optional<String> asNoLinks(int[] ends) {
    return ends.length == 0
        ? Optional.empty()
        : Optional.of(
            "Ground is missing between "
                + Words.count(ends.length / 2, "pair")
                + " of nodes for over 300 m, so those count as no links; "
                + lack(ends)
                + "; if that is open sea, give --accept no-ground");
  }

  /** Tells of the links from each node to some others that were taken to cross open sea. */
  public Optional<String> overOpenSea(IntFunction<int[]> links, String which) {
    if (ground == null
        || !ground.hasLacked()
        || !(network.instance() instanceof Terrain terrain)
        || !terrain.hasOpenSea()) {
      return Optional.empty();
    }
    int[] ends =
        IntStream.range(0, terrain.size())
            .boxed()
            .flatMap(
                from ->
                    IntStream.of(links.apply(from))
                        .mapToObj(to -> List.of(Math.min(from, to), Math.max(from, to))))
            .distinct()
            .filter(pair -> terrain.lacksGround(pair.get(0), pair.get(1)))
            .flatMapToInt(pair -> IntStream.of(pair.get(0), pair.get(1)))
            .toArray();
    return ends.length == 0
        ? Optional.empty()
        : Optional.of(
            Doubt.NO_GROUND
                .of(
                    "ground is missing along "
                        + Words.count(ends.length / 2, "link")
                        + " "
                        + which
                        + ", and was "
                        + NO_OBSTACLE
                        + "; "
                        + lack(ends))
                .told());
  }

  /** Why some pairs lack ground, by a sample of them. */
  private String lack(int[] ends) {
    Terrain terrain = (Terrain) network.instance();
    int pairs = ends.length / 2;
    return lack(
        IntStream.iterate(0, pair -> pair < pairs, pair -> pair + 1 + pairs / MOST_FOLLOWED)
            .boxed()
            .flatMap(pair -> terrain.profile(ends[2 * pair], ends[2 * pair + 1]).stream())
            .filter(sample -> Double.isNaN(sample.height()))
            .map(sample -> requireNonNull(ground).missingTile(sample.first(), sample.second())),
        network);
  }
}
