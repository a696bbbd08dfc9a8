package io.minpower.job.pipeline;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.raster.Ground;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import io.minpower.job.schedule.MemoryBudget;
import io.minpower.job.sweep.Setting;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.Sweep;
import io.minpower.solver.Terrain;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A site's nodes as some settings see them: on a terrain, at some heights, or on none. Those
 * settings share its work.
 */
public final class Placement {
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
  static Placement on(Ground ground, NetworkData network, double usualHeight) {
    DoubleBinaryOperator heights = ground::height;
    int size = network.ids().size();
    IntToDoubleFunction second =
        node ->
            network.shape() == NetworkData.Shape.EARTH
                ? Math.IEEEremainder(network.coordinate(node, 1), 360)
                : network.coordinate(node, 1);
    int[] lost =
        IntStream.range(0, size)
            .filter(
                node ->
                    Double.isNaN(
                        ground.height(network.coordinate(node, 0), second.applyAsDouble(node))))
            .toArray();
    if (lost.length > 0) {
      throw new BadInput(
          "no ground under "
              + Words.count(lost.length, "node")
              + ": "
              + BadInput.quote(IntStream.of(lost).mapToObj(network.ids()::get).toList())
              + "; "
              + lack(
                  IntStream.of(lost)
                      .mapToObj(
                          node ->
                              ground.missingTile(
                                  network.coordinate(node, 0), second.applyAsDouble(node))),
                  network));
    }
    double[] antennas =
        IntStream.range(0, size)
            .mapToDouble(node -> requireNonNullElse(network.traits(node).height(), usualHeight))
            .toArray();
    return new Placement(
        network.with(Terrain.of(network.instance(), heights, ground.step(), antennas)), ground);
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

  /** Tells of a plan's links that pass where the ground is not known. */
  public Optional<String> warning(Plan plan) {
    return warning(plan::links, "of the plan");
  }

  /** The same for the links from each node to some others. */
  public Optional<String> warning(IntFunction<int[]> links, String which) {
    if (ground == null || !ground.hasLacked() || !(network.instance() instanceof Terrain terrain)) {
      return Optional.empty();
    }
    Set<Optional<String>> causes = new HashSet<>();
    Set<List<Integer>> lacking = new HashSet<>();
    for (int from = 0; from < terrain.size(); from++) {
      for (int to : links.apply(from)) {
        List<Integer> pair = List.of(Math.min(from, to), Math.max(from, to));
        for (Terrain.Sample sample :
            lacking.contains(pair)
                ? List.<Terrain.Sample>of()
                : terrain.profile(pair.get(0), pair.get(1))) {
          if (Double.isNaN(sample.height())) {
            lacking.add(pair);
            causes.add(ground.missingTile(sample.first(), sample.second()));
          }
        }
      }
    }
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "ground is missing along "
                + Words.count(lacking.size(), "link")
                + " "
                + which
                + ", and was taken to be no obstacle; "
                + lack(causes.stream(), network));
  }
}
