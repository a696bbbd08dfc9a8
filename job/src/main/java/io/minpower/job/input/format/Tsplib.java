package io.minpower.job.input.format;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Lines;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** TSPLIB 95: a specification of "KEY: value" lines, then sections of numbers. */
final class Tsplib {
  private static final Pattern MARK =
      Pattern.compile(
          "(?im)^[ \\t]*+(DIMENSION[ \\t]*+:?[ \\t]*+\\d+[ \\t]*+$(?s:.*?)^[ \\t]*+(EDGE_|NODE_COORD)|EDGE_WEIGHT_TYPE\\b|(NODE_COORD|TOUR)_SECTION|TYPE[ \\t]*+:[ \\t]*+(A?TSP|TOUR|HCP)\\b)");
  private static final Pattern ENTRY =
      Pattern.compile("([A-Za-z_]+)\\s*:?\\s*(.*)", Pattern.DOTALL);
  private static final Set<String> IGNORED_SECTIONS =
      Set.of("DISPLAY_DATA_SECTION", "FIXED_EDGES_SECTION", "DEMAND_SECTION", "DEPOT_SECTION");
  private static final Set<String> POINT_TYPES =
      Set.of(
          "EUC_2D", "EUC_3D", "CEIL_2D", "ATT", "GEO", "GEOM", "MAN_2D", "MAN_3D", "MAX_2D",
          "MAX_3D");

  static final Format FORMAT =
      Format.text(
          head -> MARK.matcher(head).region(0, Math.min(head.length(), 8192)).find(),
          (text, reading) -> new Tsplib(new Lines(text), reading).read(),
          "tsplib",
          "tsp");

  /** Whether the line is data; NaN and Inf count, so that they are refused as values. */
  static boolean isData(Lines lines) {
    return lines.count() > 0
        && (!Character.isLetter(lines.word(0).charAt(0))
            || Set.of("NAN", "INF", "INFINITY", "NA").contains(lines.keyword(0)));
  }

  private final Lines lines;
  private final FileReading reading;
  private final Map<String, String> specification = new HashMap<>();
  private int dimension;
  private @Nullable Supplier<NetworkData> result;

  private Tsplib(Lines lines, FileReading reading) {
    this.lines = lines;
    this.reading = reading;
  }

  NetworkData read() throws IOException {
    lines.next();
    while (lines.count() > 0 && !lines.keyword(0).equals("EOF")) {
      Matcher entry = ENTRY.matcher(lines.text());
      if (lines.word(0).startsWith("#")) {
        lines.next();
      } else if (!entry.matches()) {
        throw lines.fault("expected a TSPLIB keyword but found " + BadInput.quote(lines.text()));
      } else if (entry.group(1).toUpperCase(Locale.ROOT).endsWith("_SECTION")) {
        section(entry.group(1).toUpperCase(Locale.ROOT));
      } else {
        specify(entry.group(1).toUpperCase(Locale.ROOT), entry.group(2).toUpperCase(Locale.ROOT));
        lines.next();
      }
    }
    if (result == null) {
      throw lines.fault(
          "the file ends without its "
              + (isExplicit() ? "EDGE_WEIGHT" : "NODE_COORD")
              + "_SECTION; is it truncated?");
    }
    if (lines.count() == 0) {
      lines.noteIfUnterminated(reading::tell);
    } else if (lines.next()) {
      reading.tell(
          Remark.note("the text after EOF, from line " + lines.number() + ", was not read"));
    }
    return result.get();
  }

  private void specify(String key, String value) {
    if (key.equals("TYPE") && value.startsWith("TOUR")) {
      throw BadInput.foreign("line " + lines.number() + ": this is a tour, not an instance");
    }
    String earlier = specification.put(key, value);
    if (earlier != null
        && !earlier.equals(value)
        && (key.equals("DIMENSION") || key.startsWith("EDGE_"))) {
      throw lines.fault(key + " is given twice, with different values");
    }
    if (key.equals("DIMENSION")) {
      dimension =
          Limits.nodes(Numbers.whole(value, key, lines.number()), lines.number(), reading.heap);
    }
  }

  private boolean isExplicit() {
    return "EXPLICIT".equals(specification.get("EDGE_WEIGHT_TYPE"));
  }

  private String required(String key) {
    String value = specification.get(key);
    if (value == null) {
      throw lines.fault(key + " is missing before " + BadInput.quote(lines.word(0)));
    }
    return value;
  }

  /** Reads a section and stops on the line after it. */
  private void section(String name) throws IOException {
    if (name.equals("TOUR_SECTION") && result == null) {
      throw BadInput.foreign("line " + lines.number() + ": this is a tour, not an instance");
    }
    if (IGNORED_SECTIONS.contains(name)
        || name.equals("TOUR_SECTION")
        || (name.equals("NODE_COORD_SECTION") && isExplicit())) {
      do {
        lines.next();
      } while (isData(lines));
      return;
    }
    if (name.equals("EDGE_DATA_SECTION")) {
      throw lines.fault("EDGE_DATA_SECTION lists a graph without weights");
    }
    required("DIMENSION");
    String type = required("EDGE_WEIGHT_TYPE");
    if (result != null
        || !name.equals(isExplicit() ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION")) {
      throw lines.fault("unexpected section " + BadInput.quote(name));
    }
    if (isExplicit()) {
      EdgeList edges =
          TsplibWeights.matrix(lines, required("EDGE_WEIGHT_FORMAT"), dimension, reading);
      result = () -> edges.build(dimension, "tsplib EXPLICIT");
    } else {
      PointList points = points(type);
      long line = lines.number();
      result = () -> TsplibWeights.byNorm(points.build("tsplib " + type), type, reading, line);
    }
  }

  private PointList points(String type) throws IOException {
    if (!POINT_TYPES.contains(type)) {
      throw lines.fault(
          "EDGE_WEIGHT_TYPE "
              + BadInput.quote(type)
              + " is none of EXPLICIT, "
              + String.join(", ", new TreeSet<>(POINT_TYPES)));
    }
    double[] point = new double[type.endsWith("3D") ? 3 : 2];
    PointList points =
        reading.points(
            type.startsWith("GEO")
                ? NetworkData.Shape.EARTH
                : NetworkData.Shape.euclidean(point.length));
    Set<Long> numbers = new HashSet<>();
    while (lines.next() && isData(lines)) {
      lines.expect(point.length + 1, point.length == 3 ? "node x y z" : "node x y");
      if (!numbers.add(lines.whole(0, "the node"))) {
        throw lines.fault("node " + lines.word(0) + " is given twice");
      }
      Arrays.setAll(point, axis -> lines.real(axis + 1, "the coordinate"));
      if (type.equals("GEO")) {
        Arrays.setAll(point, axis -> fromDegreesAndMinutes(point[axis]));
      }
      points.add(lines.word(0), point, lines.number());
      lines.expectCount(Math.max(points.size(), dimension), dimension, "nodes");
    }
    lines.expectCount(points.size(), dimension, "nodes");
    points.orderByNumber();
    return points;
  }

  private static double fromDegreesAndMinutes(double value) {
    double degrees = value < 0 ? Math.ceil(value) : Math.floor(value);
    return degrees + (value - degrees) * 5 / 3;
  }
}
