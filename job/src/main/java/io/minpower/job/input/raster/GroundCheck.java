package io.minpower.job.input.raster;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import io.minpower.solver.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Samples the ground under a network's nodes and between them, for what cannot be the ground. */
final class GroundCheck {
  /** All pairs of so many nodes are followed. */
  private static final int MOST_ENDS = 48;

  private static final int MOST_NODES = 20_000;
  private static final int ALL_SAMPLES = 20_000;
  private static final int MOST_SAMPLES = 256;

  /** In metres; a pair further apart is hardly a link. */
  private static final double LONGEST = 150_000;

  /** It stops when it has read this much. */
  private static final long MOST_BYTES = 128 << 20;

  /** In metres: polders and the noise of a coast lie above it. */
  private static final double SHALLOW = -12;

  /** A pit lies this many metres, and twice the distance, below the ground on all its sides. */
  private static final double PIT = 200;

  private static final int PIT_CELLS = 3;
  private static final double METRES_PER_DEGREE = Math.toRadians(Instance.EARTH_RADIUS_METRES);
  private static final Pattern DERIVED =
      Pattern.compile("(?i)(.*[^a-z])?(hill_?shade|shade|slope|aspect)\\.\\w+");

  private final RasterGround ground;
  private final NetworkData network;
  private final boolean earth;
  private final Overlaps overlaps = new Overlaps();
  private final Set<RasterFile> seen = new HashSet<>();
  private final Map<Doubt, Remark> found = new EnumMap<>(Doubt.class);
  private boolean nodeLiesLow;

  private GroundCheck(RasterGround ground, NetworkData network) {
    this.ground = ground;
    this.network = network;
    earth = network.shape() == NetworkData.Shape.EARTH;
  }

  static List<Remark> doubts(RasterGround ground, NetworkData network) {
    GroundCheck check = new GroundCheck(ground, network);
    int size = network.ids().size();
    for (int node = 0; node < size && check.hasRoom(); node += 1 + size / MOST_NODES) {
      RasterGround.Cell cell =
          check.visit(network.coordinate(node, 0), network.coordinate(node, 1));
      check.nodeLiesLow |= cell != null && cell.height() < SHALLOW;
    }
    int[] ends =
        IntStream.range(0, Math.min(size, MOST_ENDS))
            .map(end -> (int) ((long) end * size / Math.min(size, MOST_ENDS)))
            .toArray();
    int samples = Math.min(MOST_SAMPLES, 2 * ALL_SAMPLES / Math.max(1, ends.length * ends.length));
    for (int from = 0; from < ends.length; from++) {
      for (int to = 0; to < from; to++) {
        check.follow(ends[from], ends[to], samples);
      }
    }
    return Stream.concat(check.overlaps.doubt().stream(), check.found.values().stream()).toList();
  }

  private boolean hasRoom() {
    return ground.heldBytes() < Math.min(MOST_BYTES, ground.mostBytes() / 4);
  }

  private double wrapped(double second) {
    return earth ? Math.IEEEremainder(second, 360) : second;
  }

  private void follow(int from, int to, int most) {
    double length = network.distance(from, to);
    if (length > LONGEST) {
      return;
    }
    int steps = (int) Math.min(most, 2 + length / 10);
    double along = network.coordinate(to, 0) - network.coordinate(from, 0);
    double across = wrapped(network.coordinate(to, 1) - network.coordinate(from, 1));
    List<RasterGround.Cell> sunken = new ArrayList<>();
    for (int step = 1; step < steps && hasRoom(); step++) {
      double first = network.coordinate(from, 0) + along * step / steps;
      double second = wrapped(network.coordinate(from, 1) + across * step / steps);
      RasterGround.Cell cell = visit(first, second);
      if (cell != null && cell.height() < SHALLOW && !isLand(first, second, cell.height())) {
        sunken.add(cell);
      }
    }
    if (sunken.size() >= Math.max(2, steps / 20) && !found.containsKey(Doubt.NOT_HEIGHTS)) {
      found.computeIfAbsent(
          Doubt.BELOW_SEA,
          doubt ->
              doubt.of(
                  seaFloor(
                      Collections.min(
                          sunken, Comparator.comparingDouble(RasterGround.Cell::height)),
                      from,
                      to)));
    }
  }

  /**
   * Where x and y lie on the Earth is not known, so there a node below the sea vouches for the
   * land.
   */
  private boolean isLand(double first, double second, double height) {
    return earth
        ? Depressions.explain(first, second, height)
        : (nodeLiesLow && height >= Depressions.LOWEST);
  }

  private String seaFloor(RasterGround.Cell lowest, int from, int to) {
    RasterFile file = lowest.raster().file();
    return file.name()
        + " goes down to "
        + metres(lowest)
        + " between "
        + BadInput.quote(network.ids().get(to))
        + " and "
        + BadInput.quote(network.ids().get(from))
        + "; if that is the floor of a sea, the links cross its surface, so raise it to 0, as in: "
        + file.calculation("maximum(A,0)")
        + "; if that value marks a void, say so, as in: "
        + file.line("gdal_translate -a_nodata " + Words.number(lowest.height()).replace(",", ""));
  }

  private static String metres(RasterGround.Cell cell) {
    return Words.whole(Math.round(cell.height())) + " m";
  }

  /** Returns the cell that counts at a place. */
  private RasterGround.@Nullable Cell visit(double first, double second) {
    List<RasterGround.Cell> cells = ground.cellsAt(first, second);
    if (cells.isEmpty()) {
      return null;
    }
    overlaps.add(cells);
    RasterGround.Cell cell = cells.get(0);
    RasterFile file = cell.raster().file();
    if (seen.add(file) && (cell.raster().isBytes() || DERIVED.matcher(file.name()).matches())) {
      found.putIfAbsent(
          Doubt.NOT_HEIGHTS,
          Doubt.NOT_HEIGHTS.of(
              file.name()
                  + (cell.raster().isBytes()
                      ? " has 8-bit values, as a hillshade or a mask has"
                      : " is by its name a raster of shade or slope")
                  + ", so it may hold no heights; give --terrain only the elevation model"));
    }
    if (!found.containsKey(Doubt.NOT_HEIGHTS)) {
      double rim = rim(cell, first, second);
      if (!Double.isNaN(rim)) {
        found.put(
            Doubt.NOT_HEIGHTS,
            Doubt.NOT_HEIGHTS.of(
                file.name()
                    + " has a pit of "
                    + metres(cell)
                    + " at "
                    + String.format(
                        Locale.ROOT, earth ? "%.5f, %.5f" : "x=%.0f y=%.0f", first, second)
                    + ", in ground of "
                    + Words.whole(Math.round(rim))
                    + " m, as a void leaves that is not marked or was resampled; make the raster again with its voids marked, or fill all that lies below LOWEST, the lowest true height, as in: "
                    + file.calculation("where(A<LOWEST,-32768,A)")
                    + " --NoDataValue=-32768 && gdal_fillnodata.py mended.tif filled.tif"));
      }
    }
    return cell;
  }

  /** The lowest ground around a cell that is a pit; else NaN. */
  private double rim(RasterGround.Cell cell, double first, double second) {
    double reach = PIT_CELLS * cell.layer().lattice.metres();
    double step = earth ? reach / METRES_PER_DEGREE : reach;
    double rim = Double.POSITIVE_INFINITY;
    int known = 0;
    for (int side = 0; side < 9; side++) {
      int along = side / 3 - 1;
      int across = side % 3 - 1;
      double height =
          (along == 0 && across == 0)
              ? Double.NaN
              : ground.height(first + along * step, second + across * step);
      if (height - cell.height() < PIT + 2 * reach) {
        return Double.NaN;
      }
      if (!Double.isNaN(height)) {
        rim = Math.min(rim, height);
        known++;
      }
    }
    return known > 4 ? rim : Double.NaN;
  }
}
