package io.minpower.job.model;

import java.io.Serializable;
import java.util.stream.IntStream;

/** What tells whether x and y hold degrees, summed over some rows in any order. */
public final class PlaneExtent implements Serializable {
  private static final long serialVersionUID = 1;

  /** In degrees; one of many networks is taken to lie within so many. */
  private static final double LOCAL = 2;

  private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
  private long rows;

  /** The rows whose x is finer than a hundredth, and those of networks that look like a place. */
  private long fine;

  private long local;

  public static PlaneExtent of(NetworkData network) {
    PlaneExtent extent = new PlaneExtent();
    for (int node = 0; node < network.ids().size(); node++) {
      extent.add(network.coordinate(node, 0), network.coordinate(node, 1));
    }
    return extent;
  }

  /** A row without a position counts as a row alone. */
  public void add(double x, double y) {
    rows++;
    if (Double.isFinite(x + y)) {
      widen(0, x, x);
      widen(1, y, y);
      fine += Math.abs(x * 100 - Math.rint(x * 100)) > 1e-6 ? 1 : 0;
    }
  }

  private void widen(int axis, double least, double most) {
    low[axis] = Math.min(low[axis], least);
    high[axis] = Math.max(high[axis], most);
  }

  /** Adds the other's rows to this one. */
  public PlaneExtent and(PlaneExtent other) {
    rows += other.rows;
    fine += other.fine;
    local += other.local;
    IntStream.range(0, 2).forEach(axis -> widen(axis, other.low[axis], other.high[axis]));
    return this;
  }

  /** Says that these are all the rows of one network, before others are added. */
  public PlaneExtent whole() {
    local = (rows > 1 && isApart() && width(0) < LOCAL && width(1) < LOCAL) ? rows : 0;
    return this;
  }

  public long rows() {
    return rows;
  }

  public double size(int axis) {
    return Math.max(high[axis], -low[axis]);
  }

  private double width(int axis) {
    return high[axis] - low[axis];
  }

  private boolean isApart() {
    return IntStream.range(0, 2)
        .anyMatch(axis -> Math.max(low[axis], -high[axis]) > Math.max(1, width(axis) / 2));
  }

  /**
   * A local frame starts near its origin and is measured to the centimetre; degrees are finer, and
   * lie far out or span the globe.
   */
  public boolean looksLikeDegrees() {
    boolean global = low[0] < -90 && high[0] > 90 && size(1) < 85;
    return rows > 1
        && Math.max(size(0), size(1)) <= 180
        && Math.min(size(0), size(1)) <= 90
        && (isApart() || global || 2 * local > rows)
        && 2 * fine >= rows;
  }
}
