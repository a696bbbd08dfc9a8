package io.minpower.job.input.format;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.table.ColumnChoice;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.table.TableRow;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.Values;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes an instance of JSON records, which are read as a table's rows are, or of GeoJSON features.
 */
final class JsonRecords {
  private static final Pattern WGS84 =
      Pattern.compile("(?i).*(CRS:?84|EPSG\\W+(\\d+\\.\\d+\\W+)?(4326|4979|4258|4269))");

  private record Row(List<?> values) implements TableRow {
    @Override
    public String text(int column) {
      return String.valueOf(values.get(column));
    }

    @Override
    public double number(int column) {
      return values.get(column) instanceof JsonNumber number
          ? Double.parseDouble(number.text())
          : Double.NaN;
    }
  }

  private final Reading reading;
  private final RowSink.Opener table;
  private final @Nullable ColumnChoice choice;

  /** Every name seen so far, since records need not all have the same. */
  private final Set<String> names = new LinkedHashSet<>();

  private @Nullable ColumnLayout layout;
  private @Nullable RowSink rows;
  private @Nullable PointList features;
  private @Nullable String idProperty;

  JsonRecords(Reading reading, RowSink.Opener table) {
    this.table = table;
    this.reading = reading;
    choice = reading.options.columns();
  }

  private boolean isPlanar() {
    return choice != null && choice.places().containsKey(ColumnRole.X);
  }

  /** GeoJSON of 2008 may declare projected coordinates, which must not pass for degrees. */
  void checkCrs(Map<String, Object> fields, long line) {
    if (fields.get("crs") instanceof Map<?, ?> crs && !isPlanar()) {
      String name =
          crs.get("properties") instanceof Map<?, ?> properties
              ? String.valueOf(properties.get("name"))
              : "";
      if (name.length() > 200 || !WGS84.matcher(name).matches()) {
        throw new BadInput(
            line,
            "the coordinate system "
                + BadInput.quote(name)
                + " is not longitude and latitude; --columns x,y reads plane coordinates");
      }
    }
  }

  void add(Object record, long line) {
    if (record instanceof Map<?, ?> map && (features != null || isGeoJson(map)) && rows == null) {
      addFeature(map, line);
    } else if (record instanceof Map<?, ?> map && (rows == null || !names.isEmpty())) {
      Map<String, Object> flat = new LinkedHashMap<>();
      flatten("", map, flat);
      if (names.addAll(flat.keySet()) || rows == null) {
        adopt(line);
      }
      requireNonNull(rows)
          .add(
              new Row(
                  requireNonNull(layout).names().stream()
                      .map(name -> flat.getOrDefault(name, ""))
                      .toList()),
              line);
    } else if (record instanceof List<?> list && names.isEmpty() && features == null) {
      if (choice == null || choice.byName() || choice.width() != list.size()) {
        throw new BadInput(
            line,
            "these "
                + list.size()
                + " values have no names, so they are ambiguous; say what they are, as in --columns x,y or --columns id,lat,lon");
      }
      rows =
          rows == null
              ? table.open(new TableHead("json", ColumnLayout.positional(choice), false))
              : rows;
      rows.add(new Row(list), line);
    } else {
      throw new BadInput(line, "expected a record like the first, or an array of records");
    }
  }

  private static boolean isGeoJson(Map<?, ?> record) {
    return "Feature".equals(record.get("type"))
        || (record.get("type") instanceof String && record.get("coordinates") instanceof List);
  }

  private static void flatten(String prefix, Map<?, ?> record, Map<String, Object> flat) {
    record.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> inner) {
            flatten(prefix + name + ".", inner, flat);
          } else if (!(value instanceof List)) {
            flat.put(prefix + name, value);
          }
        });
  }

  /** Takes the first record's reading, and refuses a later name that would have changed it. */
  private void adopt(long line) {
    if (names.size() > Limits.COLUMNS) {
      throw new BadInput(line, "the records are over the limit of " + Limits.COLUMNS + " names");
    }
    Header header = new Header(List.copyOf(names), line, FirstRows.NONE);
    if (layout == null && choice == null && !header.isMeaningful()) {
      throw BadInput.foreign(
          "line " + line + ": the record names no coordinates and no edge; see --columns");
    }
    ColumnLayout current = header.layout(reading.options);

    if (layout == null) {
      layout = current;
      rows = table.open(new TableHead("json", current, false));
    } else if (!Arrays.equals(layout.numbers(), current.numbers())
        || layout.column(ColumnRole.INSTANCE) != current.column(ColumnRole.INSTANCE)) {
      throw new BadInput(
          line,
          "this record has "
              + current.describe()
              + ", but a value of those is missing in the records before it; choose with --columns");
    }
  }

  private void addFeature(Map<?, ?> feature, long line) {
    Map<?, ?> geometry = feature.get("geometry") instanceof Map<?, ?> inner ? inner : feature;
    boolean many = "MultiPoint".equals(geometry.get("type"));
    if (!(geometry.get("coordinates") instanceof List<?> coordinates)
        || !(many || "Point".equals(geometry.get("type")))) {
      throw new BadInput(line, "the feature's geometry is missing or is not a Point or MultiPoint");
    }
    boolean depth = choice != null && choice.places().containsKey(ColumnRole.Z);
    PointList points =
        features != null
            ? features
            : reading.points(
                isPlanar() ? NetworkData.Shape.euclidean(depth ? 3 : 2) : NetworkData.Shape.EARTH);
    features = points;
    for (Object item : many ? coordinates : List.of(coordinates)) {
      if (!(item instanceof List<?> position) || position.size() < points.shape().dimensions()) {
        throw new BadInput(line, "a coordinate of the point is missing");
      }
      double[] point = new double[points.shape().dimensions()];
      // GeoJSON puts the longitude first.
      Arrays.setAll(
          point,
          axis ->
              Numbers.real(
                  String.valueOf(position.get(isPlanar() ? axis : 1 - axis)),
                  "the coordinate",
                  line));
      points.add(id(feature, points.size() + 1, line), point, line);
    }
  }

  private String id(Map<?, ?> feature, int number, long line) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Object id = feature.get("id");
    if (id instanceof String || id instanceof JsonNumber) {
      properties.put("id", id);
    }
    if (feature.get("properties") instanceof Map<?, ?> given) {
      flatten("", given, properties);
    }
    if (idProperty == null) {
      List<String> keys = List.copyOf(properties.keySet());
      Integer place = choice != null && choice.byName() ? choice.places().get(ColumnRole.ID) : null;
      idProperty =
          choice != null && place != null
              ? choice.name(place)
              : new Header(keys, line, FirstRows.NONE).id().map(keys::get).orElse("");
    }
    return idProperty.isEmpty()
        ? Integer.toString(number)
        : properties.getOrDefault(idProperty, "").toString();
  }

  /** The instance, if the records were features. */
  Optional<NetworkData> features() {
    if (features == null) {
      return Optional.empty();
    }
    if (isPlanar()) {
      reading.warn(
          "because of --columns, GeoJSON's coordinates were read as plane ones, not as degrees");
    }
    return Optional.of(
        features.build(
            "geojson"
                + (isPlanar() ? " " + Values.label(features.shape()) : "")
                + (idProperty == null || idProperty.isEmpty() ? "" : " id=" + idProperty)));
  }
}
