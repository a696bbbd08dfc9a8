package io.minpower.job.input.raster;

import io.minpower.job.files.Content;
import io.minpower.job.files.Seal;
import io.minpower.job.files.Storage;
import io.minpower.job.memory.Budget;
import io.minpower.job.model.Ground;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** At each place, the ground of the finest raster which knows it. */
final class RasterGround implements Ground {
  /** Between the samples of a profile, in metres. */
  private static final double LONGEST_STEP = 30;

  /** A layer, as the nodes' coordinates see it. */
  private record View(
      Lattice lattice,
      Surface surface,
      @Nullable ProjectionTable table,
      DoubleBinaryOperator height) {}

  /** A raster's value at a place. */
  record Cell(Raster raster, Layer layer, float height) {}

  private final Rasters rasters;
  private final Storage storage;
  private final Budget budget;
  private final NetworkData network;
  private final List<View> views = new ArrayList<>();
  private final DoubleBinaryOperator[] heights;
  private final AtomicLong held = new AtomicLong();
  private long spanned;
  private volatile boolean lacked;

  RasterGround(Rasters rasters, Storage storage, Budget budget, NetworkData network) {
    this.budget = budget;
    this.rasters = rasters;
    this.storage = storage;
    this.network = network;
    Extent extent = Extent.of(network);
    Map<MapSystem, ProjectionTable> tables = new HashMap<>();
    Map<MapSystem, Extent> extents = new HashMap<>();
    for (Layer layer : rasters.layers()) {
      MapSystem system = layer.lattice.system();
      requireFit(layer);
      ProjectionTable table =
          (isEarth() && !system.isDegrees())
              ? tables.computeIfAbsent(system, unused -> new ProjectionTable(system, extent))
              : null;
      Extent own =
          table == null ? extent : extents.computeIfAbsent(system, unused -> table.projected());
      long bytes =
          layer.pieces.stream()
              .filter(
                  piece ->
                      own.meets(
                          layer.lattice,
                          piece.column(),
                          piece.row(),
                          piece.columns(),
                          piece.rows()))
              .mapToLong(Layer.Piece::bytes)
              .sum();
      if (bytes > 0) {
        Surface surface = new Surface(layer, this::read);
        views.add(new View(layer.lattice, surface, table, seen(table, surface::height)));
        spanned += bytes;
      }
    }
    heights = views.stream().map(View::height).toArray(DoubleBinaryOperator[]::new);
  }

  private boolean isEarth() {
    return network.places() == NetworkData.Shape.EARTH;
  }

  private void requireFit(Layer layer) {
    MapSystem system = layer.lattice.system();
    RasterFile file = layer.pieces.get(0).raster().file();
    if (isEarth() && system.equals(MapSystem.UNKNOWN)) {
      throw file.refusal(
          "its coordinate system is not known here, and the nodes have latitudes and longitudes; EPSG:CODE stands for that system",
          "gdalwarp -s_srs EPSG:CODE -t_srs EPSG:4326 -r bilinear");
    }
    if (isEarth() && system.fault().isPresent()) {
      throw file.unplaced(system.fault().get());
    }
    if (!isEarth() && system.metresPerUnit() != 1) {
      throw file.refusal(
          "the nodes have x and y, which must be metres in the raster's own system, but it is in "
              + (system.isDegrees() ? "degrees" : "another unit")
              + "; EPSG:CODE stands for the nodes' system",
          "gdalwarp -t_srs EPSG:CODE -r bilinear");
    }
    if (!isEarth() && !system.equals(rasters.layers().get(0).lattice.system())) {
      throw new BadInput(
          "the nodes have x and y, but the rasters have several coordinate systems; give only those in the nodes' own");
    }
  }

  private DoubleBinaryOperator seen(@Nullable ProjectionTable table, DoubleBinaryOperator ofLayer) {
    if (table != null) {
      return (latitude, longitude) -> table.at(latitude, longitude, ofLayer);
    }
    return isEarth()
        ? (latitude, longitude) -> ofLayer.applyAsDouble(wrapped(longitude), latitude)
        : ofLayer;
  }

  private static double wrapped(double longitude) {
    return Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
  }

  /** A place's x and y in a view's own system. */
  private double[] within(View view, double first, double second) {
    DoubleBinaryOperator x = seen(view.table, (east, north) -> east);
    DoubleBinaryOperator y = seen(view.table, (east, north) -> north);
    return new double[] {x.applyAsDouble(first, second), y.applyAsDouble(first, second)};
  }

  private boolean covers(View view, double first, double second) {
    double[] place = within(view, first, second);
    return view.surface.covers(place[0], place[1]);
  }

  private float[] read(Layer.Piece piece) {
    if (held.get() + piece.bytes() > mostBytes()) {
      throw new BadInput(
          "the ground that the links cross is too large for this process's memory; raise spark.executor.memory, or MINPOWER_MEMORY on one machine, or take larger cells, as in: "
              + piece.raster().file().line("gdal_translate -outsize 25% 25% -r average"));
    }
    try {
      float[] cells = PieceCache.cells(rasters, piece, storage);
      held.addAndGet(piece.bytes());
      return cells;
    } catch (Seal.Broken e) {
      throw new BadInput(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new BadInput(Content.unopened(piece.raster().file().name(), e));
    }
  }

  long mostBytes() {
    return budget.most() * 3 / 4;
  }

  @Override
  public long bytes() {
    return Math.min(spanned, mostBytes());
  }

  @Override
  public long heldBytes() {
    return held.get();
  }

  @Override
  public double height(double first, double second) {
    for (DoubleBinaryOperator layer : heights) {
      double height = layer.applyAsDouble(first, second);
      if (!Double.isNaN(height)) {
        return height;
      }
    }
    if (!lacked) {
      lacked = true;
    }
    return Double.NaN;
  }

  @Override
  public double under(int node) {
    return height(network.coordinate(node, 0), network.coordinate(node, 1));
  }

  @Override
  public boolean hasLacked() {
    return lacked;
  }

  @Override
  public double step() {
    return views.stream()
        .filter(
            view ->
                IntStream.range(0, network.ids().size())
                    .anyMatch(
                        node ->
                            covers(view, network.coordinate(node, 0), network.coordinate(node, 1))))
        .mapToDouble(view -> view.lattice.metres())
        .reduce(LONGEST_STEP, Math::min);
  }

  @Override
  public Optional<String> missingTile(double first, double second) {
    if (views.stream().anyMatch(view -> covers(view, first, second))) {
      return Optional.empty();
    }
    return Optional.of(
        isEarth()
            ? SrtmTile.nameAt(first, wrapped(second))
            : String.format(
                Locale.ROOT,
                "x=%.0f y=%.0f",
                1000 * Math.floor(first / 1000),
                1000 * Math.floor(second / 1000)));
  }

  /** The nearest cell of each raster that knows a place, the one that counts first. */
  List<Cell> cellsAt(double first, double second) {
    List<Cell> found = new ArrayList<>();
    for (View view : views) {
      double[] place = within(view, first, second);
      view.surface.cellsAt(place[0], place[1], found);
    }
    return found;
  }

  @Override
  public Optional<String> slip() {
    if (!isEarth()) {
      return Optional.empty();
    }
    if (holdsAll(1, -1, 0)) {
      return Optional.of(
          "with the other sign of their longitudes all nodes lie on the rasters; if those count westward, as in SPLAT!, negate them");
    }
    if (holdsAll(-1, 1, 0)) {
      return Optional.of(
          "with the other sign of their latitudes all nodes lie on the rasters; those in the south must be negative");
    }
    if (holdsAll(-1, -1, 0)) {
      return Optional.of(
          "with the other sign of both coordinates all nodes lie on the rasters; those in the south and the west must be negative");
    }
    return Optional.of(
            "with latitude and longitude swapped all nodes lie on the rasters; name them with --columns, in the form lat=NAME,lon=NAME")
        .filter(unused -> holdsAll(1, 1, 1));
  }

  private boolean holdsAll(int north, int east, int latitudeAxis) {
    double[] places = new double[2 * network.ids().size()];
    for (int at = 0; at < places.length; at += 2) {
      places[at] = north * network.coordinate(at / 2, latitudeAxis);
      places[at + 1] = east * network.coordinate(at / 2, 1 - latitudeAxis);
      if (Math.abs(places[at]) > 90) {
        return false;
      }
    }
    RasterGround moved =
        new RasterGround(
            rasters, storage, budget, NetworkData.points(NetworkData.Shape.EARTH, places, ""));
    return IntStream.range(0, places.length / 2)
        .allMatch(node -> moved.missingTile(places[2 * node], places[2 * node + 1]).isEmpty());
  }

  @Override
  public List<Remark> doubts() {
    return Stream.concat(
            GroundCheck.doubts(this, network).stream(),
            SeaLevelHeights.doubt(network, this).stream())
        .toList();
  }
}
