package io.minpower.job.input.raster;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * The coordinate system of a raster.
 *
 * @param definition for the projection library; or that of {@link #DEGREES} or {@link #UNKNOWN}
 * @param disputed whether it is one of the {@link DisputedSystems}
 */
record MapSystem(String definition, double metresPerUnit, boolean disputed)
    implements Serializable {
  static final MapSystem DEGREES = new MapSystem("degrees", 0, false);

  /** Taken to be in metres; it serves plane positions only. */
  static final MapSystem UNKNOWN = new MapSystem("unknown", 1, false);

  private static final String GPS = "+proj=longlat +datum=WGS84";

  /** A datum that lies no further from that of GPS, in degrees, is taken for it: about 5 m. */
  private static final double NEAR = 5e-5;

  private static final double NEAR_METRES = 5;

  /**
   * Without a shift the library takes any datum for that of GPS; and it lacks the grids of NAD27.
   */
  private static final Pattern KNOWN_DATUM =
      Pattern.compile("\\+(towgs84=|datum=(?!NAD27)|ellps=(GRS80|WGS84)|nadgrids=@null)");

  /**
   * The projections in which the library was found to agree with PROJ, without the forms in which
   * it does not.
   */
  private static final Pattern SOUND =
      Pattern.compile(
          "\\+proj=(utm|e?tmerc|lcc|aea|laea|sterea?|somerc|krovak|nzmg|cea|eqc|merc(?!.*lat_ts=(?!0\\s))|(cass|omerc)(?!.*to_meter))\\s");

  /** The library searches its whole register each time. */
  private static final Map<Integer, Optional<CoordinateReferenceSystem>> REGISTERED =
      new ConcurrentHashMap<>();

  /** Empty if the code is not known, or has degrees of another datum at this place of it. */
  static Optional<MapSystem> ofCode(int code, double x, double y) {
    if (code == 4326 || code == 4979) {
      return Optional.of(DEGREES);
    }
    return REGISTERED
        .computeIfAbsent(
            code, unused -> attempt(() -> new CRSFactory().createFromName("EPSG:" + code)))
        .flatMap(
            system -> {
              if (!system.isGeographic()) {
                return ofDefinition(system.getParameterString())
                    .map(
                        own ->
                            new MapSystem(
                                own.definition, own.metresPerUnit, DisputedSystems.include(code)));
              }
              if (!knowsDatum(system.getParameterString())) {
                return Optional.empty();
              }
              return attempt(
                      () ->
                          transform(system)
                              .transform(
                                  new ProjCoordinate(Math.IEEEremainder(x, 360), y),
                                  new ProjCoordinate()))
                  .filter(
                      moved -> Math.hypot(Math.IEEEremainder(moved.x - x, 360), moved.y - y) < NEAR)
                  .map(unused -> DEGREES);
            });
  }

  static Optional<MapSystem> ofDefinition(String definition) {
    return attempt(
        () ->
            new MapSystem(
                definition, 1 / parse(definition).getProjection().getFromMetres(), false));
  }

  private static <T> Optional<T> attempt(Supplier<T> call) {
    try {
      return Optional.of(call.get());
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static CoordinateReferenceSystem parse(String definition) {
    return new CRSFactory().createFromParameters("", definition);
  }

  private static CoordinateTransform transform(CoordinateReferenceSystem target) {
    return new CoordinateTransformFactory().createTransform(parse(GPS), target);
  }

  boolean isDegrees() {
    return equals(DEGREES);
  }

  /** From a latitude and a longitude to x and y, or to NaN; for one thread. */
  BiFunction<Double, Double, double[]> projection() {
    CoordinateTransform transform = transform(parse(definition));
    return (latitude, longitude) ->
        attempt(
                () ->
                    transform.transform(
                        new ProjCoordinate(Math.IEEEremainder(longitude, 360), latitude),
                        new ProjCoordinate()))
            .map(place -> new double[] {place.x, place.y})
            .orElse(new double[] {Double.NaN, Double.NaN});
  }

  private static boolean knowsDatum(String definition) {
    return KNOWN_DATUM.matcher(definition).find();
  }

  /** Why latitudes and longitudes cannot be placed in it. */
  Optional<String> fault() {
    if (isDegrees() || equals(UNKNOWN)) {
      return Optional.empty();
    }
    if (!knowsDatum(definition)) {
      return Optional.of(
          "its datum"
              + (definition.contains("NAD27") ? ", NAD27," : "")
              + " is not WGS 84, and the shift between them is not known here");
    }
    if (disputed) {
      return Optional.of(
          "programs disagree by over 30 m on where its datum or its axes put a place");
    }
    return SOUND.matcher(definition).find()
        ? Optional.empty()
        : Optional.of(
            "its projection, "
                + definition.replaceFirst(".*\\+proj=(\\w+).*", "$1")
                + ", is not computed reliably here");
  }

  /** Whether both are known, and put some x and y at places that lie apart. */
  boolean differs(MapSystem other, double x, double y) {
    if (equals(other) || equals(UNKNOWN) || other.equals(UNKNOWN)) {
      return false;
    }
    return isDegrees()
        || other.isDegrees()
        || attempt(
                () ->
                    new CoordinateTransformFactory()
                        .createTransform(parse(definition), parse(other.definition))
                        .transform(new ProjCoordinate(x, y), new ProjCoordinate()))
            .filter(moved -> Math.hypot(moved.x - x, moved.y - y) * metresPerUnit < NEAR_METRES)
            .isEmpty();
  }
}
