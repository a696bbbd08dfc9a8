package io.minpower.job.input.network;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.proj.Projection;

/** The coordinate system that a file declares; the name is empty where there is none. */
public record CoordinateSystem(String name) {
  private static final int LONGEST = 200;
  private static final Pattern CODE =
      Pattern.compile("(?i).*(?:EPSG|ESRI)\\W+(?:\\d+(?:\\.\\d+)*\\W+)?(\\d{1,9})");
  private static final Pattern DEGREES = Pattern.compile("(?is).*CRS:?(84|83|27)|GEOGCS\\[.*");

  /** Of the projection of web maps, whose metres are true only at the equator. */
  private static final Set<String> MERCATOR = Set.of("3857", "3785", "900913", "102100", "102113");

  private static final double MERCATOR_RADIUS = 6_378_137;

  /** By code; the library searches its whole register each time. */
  private static final Map<String, Boolean> GEOGRAPHIC =
      new ConcurrentHashMap<>(Map.of("", false, "4326", true, "4979", true));

  private static final Map<String, Boolean> SHIFTED =
      new ConcurrentHashMap<>(Map.of("", false, "4326", false, "4979", false));

  /** Of a datum's shift, in metres. */
  private static final double NEGLIGIBLE = 5;

  /** That of the first object of GeoJSON or Esri JSON which declares one. */
  public static CoordinateSystem of(Map<?, ?>... objects) {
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

  private String code() {
    Matcher code = CODE.matcher(name);
    return code.matches() ? code.group(1) : "";
  }

  public boolean isMercator() {
    return MERCATOR.contains(code());
  }

  /**
   * Whether it has latitudes and longitudes. They are taken as they stand: a datum shifts all nodes
   * alike.
   */
  public boolean isGeographic() {
    return DEGREES.matcher(name).matches()
        || GEOGRAPHIC.computeIfAbsent(code(), CoordinateSystem::isRegisteredAsGeographic);
  }

  private static boolean isRegisteredAsGeographic(String code) {
    return registered(code).filter(CoordinateReferenceSystem::isGeographic).isPresent();
  }

  private static Optional<CoordinateReferenceSystem> registered(String code) {
    try {
      return Optional.of(new CRSFactory().createFromName("EPSG:" + code));
    } catch (Proj4jException unknown) {
      return Optional.empty();
    }
  }

  /** What is to be said where its coordinates are taken for a plane's, as a flag may have asked. */
  public Optional<Remark> asPlane(boolean asked, String flag) {
    String system = "the coordinate system " + BadInput.quote(name);
    String convert =
        "convert the positions to latitudes and longitudes, as with ogr2ogr -t_srs EPSG:4326";
    Projection projection =
        registered(code()).map(CoordinateReferenceSystem::getProjection).orElse(null);
    if (projection != null && projection.getFromMetres() != 1 && !isGeographic()) {
      String unit = Math.abs(projection.getFromMetres() - 3.28) < 0.01 ? "feet" : "another unit";
      return Optional.of(
          Doubt.UNITS
              .of(system + " is in " + unit + ", and a radio needs metres; " + convert)
              .only(Remark.Scope.WITH_RADIO));
    }
    if (asked) {
      return Optional.empty();
    }
    // Its scale is true only along one parallel.
    boolean stretched = projection == null || projection.getName().matches("merc|eqc|cea|mill");
    return Optional.of(
        stretched
            ? Doubt.SYSTEM.of(
                system
                    + " is not known to keep distances; "
                    + convert
                    + ", or take them for a plane's with "
                    + flag)
            : Remark.note(system + " was read as plane coordinates"));
  }

  /**
   * For latitudes and longitudes, which a datum of their own puts on other ground than WGS 84 does.
   */
  public Optional<Remark> onTerrain() {
    boolean shifted =
        name.startsWith("GEOGCS[")
            ? !name.contains("6378137")
            : name.matches("(?i).*CRS:?27")
                || SHIFTED.computeIfAbsent(code(), CoordinateSystem::isShifted);
    return Optional.of(
            Doubt.SYSTEM
                .of(
                    "the datum of "
                        + BadInput.quote(name)
                        + " is not WGS 84, so its positions may lie 100 m or more from their ground; convert them, as with ogr2ogr -t_srs EPSG:4326")
                .only(Remark.Scope.WITH_TERRAIN))
        .filter(doubt -> shifted);
  }

  /** An older datum has an ellipsoid of its own, or states its shift. */
  private static boolean isShifted(String code) {
    return registered(code)
        .filter(CoordinateReferenceSystem::isGeographic)
        .map(CoordinateReferenceSystem::getDatum)
        .filter(
            datum ->
                Math.abs(datum.getEllipsoid().getA() - MERCATOR_RADIUS) > NEGLIGIBLE
                    || Stream.ofNullable(datum.getTransformToWGS84())
                        .flatMapToDouble(shift -> Arrays.stream(shift).limit(3))
                        .anyMatch(metres -> Math.abs(metres) > NEGLIGIBLE))
        .isPresent();
  }

  /** Whether its coordinates can be made latitudes and longitudes. */
  public boolean isKnown() {
    return isMercator() || isGeographic();
  }

  public static double mercatorLatitude(double y) {
    return Math.toDegrees(StrictMath.atan(StrictMath.sinh(y / MERCATOR_RADIUS)));
  }

  public static double mercatorLongitude(double x) {
    return Math.toDegrees(x / MERCATOR_RADIUS);
  }
}
