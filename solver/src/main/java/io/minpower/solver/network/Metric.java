package io.minpower.solver.network;

/**
 * Turns a span, the squared straight-line distance of two points, into a cost. Searches compare
 * spans, which are cheap; a cost never falls as the span grows.
 *
 * @param sphere whether points are unit vectors, and distance is along the Earth's surface
 */
public record Metric(boolean sphere, double kappa) implements SpanCosts {
  /** Spans that differ by this factor have different costs; closer ones may round to one cost. */
  public static final double SLACK = 1 + 1e-12;

  public static final double EARTH_RADIUS_METRES = 6_371_008.8;

  @Override
  public double cost(double span) {
    if (sphere) {
      return raise(distance(span), kappa);
    }
    if (kappa == 2) {
      return span;
    }
    // The remainder of a double would take longer than all the rest.
    double half = kappa / 2;
    return half == Math.floor(half) ? raise(span, half) : raise(Math.sqrt(span), kappa);
  }

  /** The distance that a power covers. */
  public double range(double power) {
    return kappa == 2
        ? Math.sqrt(power)
        : kappa == 4 ? Math.sqrt(Math.sqrt(power)) : StrictMath.pow(power, 1 / kappa);
  }

  @Override
  public double spanAbove(double cost) {
    return span(range(cost)) * SLACK;
  }

  /** The distance of two points at this span. */
  public double distance(double span) {
    return sphere
        ? 2 * EARTH_RADIUS_METRES * StrictMath.asin(Math.min(1, Math.sqrt(span) / 2))
        : Math.sqrt(span);
  }

  /** The span of two points at this distance. */
  public double span(double distance) {
    double chord =
        sphere
            ? 2 * Math.sin(Math.min(Math.PI / 2, distance / (2 * EARTH_RADIUS_METRES)))
            : distance;
    return chord * chord;
  }

  /** A power that is the same on every machine, and exact for whole numbers where it fits. */
  public static double raise(double base, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent) {
      return StrictMath.pow(base, exponent);
    }
    double result = base;
    for (int i = 1; i < whole; i++) {
      result *= base;
    }
    return result;
  }
}
