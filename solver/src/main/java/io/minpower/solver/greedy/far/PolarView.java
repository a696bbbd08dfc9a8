package io.minpower.solver.greedy.far;

import io.minpower.solver.network.Metric;

/**
 * The nodes as seen from a pivot: each one's distance and direction. On the sphere a direction is a
 * bearing, in the plane z = 0. One thread's scratch space.
 *
 * <p>A node at distance d in direction u is at least d - u.e - {@link #bend} from the point at the
 * vector e.
 */
final class PolarView {
  private static final double RADIUS = Metric.EARTH_RADIUS_METRES;

  private static final int PIECES = 512;

  /** For each piece of the spans from 0 to 4, a line's value at 0 and its slope. */
  private static final double[] TANGENTS = tangents();

  private final boolean sphere;
  private final double[] pivot = new double[3];

  /** On the sphere, two unit vectors at right angles to the pivot and to each other. */
  private final double[] east = new double[3];

  private final double[] north = new double[3];

  /** The last node's direction, a unit vector. */
  double x;

  double y;
  double z;

  /** On the sphere, the sine of its angle from the pivot. */
  private double lastSine;

  PolarView(Metric metric) {
    sphere = metric.sphere();
  }

  /** Whether rounding is negligible beside the distance of this span. */
  boolean resolves(double span) {
    return span > (sphere ? 1e-12 : 1e-200);
  }

  void centreOn(double[] xyz, int node) {
    System.arraycopy(xyz, 3 * node, pivot, 0, 3);
    if (sphere) {
      int axis = Math.abs(pivot[0]) < 0.5 ? 0 : Math.abs(pivot[1]) < 0.5 ? 1 : 2;
      double length = Math.sqrt(1 - pivot[axis] * pivot[axis]);
      for (int i = 0; i < 3; i++) {
        east[i] = ((i == axis ? 1 : 0) - pivot[axis] * pivot[i]) / length;
      }
      for (int i = 0; i < 3; i++) {
        north[i] = pivot[(i + 1) % 3] * east[(i + 2) % 3] - pivot[(i + 2) % 3] * east[(i + 1) % 3];
      }
    }
  }

  /**
   * Finds the direction of the node at this offset from the pivot, of this span, and returns its
   * distance.
   */
  double sight(double dx, double dy, double dz, double span) {
    double length;
    if (sphere) {
      x = dx * east[0] + dy * east[1] + dz * east[2];
      y = dx * north[0] + dy * north[1] + dz * north[2];
      length = Math.sqrt(x * x + y * y);
      lastSine = length;
    } else {
      x = dx;
      y = dy;
      z = dz;
      length = Math.sqrt(span);
    }
    double scale = 1 / length;
    boolean lost = length < 1e-150;
    x = lost ? 1 : x * scale;
    y = lost ? 0 : y * scale;
    z = lost ? 0 : z * scale;
    return sphere ? RADIUS * angle(span) : length;
  }

  /**
   * At most the angle under a chord of this span. Over the chord it is convex in the span, so the
   * tangents lie below it: by a millionth up to 120 degrees, and by 1% at the antipode.
   */
  private static double angle(double span) {
    int piece = Math.min(PIECES - 1, (int) (span * (PIECES / 4.0)));
    return Math.sqrt(span) * (TANGENTS[2 * piece] + TANGENTS[2 * piece + 1] * Math.min(4, span));
  }

  private static double[] tangents() {
    double[] lines = new double[2 * PIECES];
    for (int piece = 0; piece < PIECES; piece++) {
      double span = (piece + 0.5) * 4 / PIECES;
      double value = 2 * StrictMath.asin(Math.sqrt(span) / 2) / Math.sqrt(span);
      double slope = (1 / Math.sqrt(1 - span / 4) - value) / (2 * span);
      lines[2 * piece] = value - slope * span;
      lines[2 * piece + 1] = slope;
    }
    return lines;
  }

  /**
   * What the sphere's curve takes off the last node's distance from a point within {@code spread}
   * of the pivot.
   */
  double bend(double span, double spread) {
    if (!sphere) {
      return 0;
    }
    // Along the way a distance bends by its cotangent, which is negative only past a right angle.
    double step = spread / RADIUS;
    double cosine = span / 2 - 1 + step;
    double sine = lastSine - step;
    return cosine <= 0 ? 0 : spread * (4 * sine > step * cosine ? step * cosine / (2 * sine) : 2);
  }
}
