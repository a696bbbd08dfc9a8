package io.minpower.solver.greedy.far;

/** All directions in space, cut into sectors by a grid on each face of a cube. */
final class Sectors {
  /** Odd, so that the directions within a plane of two coordinates have axes in that plane. */
  private static final int SIDE = 7;

  static final int COUNT = 6 * SIDE * SIDE;

  /** The unit of {@link #apart}. */
  static final int UNIT = 60;

  private static final double[] AXES = axes();
  private static final byte[] APART = distances();

  private Sectors() {}

  private static double[] axes() {
    double[] axes = new double[3 * COUNT];
    for (int sector = 0; sector < COUNT; sector++) {
      int face = sector / (SIDE * SIDE);
      double first = (2 * (sector / SIDE % SIDE) + 1.0) / SIDE - 1;
      double second = (2 * (sector % SIDE) + 1.0) / SIDE - 1;
      double length = Math.sqrt(1 + first * first + second * second);
      axes[3 * sector + face / 2] = (face % 2 == 0 ? 1 : -1) / length;
      axes[3 * sector + (face / 2 + 1) % 3] = first / length;
      axes[3 * sector + (face / 2 + 2) % 3] = second / length;
    }
    return axes;
  }

  private static byte[] distances() {
    byte[] apart = new byte[COUNT * COUNT];
    for (int one = 0; one < COUNT; one++) {
      for (int other = 0; other < COUNT; other++) {
        apart[one * COUNT + other] =
            (byte) Math.ceil(UNIT * off(one, axis(other, 0), axis(other, 1), axis(other, 2)));
      }
    }
    return apart;
  }

  /** The sector of a vector that is not 0. */
  static int of(double x, double y, double z) {
    double alongX = Math.abs(x);
    double alongY = Math.abs(y);
    double alongZ = Math.abs(z);
    if (alongX >= alongY && alongX >= alongZ) {
      return on(x > 0 ? 0 : 1, alongX, y, z);
    }
    return alongY >= alongZ ? on(y > 0 ? 2 : 3, alongY, z, x) : on(z > 0 ? 4 : 5, alongZ, x, y);
  }

  private static int on(int face, double along, double first, double second) {
    double scale = 0.4999 * SIDE / along;
    return (face * SIDE + (int) (first * scale + 0.5 * SIDE)) * SIDE
        + (int) (second * scale + 0.5 * SIDE);
  }

  /** One coordinate of the unit vector in the sector's middle. */
  static double axis(int sector, int coordinate) {
    return AXES[3 * sector + coordinate];
  }

  /** The distance of a unit vector from a sector's axis. */
  static double off(int sector, double x, double y, double z) {
    double dx = x - AXES[3 * sector];
    double dy = y - AXES[3 * sector + 1];
    double dz = z - AXES[3 * sector + 2];
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** The distance of two sectors' axes, rounded up. */
  static int apart(int one, int other) {
    return APART[one * COUNT + other];
  }
}
