package io.minpower.job.input.json;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.Places;
import io.minpower.job.input.network.WebMercator;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.input.text.Values;
import io.minpower.job.input.text.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The points among the features of GeoJSON or Esri JSON. */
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

  private final Reading reading;
  private final boolean planar;
  private final Places points;
  private CoordinateSystem system = new CoordinateSystem("");
  private boolean mercator;
  private boolean esri;
  private @Nullable String idProperty;
  private long others;
  private long firstOther;

  Features(Reading reading) {
    this.reading = reading;
    planar = reading.options.names(ColumnRole.X);
    points =
        reading.places(
            planar
                ? NetworkData.Shape.euclidean(reading.options.names(ColumnRole.Z) ? 3 : 2)
                : NetworkData.Shape.EARTH);
  }

  static boolean isGeoJson(Map<?, ?> record) {
    return "Feature".equals(record.get("type"))
        || (record.get("type") instanceof String type
            && GEOMETRIES.contains(type)
            && (record.get("coordinates") instanceof List
                || record.get("geometries") instanceof List));
  }

  /**
   * Esri's features in another coordinate system, or with columns named by the user, are read as
   * plain records.
   */
  static boolean isFeature(Map<?, ?> record, Map<?, ?> parent, ReadOptions options) {
    ColumnChoice choice = options.columns();
    boolean named =
        options.names(ColumnRole.X)
            || (choice != null
                && choice.nameOf(ColumnRole.LAT).filter(name -> !name.equals("lat")).isPresent());
    return isGeoJson(record)
        || (!named
            && record.get("geometry") instanceof Map<?, ?> geometry
            && geometry.containsKey("x")
            && CoordinateSystem.of(geometry, parent).isKnown());
  }

  void add(Object record, Map<?, ?> parent, long line) {
    if (!(record instanceof Map<?, ?> feature)) {
      throw new BadInput(line, "expected a feature like the first");
    }
    Map<?, ?> geometry = feature.get("geometry") instanceof Map<?, ?> inner ? inner : feature;
    adopt(CoordinateSystem.of(geometry, feature, parent), line);
    if (geometry.containsKey("x")) {
      esri = true;
      addPoint(
          feature,
          Stream.of("x", "y").map(axis -> Objects.toString(geometry.get(axis), "")).toList(),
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
              addPoint(feature, item instanceof List<?> position ? position : List.of(item), line));
    } else if (!"Point".equals(type) && !coordinates.isEmpty()) {
      firstOther = others++ == 0 ? line : firstOther;
    } else {
      addPoint(feature, coordinates, line);
    }
  }

  private void addPoint(Map<?, ?> feature, List<?> position, long line) {
    String id = id(feature, line);
    if (position.stream().limit(2).allMatch(value -> Numbers.isMissing(value.toString()))) {
      points.addUnplaced(new BadInput(line, "the feature's geometry is missing"));
      return;
    }
    if (position.size() < points.shape().dimensions()) {
      throw new BadInput(line, "a coordinate of the point is missing");
    }
    double[] point = new double[points.shape().dimensions()];
    // Both formats put the longitude first.
    Arrays.setAll(
        point,
        axis ->
            Numbers.real(
                String.valueOf(position.get(planar ? axis : 1 - axis)), "the coordinate", line));
    points.add(
        id,
        mercator
            ? new double[] {WebMercator.latitude(point[0]), WebMercator.longitude(point[1])}
            : point,
        line);
  }

  private String id(Map<?, ?> feature, long line) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Object id = feature.get("id");
    if (id instanceof String || id instanceof TypedNumber) {
      properties.put("id", id);
    }
    if (feature.get(feature.containsKey("attributes") ? "attributes" : "properties")
        instanceof Map<?, ?> given) {
      properties.putAll(JsonValues.flat(given));
    }
    if (idProperty == null) {
      List<String> keys = List.copyOf(properties.keySet());
      idProperty =
          Optional.ofNullable(reading.options.columns())
              .flatMap(choice -> choice.nameOf(ColumnRole.ID))
              .or(() -> new Header(keys, line, FirstRows.NONE).id().map(keys::get))
              .orElse("");
    }
    return idProperty.isEmpty()
        ? points.nextNumber()
        : properties.getOrDefault(idProperty, "").toString();
  }

  /** {@code lists} names those that were read, where the file has a choice. */
  NetworkData build(String lists) {
    if (points.isEmpty()) {
      throw new BadInput(
          Math.max(1, firstOther),
          "the feature's geometry is not a Point or MultiPoint, and neither is any other's");
    }
    if (others > 0) {
      reading.warn(
          "left out "
              + Words.count(others, "feature")
              + " of lines or areas, from line "
              + firstOther
              + " on");
    }
    if (planar) {
      reading.warn(
          "because of --columns, GeoJSON's coordinates were read as plane ones, not as degrees");
    }
    return points.build(
        (esri ? "esri" : "geojson")
            + lists
            + (planar ? " " + Values.label(points.shape()) : "")
            + (mercator ? " from EPSG:3857" : "")
            + (idProperty == null || idProperty.isEmpty() ? "" : " id=" + idProperty),
        "");
  }
}
