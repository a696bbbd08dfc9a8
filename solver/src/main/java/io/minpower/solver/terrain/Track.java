package io.minpower.solver.terrain;

import io.minpower.solver.network.Metric;
import java.util.Arrays;

/**
 * The places at equal steps from one node to another. A great circle is followed by cubics through
 * a few knots, to within a millimetre, so a step takes no trigonometry. For one thread.
 */
public final class Track {
  /** Between two knots, in radians of longitude at most. */
  private static final double LONGEST_PIECE = 0.005;

  /** The four coefficients of either coordinate. */
  private static final int PER_PIECE = 8;

  private final Masts masts;

  /** Each knot's place, and how that changes over a radian. */
  private final double[] knots = new double[PER_PIECE];

  private double[] cubics = new double[PER_PIECE];
  private int steps;

  /** A piece has two to this power of steps, or the rest. */
  private int shift;

  private double first;
  private double second;

  public Track(Masts masts) {
    this.masts = masts;
  }

  static double latitude(double x, double y, double z) {
    return Math.toDegrees(StrictMath.atan2(z, Math.sqrt(x * x + y * y)));
  }

  static double longitude(double x, double y) {
    return Math.toDegrees(StrictMath.atan2(y, x));
  }

  /** Lays it between two nodes that are so far apart, and returns the number of its steps. */
  public int lay(int from, int to, double length) {
    steps = (int) Math.max(2, Math.ceil(length / masts.step));
    shift = Integer.SIZE - 1;
    if (masts.metres.sphere() && length > 0) {
      layArc(from, to, length / Metric.EARTH_RADIUS_METRES);
    } else {
      Arrays.fill(cubics, 0, PER_PIECE, 0);
      for (int axis = 0; axis < 2; axis++) {
        cubics[4 * axis] = masts.places[2 * from + axis];
        cubics[4 * axis + 1] = (masts.places[2 * to + axis] - cubics[4 * axis]) / steps;
      }
    }
    return steps;
  }

  private void layArc(int from, int to, double angle) {
    double[] xyz = masts.xyz;
    double top = Math.max(Math.abs(xyz[3 * from + 2]), Math.abs(xyz[3 * to + 2]));
    double longest = LONGEST_PIECE * (Math.sqrt(Math.max(0, 1 - top * top)) - angle);
    if (angle > longest) {
      shift =
          Integer.numberOfTrailingZeros(
              Integer.highestOneBit((int) Math.max(1, steps * longest / angle)));
    }
    int pieces = ((steps - 1) >> shift) + 1;
    cubics = cubics.length < PER_PIECE * pieces ? new double[PER_PIECE * pieces] : cubics;
    double half = masts.span(from, to) / 2;
    double sine = Math.sqrt(half * (2 - half));
    // The direction at the start, square to its vector.
    double east = (xyz[3 * to] - xyz[3 * from] + half * xyz[3 * from]) / sine;
    double north = (xyz[3 * to + 1] - xyz[3 * from + 1] + half * xyz[3 * from + 1]) / sine;
    double up = (xyz[3 * to + 2] - xyz[3 * from + 2] + half * xyz[3 * from + 2]) / sine;
    for (int knot = 0, before = 0; knot <= pieces; knot++) {
      int step = knot == pieces ? steps : knot << shift;
      int node = knot == 0 ? from : knot == pieces ? to : -1;
      double along = node < 0 ? StrictMath.sin(angle * step / steps) : knot == 0 ? 0 : sine;
      double back = node < 0 ? StrictMath.cos(angle * step / steps) : knot == 0 ? 1 : 1 - half;
      double x = back * xyz[3 * from] + along * east;
      double y = back * xyz[3 * from + 1] + along * north;
      double ring = Math.max(Double.MIN_NORMAL, x * x + y * y);
      System.arraycopy(knots, 4, knots, 0, 4);
      knots[4] =
          node < 0 ? latitude(x, y, back * xyz[3 * from + 2] + along * up) : masts.places[2 * node];
      knots[5] = Math.toDegrees((back * up - along * xyz[3 * from + 2]) / Math.sqrt(ring));
      knots[6] = node < 0 ? longitude(x, y) : masts.places[2 * node + 1];
      knots[7] =
          Math.toDegrees(
              (x * (back * north - along * xyz[3 * from + 1])
                      - y * (back * east - along * xyz[3 * from]))
                  / ring);
      if (knot > 0) {
        join(knot - 1, step - before, angle / steps);
      }
      before = step;
    }
  }

  /** Hermite's cubics between the last two knots. */
  private void join(int piece, double count, double radiansPerStep) {
    for (int axis = 0; axis < 2; axis++) {
      double change = knots[4 + 2 * axis] - knots[2 * axis];
      double mean = (change - 360 * Math.rint(change / 360)) / count;
      double early = knots[2 * axis + 1] * radiansPerStep;
      double late = knots[4 + 2 * axis + 1] * radiansPerStep;
      int at = PER_PIECE * piece + 4 * axis;
      cubics[at] = knots[2 * axis];
      cubics[at + 1] = early;
      cubics[at + 2] = (3 * mean - 2 * early - late) / count;
      cubics[at + 3] = (early + late - 2 * mean) / (count * count);
    }
  }

  /** Goes to a step, and returns the ground's height there. */
  public double visit(int step) {
    int piece = Math.min(step, steps - 1) >> shift;
    double own = step - (piece << shift);
    int at = PER_PIECE * piece;
    first = cubics[at] + own * (cubics[at + 1] + own * (cubics[at + 2] + own * cubics[at + 3]));
    second =
        cubics[at + 4] + own * (cubics[at + 5] + own * (cubics[at + 6] + own * cubics[at + 7]));
    if (Math.abs(second) > 180 && masts.metres.sphere()) {
      second -= Math.copySign(360, second);
    }
    return masts.ground.applyAsDouble(first, second);
  }

  /** Of the place last visited. */
  public double first() {
    return first;
  }

  public double second() {
    return second;
  }
}
