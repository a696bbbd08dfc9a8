package io.minpower.job.model;

import java.io.Serializable;
import java.nio.ByteBuffer;

/** What tells whether x and y hold degrees, summed over some rows in any order. */
public final class PlaneExtent implements Serializable {
  private static final long serialVersionUID = 1;

  public static final int BYTES = 6 * Long.BYTES;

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

  /** Of rows that are not yet a whole network. */
  public void putIn(ByteBuffer out) {
    out.putLong(rows)
        .putLong(fine)
        .putDouble(low[0])
        .putDouble(high[0])
        .putDouble(low[1])
        .putDouble(high[1]);
  }

  public static PlaneExtent from(ByteBuffer in) {
    PlaneExtent extent = new PlaneExtent();
    extent.rows = in.getLong();
    extent.fine = in.getLong();
    extent.widen(0, in.getDouble(), in.getDouble());
    extent.widen(1, in.getDouble(), in.getDouble());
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
    widen(0, other.low[0], other.high[0]);
    widen(1, other.low[1], other.high[1]);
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

  /** Once it is false, no further row changes that. */
  public boolean mayBeDegrees() {
    return Math.max(size(0), size(1)) <= 180;
  }

  private double width(int axis) {
    return high[axis] - low[axis];
  }

  private boolean isApart() {
    return isApart(0) || isApart(1);
  }

  private boolean isApart(int axis) {
    return Math.max(low[axis], -high[axis]) > Math.max(1, width(axis) / 2);
  }

  /**
   * A local frame starts near its origin and is measured to the centimetre; degrees are finer, and
   * lie far out or span the globe.
   */
  public boolean looksLikeDegrees() {
    boolean global = low[0] < -90 && high[0] > 90 && size(1) < 85;
    return rows > 1
        && mayBeDegrees()
        && Math.min(size(0), size(1)) <= 90
        && (isApart() || global || 2 * local > rows)
        && 2 * fine >= rows;
  }
}
