package io.minpower.job.export;

import io.minpower.job.model.Answer;
import io.minpower.job.model.NetworkData;
import io.minpower.job.result.NodeColumn;
import io.minpower.solver.Coverage;
import io.minpower.solver.Node;
import io.minpower.solver.TimeLimit;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * An assignment on the Earth as GeoJSON: a point for each node, with its power, its range in metres
 * and its level; and on request a line for each link.
 */
public final class AssignmentGeoJson {
  /** How every such file starts. */
  public static final String START = "{\"type\":\"FeatureCollection\",\"name\":\"minpower\"";

  private final JsonGenerator json;
  private final Answer answer;
  private final NetworkData network;

  /** Each node's, in a styled file; else none. */
  private final List<String> colours;

  private AssignmentGeoJson(JsonGenerator json, Answer answer, boolean styled) {
    colours = styled ? LevelColours.of(answer.plan()) : List.of();
    this.json = json;
    this.answer = answer;
    network = answer.network();
  }

  public static void write(OutputStream out, Answer answer, boolean links, TimeLimit deadline) {
    write(
        out,
        answer,
        node -> {
          deadline.check();
          return links ? answer.plan().coverage().reached(node) : new int[0];
        },
        false);
  }

  /**
   * With the properties of simplestyle, which most viewers draw by. The {@code arcs} of each node
   * are rising, and hold both directions of a two-way link or neither.
   */
  public static void styled(OutputStream out, Answer answer, IntFunction<int[]> arcs) {
    write(out, answer, arcs, true);
  }

  private static void write(
      OutputStream out, Answer answer, IntFunction<int[]> arcs, boolean styled) {
    try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), out)) {
      json.writeStartObject()
          .writeStringProperty("type", "FeatureCollection")
          .writeStringProperty("name", "minpower")
          .writeNumberProperty("kappa", answer.options().kappa())
          .writeArrayPropertyStart("features");
      AssignmentGeoJson features = new AssignmentGeoJson(json, answer, styled);
      features.nodes();
      features.links(arcs);
      json.writeEndArray().writeEndObject();
    }
  }

  private void nodes() {
    List<NodeColumn> columns = NodeColumn.of(answer.plan());
    for (int node = 0; node < network.ids().size(); node++) {
      begin().writeStringProperty("node", network.ids().get(node));
      for (NodeColumn own : columns) {
        Verdict.write(json, own.column, own.value(answer.plan(), node));
      }
      if (!answer.options().nodes().isEmpty()) {
        json.writeBooleanProperty("gateway", answer.plan().node(node).gateway())
            .writeBooleanProperty("relay", answer.plan().node(node).relays());
      }
      if (!colours.isEmpty()) {
        Node own = answer.plan().node(node);
        json.writeStringProperty("marker-color", colours.get(node))
            .writeStringProperty(
                "marker-symbol", own.gateway() ? "square" : own.relays() ? "circle" : "triangle")
            .writeStringProperty(
                "marker-size", own.gateway() ? "large" : own.relays() ? "medium" : "small");
      }
      geometry("Point");
      position(longitude(node), network.coordinate(node, 0));
      end();
    }
  }

  /** A two-way link stands once, with the spare dB of its weaker direction. */
  private void links(IntFunction<int[]> arcs) {
    Coverage coverage = answer.plan().coverage();
    double[] powers = answer.solution().powers();
    for (int from = 0; from < powers.length; from++) {
      for (int to : arcs.apply(from)) {
        boolean twoWay =
            (answer.options().hasTree() && powers[to] >= powers[from])
                || Arrays.binarySearch(arcs.apply(to), from) >= 0;
        if (!twoWay || from < to) {
          begin()
              .writeStringProperty("from", network.ids().get(from))
              .writeStringProperty("to", network.ids().get(to))
              .writeBooleanProperty("two_way", twoWay);
          boolean radio = answer.options().radio().isPresent();
          double spare =
              radio
                  ? Math.min(
                      coverage.spareDb(from, to),
                      twoWay ? coverage.spareDb(to, from) : Double.POSITIVE_INFINITY)
                  : Double.POSITIVE_INFINITY;
          if (radio) {
            json.writeNumberProperty("spare_db", spare);
          }
          if (!colours.isEmpty()) {
            json.writeStringProperty(
                    "stroke", LevelColours.ofSpare(spare, answer.options().margin()))
                .writeNumberProperty("stroke-width", twoWay ? 2 : 1);
          }
          line(from, to);
          end();
        }
      }
    }
  }

  private JsonGenerator begin() {
    return json.writeStartObject()
        .writeStringProperty("type", "Feature")
        .writeObjectPropertyStart("properties");
  }

  private JsonGenerator geometry(String type) {
    return json.writeEndObject()
        .writeObjectPropertyStart("geometry")
        .writeStringProperty("type", type)
        .writeName("coordinates");
  }

  /** Cut in two where it crosses the date line, as RFC 7946 asks. */
  private void line(int from, int to) {
    double start = onSideOf(longitude(from), longitude(to));
    double end = onSideOf(longitude(to), start);
    double first = network.coordinate(from, 0);
    double last = network.coordinate(to, 0);
    if (Math.abs(end - start) <= 180) {
      geometry("LineString");
      segment(start, first, end, last);
      return;
    }
    double edge = Math.copySign(180, start);
    double crossing = first + (last - first) * (edge - start) / (end + 2 * edge - start);
    geometry("MultiLineString").writeStartArray();
    segment(start, first, edge, crossing);
    segment(-edge, crossing, end, last);
    json.writeEndArray();
  }

  /** A place on the date line itself lies on both sides. */
  private static double onSideOf(double longitude, double other) {
    return Math.abs(longitude) == 180 ? Math.copySign(180, other) : longitude;
  }

  private double longitude(int node) {
    return Math.IEEEremainder(network.coordinate(node, 1), 360);
  }

  private void segment(
      double fromLongitude, double fromLatitude, double longitude, double latitude) {
    json.writeStartArray();
    position(fromLongitude, fromLatitude);
    position(longitude, latitude);
    json.writeEndArray();
  }

  private void position(double longitude, double latitude) {
    json.writeArray(new double[] {longitude, latitude}, 0, 2);
  }

  private void end() {
    json.writeEndObject().writeEndObject().writeRaw('\n');
  }
}
