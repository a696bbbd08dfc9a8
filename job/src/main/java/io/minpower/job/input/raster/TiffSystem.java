package io.minpower.job.input.raster;

import io.minpower.job.input.text.Feet;
import io.minpower.job.words.BadInput;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The coordinate system that a GeoTIFF's keys give, by its code or by its parameters. */
final class TiffSystem {
  private static final int MODEL = 1024;
  private static final int GEOGRAPHIC = 2048;
  private static final int DATUM = 2050;
  private static final int MERIDIAN = 2051;
  private static final int ANGULAR_UNIT = 2054;
  private static final int ELLIPSOID = 2056;
  private static final int MAJOR_AXIS = 2057;
  private static final int MINOR_AXIS = 2058;
  private static final int FLATTENING = 2059;
  private static final int MERIDIAN_LONGITUDE = 2061;
  private static final int SHIFT = 2062;
  private static final int PROJECTED = 3072;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int USER_DEFINED = 32767;
  private static final int GREENWICH = 8901;
  private static final int DEGREE = 9102;
  private static final int ONE_PARALLEL = 9;

  /** EPSG numbers a datum this much above its system of degrees. */
  private static final int DATUM_OFFSET = 2000;

  /** By unit of length, its metres. */
  static final Map<Integer, Double> UNITS =
      Map.of(9001, 1.0, 9002, Feet.INTERNATIONAL, 9003, Feet.US_SURVEY);

  private static final Map<Integer, String> METHODS =
      Map.of(1, "tmerc", 8, "lcc", ONE_PARALLEL, "lcc", 10, "laea", 11, "aea", 16, "sterea");

  /** Writers differ in the keys that they use for an origin. */
  private static final Map<String, List<Integer>> PARAMETERS =
      new TreeMap<>(
          Map.of(
              "lat_1",
              List.of(3078),
              "lat_2",
              List.of(3079),
              "lon_0",
              List.of(3080, 3084, 3088),
              "lat_0",
              List.of(3081, 3085, 3089),
              "x_0",
              List.of(3082, 3086, 3090),
              "y_0",
              List.of(3083, 3087, 3091),
              "k_0",
              List.of(3092, 3093)));

  private final TiffTags tags;

  private TiffSystem(TiffTags tags) {
    this.tags = tags;
  }

  /** For a raster at some place. Throws {@link BadInput} if it is not known. */
  static MapSystem of(RasterFile file, TiffTags tags, double x, double y) {
    boolean projected = tags.key(MODEL) == 1 || tags.key(PROJECTED) != 0;
    int code = tags.key(projected ? PROJECTED : GEOGRAPHIC);
    if (code == 0 && tags.key(MODEL) == 0) {
      return MapSystem.UNKNOWN;
    }
    if (!isCode(code)) {
      TiffSystem own = new TiffSystem(tags);
      return (projected
              ? own.projected()
              : Optional.of(MapSystem.DEGREES).filter(unused -> own.hasDatumOfGps(x, y)))
          .orElseThrow(
              () ->
                  file.unplaced(
                      "its coordinate system has no EPSG code, and its datum or projection is not known here"));
    }
    Double unit = UNITS.get(tags.key(LINEAR_UNIT));
    return MapSystem.ofCode(code, x, y)
        .filter(
            system ->
                !projected || unit == null || Math.abs(unit / system.metresPerUnit() - 1) < 1e-7)
        .orElseThrow(
            () ->
                file.unplaced(
                    "its coordinate system, EPSG:"
                        + code
                        + ", is not known here"
                        + (projected ? "" : ", or its datum is not WGS 84")));
  }

  private static boolean isCode(int code) {
    return code != 0 && code != USER_DEFINED;
  }

  /**
   * At a longitude and a latitude. A datum without a name counts if it has the ellipsoid of GPS and
   * no shift.
   */
  private boolean hasDatumOfGps(double longitude, double latitude) {
    if (!List.of(0, DEGREE).contains(tags.key(ANGULAR_UNIT))
        || (isCode(tags.key(MERIDIAN)) && tags.key(MERIDIAN) != GREENWICH)
        || real(MERIDIAN_LONGITUDE) != 0) {
      return false;
    }
    if (isCode(tags.key(GEOGRAPHIC)) || isCode(tags.key(DATUM))) {
      int code =
          isCode(tags.key(GEOGRAPHIC)) ? tags.key(GEOGRAPHIC) : tags.key(DATUM) - DATUM_OFFSET;
      return MapSystem.ofCode(code, longitude, latitude).filter(MapSystem::isDegrees).isPresent();
    }
    return DoubleStream.of(tags.reals(SHIFT)).allMatch(part -> Math.abs(part) < 1)
        && (List.of(7019, 7030).contains(tags.key(ELLIPSOID))
            || (real(MAJOR_AXIS) == 6_378_137
                && (Math.abs(real(FLATTENING) - 298.2572) < 1e-3
                    || Math.abs(real(MINOR_AXIS) - 6_356_752.3) < 1)));
  }

  private double real(int key) {
    return DoubleStream.of(tags.reals(key)).findFirst().orElse(0);
  }

  private Optional<MapSystem> projected() {
    Double unit = UNITS.get(tags.key(LINEAR_UNIT));
    if (unit == null) {
      return Optional.empty();
    }
    Map<String, Double> values = new TreeMap<>();
    PARAMETERS.forEach(
        (name, keys) ->
            keys.stream()
                .flatMapToDouble(key -> DoubleStream.of(tags.reals(key)))
                .findFirst()
                // The library takes a false origin in metres, whatever the unit.
                .ifPresent(
                    value -> values.put(name, name.matches("[xy]_0") ? value * unit : value)));
    String method = METHODS.get(tags.key(METHOD));
    // EPSG's zones of UTM are 16001 to 16060 in the north, and 16101 to 16160 in the south.
    int zone = tags.key(PROJECTION) % 100;
    int half = tags.key(PROJECTION) / 100;
    if ((half == 160 || half == 161) && zone >= 1 && zone <= 60) {
      method = "tmerc";
      values.putAll(
          Map.of(
              "lat_0",
              0.0,
              "lon_0",
              6.0 * zone - 183,
              "k_0",
              0.9996,
              "x_0",
              5e5,
              "y_0",
              half == 160 ? 0 : 1e7));
    }
    double latitude = values.getOrDefault("lat_0", 0.0);
    if (tags.key(METHOD) == ONE_PARALLEL) {
      values.putAll(Map.of("lat_1", latitude, "lat_2", latitude));
    }
    if (method == null || !hasDatumOfGps(values.getOrDefault("lon_0", 0.0), latitude)) {
      return Optional.empty();
    }
    StringBuilder definition =
        new StringBuilder("+proj=" + method + " +datum=WGS84 +to_meter=" + unit);
    values.forEach(
        (name, value) -> definition.append(String.format(Locale.ROOT, " +%s=%.12f", name, value)));
    return MapSystem.ofDefinition(definition.toString());
  }
}
