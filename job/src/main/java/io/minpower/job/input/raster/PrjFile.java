package io.minpower.job.input.raster;

import io.minpower.job.input.text.Feet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The coordinate system in the text of a .prj file, which the projection library does not read. */
final class PrjFile {
  private static final Pattern CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\"?(\\d{4,6})\"?]]$");

  /** Those that lie within a few metres of the one of GPS. */
  private static final Pattern MODERN =
      Pattern.compile(
          "WGS_?(19)?84|WORLDGEODETICSYSTEM1984|ETRS|NAD_?(19)?83|NORTH_AMERICAN_(DATUM_)?1983|GDA|NZGD_?2000|RGF|SIRGAS|SWEREF|JGD");

  private static final Map<String, String> PROJECTIONS =
      Map.of(
          "TRANSVERSE_MERCATOR",
          "tmerc",
          "LAMBERT_CONFORMAL_CONIC",
          "lcc",
          "LAMBERT_CONFORMAL_CONIC_2SP",
          "lcc",
          "ALBERS",
          "aea",
          "LAMBERT_AZIMUTHAL_EQUAL_AREA",
          "laea");
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "FALSE_EASTING",
          "x_0",
          "FALSE_NORTHING",
          "y_0",
          "CENTRAL_MERIDIAN",
          "lon_0",
          "LATITUDE_OF_ORIGIN",
          "lat_0",
          "SCALE_FACTOR",
          "k_0",
          "STANDARD_PARALLEL_1",
          "lat_1",
          "STANDARD_PARALLEL_2",
          "lat_2");
  private static final Pattern PARAMETER =
      Pattern.compile("PARAMETER\\[\"(\\w+)\",(-?\\d+(?:\\.\\d*)?)]");
  private static final Pattern PROJECTION = Pattern.compile("PROJECTION\\[\"(\\w+)\"");
  private static final Pattern LAST_UNIT =
      Pattern.compile(".*UNIT\\[\"[^\"]*\",(\\d+(?:\\.\\d*)?)");

  /** In capitals and without blanks: the part on positions, and that on heights. */
  private final String text;

  private final String vertical;

  PrjFile(String content) {
    String[] parts =
        content
            .toUpperCase(Locale.ROOT)
            .replaceAll("[\\s\\ufeff]", "")
            .split(",?(?=VERT_?CS|ZUNITS)", 2);
    text = parts[0];
    vertical = parts.length > 1 ? parts[1] : "";
  }

  /** The metres that a height of 1 stands for. */
  double heightUnit() {
    return vertical.startsWith("ZUNITSFEET") ? Feet.INTERNATIONAL : unit(vertical);
  }

  private static double unit(String part) {
    Matcher unit = LAST_UNIT.matcher(part);
    return unit.lookingAt() ? Double.parseDouble(unit.group(1)) : 1;
  }

  /** For a raster at some place; empty where that is not certain. */
  Optional<MapSystem> system(double x, double y) {
    Matcher code = CODE.matcher(text);
    if (code.find()) {
      return MapSystem.ofCode(Integer.parseInt(code.group(1)), x, y);
    }
    boolean modern = MODERN.matcher(text.replace("TOWGS84", "")).find();
    if (text.matches("(GEOGC|PROJECTIONGEOGRAPHIC).*")) {
      return modern ? Optional.of(MapSystem.DEGREES) : Optional.empty();
    }
    double unit = unit(text);
    return (modern ? projected(unit) : Optional.<MapSystem>empty())
        .or(
            () ->
                text.startsWith("PROJCS") && unit == 1
                    ? Optional.of(MapSystem.UNKNOWN)
                    : Optional.empty());
  }

  private Optional<MapSystem> projected(double unit) {
    Matcher projection = PROJECTION.matcher(text);
    if (!projection.find() || !PROJECTIONS.containsKey(projection.group(1))) {
      return Optional.empty();
    }
    StringBuilder definition =
        new StringBuilder(
            "+proj=" + PROJECTIONS.get(projection.group(1)) + " +datum=WGS84 +to_meter=" + unit);
    for (Matcher parameter = PARAMETER.matcher(text); parameter.find(); ) {
      String key = PARAMETERS.get(parameter.group(1));
      if (key == null) {
        return Optional.empty();
      }
      // The library takes a false origin in metres, whatever the unit.
      double value = Double.parseDouble(parameter.group(2)) * (key.matches("[xy]_0") ? unit : 1);
      definition.append(String.format(Locale.ROOT, " +%s=%.12f", key, value));
    }
    return MapSystem.ofDefinition(definition.toString());
  }
}
