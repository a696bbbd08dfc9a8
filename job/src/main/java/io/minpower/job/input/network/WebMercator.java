package io.minpower.job.input.network;

/** The projection of web maps, EPSG:3857, whose metres are true only at the equator. */
public final class WebMercator {
  private static final double RADIUS = 6_378_137;

  private WebMercator() {}

  public static double latitude(double y) {
    return Math.toDegrees(StrictMath.atan(StrictMath.sinh(y / RADIUS)));
  }

  public static double longitude(double x) {
    return Math.toDegrees(x / RADIUS);
  }
}
