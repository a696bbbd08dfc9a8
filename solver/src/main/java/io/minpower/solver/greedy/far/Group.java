package io.minpower.solver.greedy.far;

import java.util.Arrays;

/**
 * A bound for each centre of a band and each slice of its radii. In its frame the first centre is
 * the origin, and the band's highest span is 1. There 128 rings double a span.
 */
final class Group implements BandBounds {
  /** In rings. */
  static final int SLICE = 16;

  private final double low;
  private final double high;
  private final double scale;
  private final double[] xyz;
  final int from;
  final int firstRing;
  final int slices;

  /** By centre, counted from the first, and then by slice. */
  final float[] bounds;

  /**
   * At this version of the cover, each bound from {@code ratedFrom} on was found for its centre
   * alone.
   */
  int version = -1;

  float ratedFrom;

  Group(Band band, double[] xyz) {
    this.xyz = xyz;
    from = band.from();
    low = band.low();
    high = band.high();
    scale = 1 / Math.sqrt(high);
    firstRing = StarTree.ring(Math.nextDown((float) (low / high)));
    slices = (StarTree.ring(1) - 1 - firstRing) / SLICE + 1;
    bounds = new float[slices * (band.to() - from)];
    Arrays.fill(bounds, Float.POSITIVE_INFINITY);
  }

  @Override
  public long bytes() {
    return 0;
  }

  float place(int node, int axis) {
    return (float) ((xyz[3 * node + axis] - xyz[3 * from + axis]) * scale);
  }

  int ring(int slice) {
    return firstRing + slice * SLICE;
  }

  /** Where a ring begins, within the band. */
  double span(int ring) {
    return Math.max(low, Math.min(high, high * Float.intBitsToFloat(ring << StarTree.RING_SHIFT)));
  }

  /** The place of the highest bound. */
  int top() {
    int top = 0;
    float highest = bounds[0];
    for (int place = 1; place < bounds.length; place++) {
      if (bounds[place] > highest) {
        highest = bounds[place];
        top = place;
      }
    }
    return top;
  }

  /** The place of a centre's first bound. */
  int row(int centre) {
    return (centre - from) * slices;
  }

  /**
   * A centre's first slice that is to be rated, looking from one end in steps of 1 or -1; beyond
   * the other end if there is none.
   */
  int due(int centre, int step) {
    int slice = step > 0 ? 0 : slices - 1;
    while (slice >= 0 && slice < slices && bounds[row(centre) + slice] < ratedFrom) {
      slice += step;
    }
    return slice;
  }
}
