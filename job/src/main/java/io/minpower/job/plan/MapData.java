package io.minpower.job.plan;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.export.LevelColours;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Plan;
import io.minpower.solver.Coverage;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Shortfall;
import io.minpower.solver.Terrain;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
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
  private final @Nullable Shortfall shortfall;

  private MapData(JsonGenerator json, Scene scene) {
    this.json = json;
    this.scene = scene;
    plan = scene.plan();
    network = plan.network();
    options = plan.options();
    shortfall = scene.shortfall();
  }

  static String of(Scene scene) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      new MapData(json, scene).write();
    }
    return text.toString().replace("<", "\\u003c");
  }

  private boolean isEarth() {
    return network.places() == NetworkData.Shape.EARTH;
  }

  private void write() {
    json.writeStartObject()
        .writeStringProperty(
            "space", isEarth() ? "earth" : network.places().isPoints() ? "plane" : "sketch")
        .writeBooleanProperty("planned", shortfall == null)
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
    nodes();
    List<Link> listed = scene.links().listed();
    List<Shortfall.Bridge> bridges = shortfall == null ? List.of() : shortfall.bridges();
    int drawn = (int) listed.stream().filter(scene.links()::isDrawn).count();
    int steps = Math.min(MOST_STEPS, MOST_HEIGHTS / Math.max(1, drawn + bridges.size()));
    json.writeArrayPropertyStart("links");
    listed.forEach(link -> link(link, scene.links().isDrawn(link) ? steps : 0));
    bridges.forEach(bridge -> link(new Link(bridge.first(), bridge.second(), false, false), steps));
    json.writeEndArray();
    Relief relief = scene.relief();
    if (relief != null) {
      json.writeStringProperty("relief", relief.address()).writeArrayPropertyStart("reliefBounds");
      relief.bounds().forEach(json::writeNumber);
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void nodes() {
    List<String> colours = LevelColours.of(plan);
    int[] weak = shortfall != null ? new int[0] : plan.routes().weakPoints();

    json.writeArrayPropertyStart("nodes");
    for (int node = 0; node < colours.size(); node++) {
      Node own = plan.node(node);
      json.writeStartObject()
          .writeStringProperty("id", network.ids().get(node))
          .writeStringProperty("role", plan.role(node))
          .writeStringProperty("colour", colours.get(node))
          .writeBooleanProperty("weak", Arrays.binarySearch(weak, node) >= 0)
          .writeNumberProperty("degree", scene.links().degree(node))
          .writeName("at")
          .writeArray(scene.places().array(), 2 * node, 2);
      // Each as its step from the one before, which is short even where there are millions.
      int[] to = scene.links().to(node);
      json.writeArrayPropertyStart("to");
      for (int place = 0; place < to.length; place++) {
        json.writeNumber(to[place] - (place == 0 ? 0 : to[place - 1]));
      }
      json.writeEndArray();
      if (shortfall == null) {
        json.writeNumberProperty("power", plan.power(node));
      } else {
        json.writeNumberProperty("island", shortfall.islands().of(node));
        for (int hops : shortfall.hopsNeeded(node).stream().toArray()) {
          json.writeNumberProperty("tooManyHops", hops);
        }
      }
      if (options.radio().isPresent()) {
        json.writeNumberProperty("dbm", plan.dbm(node))
            .writeNumberProperty("gain", own.antennaGain().orElse(options.antennaGain()))
            .writeNumberProperty("sensitivity", options.radioOf(node).orElseThrow().sensitivity());
      }
      if (!scene.commands().isEmpty()) {
        json.writeStringProperty("command", scene.commands().get(node));
      }
      if (network.instance() instanceof Terrain) {
        json.writeNumberProperty(
            "height", requireNonNullElse(network.traits(node).height(), scene.usualHeight()));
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
