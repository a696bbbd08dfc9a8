package io.minpower.solver.network;

/** Axis-parallel boxes in three dimensions, packed in one array. */
public final class Boxes {
  private final double[] sides;

  public Boxes(int count) {
    sides = new double[6 * count];
  }

  /** Makes a box the hull of the points {@code from} to {@code to}; of none, a box far from all. */
  public void fit(int box, double[] xyz, int from, int to) {
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 3 * from + axis; i < 3 * to; i += 3) {
        double value = xyz[i];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      sides[6 * box + axis] = low;
      sides[6 * box + 3 + axis] = high;
    }
  }

  /** Makes a box the hull of some points. */
  public void fit(int box, double[] xyz, int[] points) {
    fit(box, xyz, points[0], points[0] + 1);
    for (int point : points) {
      for (int axis = 0; axis < 3; axis++) {
        sides[6 * box + axis] = Math.min(low(box, axis), xyz[3 * point + axis]);
        sides[6 * box + 3 + axis] = Math.max(high(box, axis), xyz[3 * point + axis]);
      }
    }
  }

  /** Makes a box the hull of its children, {@code 2 * box} and {@code 2 * box + 1}. */
  public void join(int box) {
    for (int axis = 0; axis < 3; axis++) {
      sides[6 * box + axis] = Math.min(low(2 * box, axis), low(2 * box + 1, axis));
      sides[6 * box + 3 + axis] = Math.max(high(2 * box, axis), high(2 * box + 1, axis));
    }
  }

  public void copy(int box, Boxes source, int sourceBox) {
    System.arraycopy(source.sides, 6 * sourceBox, sides, 6 * box, 6);
  }

  private double low(int box, int axis) {
    return sides[6 * box + axis];
  }

  private double high(int box, int axis) {
    return sides[6 * box + 3 + axis];
  }

  int widestAxis(int box) {
    int widest = width(box, 1) > width(box, 0) ? 1 : 0;
    return width(box, 2) > width(box, widest) ? 2 : widest;
  }

  /** How far the box reaches from the origin in the direction of a unit vector. */
  public double extent(int box, double x, double y, double z) {
    int at = 6 * box;
    return x * sides[at + (x > 0 ? 3 : 0)]
        + y * sides[at + (y > 0 ? 4 : 1)]
        + z * sides[at + (z > 0 ? 5 : 2)];
  }

  /** The greatest span from a point to the box. */
  public double reach(int box, double x, double y, double z) {
    int at = 6 * box;
    return squares(
        Math.max(x - sides[at], sides[at + 3] - x),
        Math.max(y - sides[at + 1], sides[at + 4] - y),
        Math.max(z - sides[at + 2], sides[at + 5] - z));
  }

  /** The span of the box's diagonal. */
  public double diagonal(int box) {
    return squares(width(box, 0), width(box, 1), width(box, 2));
  }

  /**
   * The least span from a point to the box; rounding never lifts it above that of a point inside.
   */
  public double gap(int box, double x, double y, double z) {
    int at = 6 * box;
    return squares(
        outside(sides[at] - x, x - sides[at + 3]),
        outside(sides[at + 1] - y, y - sides[at + 4]),
        outside(sides[at + 2] - z, z - sides[at + 5]));
  }

  /**
   * Writes the least spans from the first box to the points {@code from} to {@code to}, from {@code
   * offset} on.
   */
  public void gaps(double[] xyz, int from, int to, double[] out, int offset) {
    double lowX = sides[0];
    double lowY = sides[1];
    double lowZ = sides[2];
    double highX = sides[3];
    double highY = sides[4];
    double highZ = sides[5];
    for (int point = from; point < to; point++) {
      double x = xyz[3 * point];
      double y = xyz[3 * point + 1];
      double z = xyz[3 * point + 2];
      out[offset + point - from] =
          squares(
              outside(lowX - x, x - highX),
              outside(lowY - y, y - highY),
              outside(lowZ - z, z - highZ));
    }
  }

  /** The least span between this box and the first of {@code other}. */
  public double gap(int box, Boxes other) {
    int at = 6 * box;
    double[] to = other.sides;
    return squares(
        outside(sides[at] - to[3], to[0] - sides[at + 3]),
        outside(sides[at + 1] - to[4], to[1] - sides[at + 4]),
        outside(sides[at + 2] - to[5], to[2] - sides[at + 5]));
  }

  /**
   * The span from the first of {@code inner} to the nearest side of this box, and 0 if it sticks
   * out. An axis counts only if box 1, which holds all, has any width on it.
   */
  double depth(int box, Boxes inner) {
    double depth = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      if (width(1, axis) > 0) {
        depth =
            Math.min(
                depth,
                Math.min(
                    inner.low(0, axis) - low(box, axis), high(box, axis) - inner.high(0, axis)));
      }
    }
    return depth <= 0 ? 0 : depth * depth;
  }

  private double width(int box, int axis) {
    return high(box, axis) - low(box, axis);
  }

  /** Exactly the positive one of the two, or 0, without a branch. */
  private static double outside(double below, double above) {
    return (below + Math.abs(below) + (above + Math.abs(above))) * 0.5;
  }

  private static double squares(double x, double y, double z) {
    return x * x + y * y + z * z;
  }
}
