package io.minpower.job.input.json;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The coordinate system that GeoJSON of 2008 or Esri JSON declares; the name is empty where there
 * is none.
 */
record CoordinateSystem(String name) {
  private static final int LONGEST = 200;
  private static final String EPSG = "(EPSG|ESRI)\\W+(\\d+(\\.\\d+)*\\W+)?";
  private static final Pattern DEGREES =
      Pattern.compile("(?i).*(CRS:?84|" + EPSG + "(4326|4979|4258|4269))");
  private static final Pattern MERCATOR =
      Pattern.compile("(?i).*" + EPSG + "(3857|3785|900913|102100|102113)");

  /** That of the first object which declares one. */
  static CoordinateSystem of(Map<?, ?>... objects) {
    for (Map<?, ?> object : objects) {
      if (object.get("crs") instanceof Map<?, ?> crs) {
        Map<?, ?> properties = crs.get("properties") instanceof Map<?, ?> given ? given : Map.of();
        return named(
            properties.containsKey("code")
                ? "EPSG:" + properties.get("code")
                : properties.get("name"));
      }
      if (object.get("spatialReference") instanceof Map<?, ?> reference) {
        Object code =
            reference.containsKey("latestWkid")
                ? reference.get("latestWkid")
                : reference.get("wkid");
        return named(code == null ? reference.get("wkt") : "EPSG:" + code);
      }
    }
    return new CoordinateSystem("");
  }

  private static CoordinateSystem named(@Nullable Object name) {
    String text = Objects.toString(name, "");
    return new CoordinateSystem(
        text.isEmpty() ? "unnamed" : text.substring(0, Math.min(LONGEST, text.length())));
  }

  boolean isMercator() {
    return MERCATOR.matcher(name).matches();
  }

  /** Whether its coordinates can be made latitudes and longitudes. */
  boolean isKnown() {
    return DEGREES.matcher(name).matches() || isMercator();
  }
}
