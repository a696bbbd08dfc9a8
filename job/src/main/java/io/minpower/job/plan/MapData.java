package io.minpower.job.plan;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.export.LevelColours;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.raster.Ground;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.pipeline.Plan;
import io.minpower.solver.Coverage;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Terrain;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** What the page's script draws and reckons with, as JSON that holds no {@code <}. */
final class MapData {
  /** The heights of all profiles together, and of one. */
  private static final int MOST_HEIGHTS = 300_000;

  private static final int MOST_STEPS = 240;
  private static final double CLOSES_WITHIN_DB = 1e-9;

  private final JsonGenerator json;
  private final Plan plan;
  private final NetworkData network;
  private final Options options;
  private final Scene scene;
  private final List<Link> listed;
  private final List<Link> drawn;

  /**
   * What a map shows.
   *
   * @param plan at full power where there is none
   * @param gaps null unless there is none
   * @param commands what sets each node, or none
   */
  record Scene(
      Plan plan,
      MapLinks links,
      @Nullable Gaps gaps,
      @Nullable Ground ground,
      double usualHeight,
      List<String> commands) {}

  private MapData(JsonGenerator json, Scene scene) {
    this.json = json;
    this.scene = scene;
    plan = scene.plan;
    network = plan.network();
    options = plan.options();
    listed = scene.links.listed();
    drawn = listed.stream().filter(scene.links::isDrawn).toList();
  }

  static String of(Scene scene, Consumer<String> warnings) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      new MapData(json, scene).write(warnings);
    }
    return text.toString().replace("<", "\\u003c");
  }

  private boolean isEarth() {
    return network.places() == NetworkData.Shape.EARTH;
  }

  /** North and then east for each node. Longitudes run on across the date line. */
  private double[] places() {
    int size = network.ids().size();
    if (!network.places().isPoints()) {
      return Sketch.of(size, drawn);
    }
    double first = Math.IEEEremainder(network.coordinate(0, 1), 360);
    return IntStream.range(0, size)
        .boxed()
        .flatMapToDouble(
            node ->
                isEarth()
                    ? DoubleStream.of(
                        network.coordinate(node, 0),
                        first + Math.IEEEremainder(network.coordinate(node, 1) - first, 360))
                    : DoubleStream.of(network.coordinate(node, 1), network.coordinate(node, 0)))
        .toArray();
  }

  private void write(Consumer<String> warnings) {
    json.writeStartObject()
        .writeStringProperty(
            "space", isEarth() ? "earth" : network.places().isPoints() ? "plane" : "sketch")
        .writeBooleanProperty("planned", scene.gaps == null)
        .writeBooleanProperty("perIsland", options.perIsland())
        .writeBooleanProperty("measured", network.shape() == NetworkData.Shape.MEASURED)
        .writeNumberProperty("margin", options.margin());
    options.radio().ifPresent(radio -> json.writeNumberProperty("megahertz", radio.megahertz()));
    options.maxHops().ifPresent(limit -> json.writeNumberProperty("maxHops", limit));
    json.writeArrayPropertyStart("bands");
    for (LevelColours.Band band : LevelColours.bands(options.margin())) {
      json.writeStartObject()
          .writeNumberProperty("below", band.below())
          .writeStringProperty("colour", band.colour())
          .writeStringProperty("words", band.words())
          .writeEndObject();
    }
    json.writeEndArray();
    double[] places = places();
    nodes(places);
    List<Link> bridges = scene.gaps == null ? List.of() : scene.gaps.bridges();
    int steps = Math.min(MOST_STEPS, MOST_HEIGHTS / Math.max(1, drawn.size() + bridges.size()));
    json.writeArrayPropertyStart("links");
    listed.forEach(link -> link(link, scene.links.isDrawn(link) ? steps : 0));
    bridges.forEach(link -> link(link, steps));
    json.writeEndArray();
    if (scene.ground != null) {
      IntFunction<DoubleSummaryStatistics> range =
          axis ->
              IntStream.range(0, places.length / 2)
                  .mapToDouble(node -> places[2 * node + axis])
                  .summaryStatistics();
      try {
        Relief relief = Relief.of(scene.ground, isEarth(), range.apply(0), range.apply(1));
        json.writeStringProperty("relief", relief.address())
            .writeArrayPropertyStart("reliefBounds");
        relief.bounds().forEach(json::writeNumber);
        json.writeEndArray();
      } catch (BadInput e) {
        warnings.accept("the map has no relief: " + e.getMessage());
      }
    }
    json.writeEndObject();
  }

  private void nodes(double[] places) {
    List<String> colours = LevelColours.of(plan);
    int[] weak = scene.gaps != null ? new int[0] : plan.routes().weakPoints();
    int[] hops =
        (scene.gaps != null && options.maxHops().isPresent())
            ? HopsNeeded.of(plan, scene.links, scene.gaps.islands())
            : new int[colours.size()];
    json.writeArrayPropertyStart("nodes");
    for (int node = 0; node < colours.size(); node++) {
      Node own = plan.node(node);
      json.writeStartObject()
          .writeStringProperty("id", network.ids().get(node))
          .writeStringProperty(
              "role", own.gateway() ? "gateway" : own.relays() ? "relay" : "client")
          .writeStringProperty("colour", colours.get(node))
          .writeBooleanProperty("weak", Arrays.binarySearch(weak, node) >= 0)
          .writeNumberProperty("degree", scene.links.degree(node))
          .writeName("at")
          .writeArray(places, 2 * node, 2);
      // Each as its step from the one before, which is short even where there are millions.
      int[] to = scene.links.to(node);
      json.writeArrayPropertyStart("to");
      for (int place = 0; place < to.length; place++) {
        json.writeNumber(to[place] - (place == 0 ? 0 : to[place - 1]));
      }
      json.writeEndArray();
      if (scene.gaps == null) {
        json.writeNumberProperty("power", plan.power(node));
      } else {
        json.writeNumberProperty("island", scene.gaps.islands().get(node));
      }
      if (hops[node] > options.maxHops().orElse(Integer.MAX_VALUE)) {
        json.writeNumberProperty("tooManyHops", hops[node]);
      }
      if (options.radio().isPresent()) {
        json.writeNumberProperty("dbm", plan.dbm(node))
            .writeNumberProperty("gain", own.antennaGain().orElse(options.antennaGain()))
            .writeNumberProperty("sensitivity", options.radioOf(node).orElseThrow().sensitivity());
      }
      if (!scene.commands.isEmpty()) {
        json.writeStringProperty("command", scene.commands.get(node));
      }
      if (scene.ground != null) {
        json.writeNumberProperty(
            "height", requireNonNullElse(network.traits(node).height(), scene.usualHeight));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void rounded(double value, int scale) {
    if (Double.isFinite(value)) {
      json.writeNumber(
          BigDecimal.valueOf(value)
              .setScale(scale, RoundingMode.HALF_EVEN)
              .stripTrailingZeros()
              .toPlainString());
    } else {
      json.writeNull();
    }
  }

  /**
   * Its ends; 1 and 2 for the directions in use; whether it is drawn; its length; each direction's
   * loss and spare dB; the ground's share, and its profile.
   */
  private void link(Link link, int steps) {
    int first = link.first();
    int second = link.second();
    Coverage coverage = plan.coverage();
    json.writeStartArray()
        .writeNumber(first)
        .writeNumber(second)
        .writeNumber((link.forth() ? 1 : 0) + (link.back() ? 2 : 0))
        .writeNumber(steps > 0 ? 1 : 0);
    rounded(
        network.places().isPoints()
            ? network.distance(first, second)
            : coverage.distance(first, second).orElse(Double.NaN),
        3);
    if (options.radio().isPresent()) {
      DoubleStream.of(
              coverage.lossDb(first, second),
              spare(first, second),
              coverage.lossDb(second, first),
              spare(second, first))
          .forEach(decibels -> rounded(decibels, 2));
      if (network.instance() instanceof Terrain terrain) {
        rounded(
            options.terrainWeight()
                * terrain.diffractionDb(first, second, options.radio().orElseThrow().megahertz()),
            2);
        if (steps > 0) {
          profile(terrain.profile(first, second), steps);
        }
      }
    }
    json.writeEndArray();
  }

  /** What an arc lacks is rounded up to a tenth, so that it is enough. */
  private double spare(int from, int to) {
    double spare = plan.coverage().spareDb(from, to);
    return spare < -CLOSES_WITHIN_DB ? Math.floor(10 * spare) / 10 : spare;
  }

  /** At equal steps; an inner one has the highest ground around it, so that no ridge is lost. */
  private void profile(List<Terrain.Sample> samples, int most) {
    int last = samples.size() - 1;
    int steps = Math.min(last, Math.max(2, most));
    json.writeStartArray();
    for (int step = 0; step <= steps; step++) {
      double half = (step == 0 || step == steps) ? 0 : 0.5;
      rounded(
          IntStream.rangeClosed(
                  (int) Math.ceil((step - half) * last / steps),
                  (int) ((step + half) * last / steps))
              .mapToDouble(sample -> samples.get(sample).height())
              .filter(Double::isFinite)
              .max()
              .orElse(Double.NaN),
          1);
    }
    json.writeEndArray();
  }
}
