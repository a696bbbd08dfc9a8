package io.minpower.job.input.json;

import io.minpower.job.input.network.CoordinateSystem;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.RecordTable;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.Values;
import io.minpower.job.words.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The points among the features of GeoJSON, TopoJSON or Esri JSON, as records with their
 * properties.
 */
final class Features {
  private static final Set<String> GEOMETRIES =
      Set.of(
          "Point",
          "MultiPoint",
          "LineString",
          "MultiLineString",
          "Polygon",
          "MultiPolygon",
          "GeometryCollection");
  private static final List<String> AXES = List.of("geometry.x", "geometry.y", "geometry.z");

  private final FileReading reading;
  private final String lists;
  private final Map<?, ?> outer;

  /** All these formats put the longitude first. */
  private final List<ColumnRole> roles;

  private final boolean planar;
  private CoordinateSystem system = new CoordinateSystem("");
  private boolean mercator;
  private Map<?, ?> transform = Map.of();
  private @Nullable RecordTable points;
  private long others;
  private long firstOther;

  /**
   * {@code lists} names those that are read, where the file has a choice; {@code outer} is the
   * object around all.
   */
  Features(FileReading reading, String lists, Map<?, ?> outer) {
    this.reading = reading;
    this.lists = lists;
    this.outer = outer;
    planar = reading.options.names(ColumnRole.X);
    roles =
        planar
            ? List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z)
                .subList(0, reading.options.names(ColumnRole.Z) ? 3 : 2)
            : List.of(ColumnRole.LON, ColumnRole.LAT);
  }

  static boolean isGeoJson(Map<?, ?> record) {
    return "Feature".equals(record.get("type"))
        || (record.get("type") instanceof String type
            && GEOMETRIES.contains(type)
            && (record.get("coordinates") instanceof List
                || record.get("geometries") instanceof List));
  }

  /**
   * Esri's features in a projected system, or with columns named by the user, are plain records
   * unless they need a transform.
   */
  static boolean isFeature(Map<?, ?> record, Map<?, ?> parent, ReadOptions options) {
    boolean named =
        options.names(ColumnRole.X)
            || options.nameOf(ColumnRole.LAT).filter(name -> !name.equals("lat")).isPresent();
    return isGeoJson(record)
        || (record.get("geometry") instanceof Map<?, ?> geometry
            && geometry.containsKey("x")
            && (parent.get("transform") instanceof Map
                || (!named && CoordinateSystem.of(geometry, parent).isKnown())));
  }

  void add(Object record, Map<?, ?> parent, long line) {
    if (!(record instanceof Map<?, ?> feature)) {
      throw new BadInput(line, "expected a feature like the first");
    }
    Map<?, ?> geometry = feature.get("geometry") instanceof Map<?, ?> inner ? inner : feature;
    adopt(CoordinateSystem.of(geometry, feature, parent, outer), line);
    transform =
        (parent.containsKey("transform") ? parent : outer).get("transform")
                    instanceof Map<?, ?> given
                && given.containsKey("scale")
            ? given
            : Map.of();
    if (geometry.containsKey("x")) {
      addPoint(
          feature,
          Stream.of("x", "y").map(axis -> Objects.toString(geometry.get(axis), "")).toList(),
          "esri",
          line);
    } else {
      addGeometry(feature, geometry, line);
    }
  }

  /** Projected coordinates must not pass for degrees. */
  private void adopt(CoordinateSystem declared, long line) {
    if (declared.equals(system) || planar) {
      return;
    }
    if (!declared.name().isEmpty() && !declared.isKnown()) {
      throw new BadInput(
          line,
          "the coordinate system "
              + BadInput.quote(declared.name())
              + " is neither longitude and latitude nor Web Mercator; --columns x,y reads plane coordinates");
    }
    system = declared;
    declared.onTerrain().ifPresent(reading::tell);
    mercator = declared.isMercator();
  }

  private void addGeometry(Map<?, ?> feature, Map<?, ?> geometry, long line) {
    Object type = geometry.get("type");
    List<?> coordinates = geometry.get("coordinates") instanceof List<?> list ? list : List.of();
    if (geometry.get("geometries") instanceof List<?> parts) {
      parts.forEach(
          part -> addGeometry(feature, part instanceof Map<?, ?> inner ? inner : Map.of(), line));
    } else if ("MultiPoint".equals(type) && !coordinates.isEmpty()) {
      coordinates.forEach(
          item ->
              addPoint(
                  feature,
                  item instanceof List<?> position ? position : List.of(item),
                  "geojson",
                  line));
    } else if (!"Point".equals(type) && (!coordinates.isEmpty() || geometry.containsKey("arcs"))) {
      firstOther = others++ == 0 ? line : firstOther;
    } else {
      addPoint(feature, coordinates, "geojson", line);
    }
  }

  private void addPoint(Map<?, ?> feature, List<?> position, String format, long line) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (feature.get("id") instanceof String || feature.get("id") instanceof TypedNumber) {
      fields.put("id", feature.get("id"));
    }
    if (feature.get(feature.containsKey("attributes") ? "attributes" : "properties")
        instanceof Map<?, ?> given) {
      fields.putAll(JsonValues.flat(given));
    }
    boolean placed =
        (!position.isEmpty() && position.get(0) instanceof TypedNumber)
            || position.stream().limit(2).anyMatch(value -> !Numbers.isMissing(value.toString()));
    if (placed && position.size() < roles.size()) {
      throw new BadInput(line, "a coordinate of the point is missing");
    }
    for (int axis = 0; placed && axis < roles.size(); axis++) {
      fields.put(AXES.get(axis), coordinate(position.get(axis).toString(), axis, line));
    }
    if (points == null) {
      points =
          new RecordTable(
              format
                  + lists
                  + (planar ? " " + Values.label(NetworkData.Shape.euclidean(roles.size())) : "")
                  + (mercator ? " from EPSG:3857" : "")
                  + (transform.isEmpty() ? "" : " by its transform"),
              reading,
              IntStream.range(0, roles.size())
                  .boxed()
                  .collect(Collectors.toMap(roles::get, AXES::get)));
    }
    points.add(fields, line);
  }

  private Object coordinate(String text, int axis, long line) {
    double value = Numbers.real(text, "the coordinate", line);
    if (transform.isEmpty() && !mercator) {
      return new TypedNumber(text, value);
    }
    if (!transform.isEmpty() && axis < 2) {
      // Esri counts downwards from the upper left, unless it says otherwise.
      boolean down =
          axis == 1
              && !"Topology".equals(outer.get("type"))
              && !"lowerLeft".equals(transform.get("originPosition"));
      value = term("translate", axis, line) + (down ? -value : value) * term("scale", axis, line);
    }
    return !mercator
        ? value
        : axis == 0
            ? CoordinateSystem.mercatorLongitude(value)
            : CoordinateSystem.mercatorLatitude(value);
  }

  private double term(String name, int axis, long line) {
    return Numbers.real(
        transform.get(name) instanceof List<?> terms && terms.size() > axis
            ? terms.get(axis).toString()
            : "",
        "the transform's " + name,
        line);
  }

  NetworkData build() {
    if (points == null) {
      throw new BadInput(
          Math.max(1, firstOther),
          "the feature's geometry is not a Point or MultiPoint, and neither is any other's");
    }
    if (others > 0) {
      reading.tell(
          Remark.note(
              "left out "
                  + Words.count(others, "feature")
                  + " of lines or areas, from line "
                  + firstOther
                  + " on"));
    }
    if (planar) {
      reading.tell(
          Remark.note(
              "because of --columns, GeoJSON's coordinates were read as plane ones, not as degrees"));
    }
    return points.build().orElseThrow();
  }
}
