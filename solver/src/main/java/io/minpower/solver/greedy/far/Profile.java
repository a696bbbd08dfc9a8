package io.minpower.solver.greedy.far;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.greedy.cover.UncoveredSums;
import io.minpower.solver.network.Metric;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Upper bounds on the gains of a band's stars, ring by ring: a star whose radius is in a ring gains
 * no more than all nodes together that lie within that ring of any centre. It belongs to one band
 * at a time.
 */
final class Profile implements BandBounds {
  private final Rings rings;
  private final Metric metric;

  /** For each ring, the uncovered cost that it adds to those inside it. */
  private final double[] added;

  /**
   * Each is a {@link UncoveredSums#box box} of uncovered edges, shifted by {@link Rings#bits}, plus
   * its ring. Null if they were too many to keep.
   */
  private final int @Nullable [] edges;

  private int edgeCount;

  /** The rings before this one have been handed to other bands. */
  private int first;

  Profile(Rings rings, Metric metric, double[] added, int @Nullable [] edges) {
    this.rings = rings;
    this.metric = metric;
    this.added = added;
    this.edges = edges;
    edgeCount = edges == null ? 0 : edges.length;
  }

  @Override
  public long bytes() {
    return 128
        + (long) Double.BYTES * added.length
        + (edges == null ? 0 : (long) Integer.BYTES * edges.length);
  }

  /** Whether {@link #update} can bring the gains up to date. */
  boolean keepsEdges() {
    return edges != null;
  }

  /** Drops the edges that have been covered since. */
  void update(UncoveredSums sums) {
    int[] list = requireNonNull(edges);
    Arrays.fill(added, 0);
    int bits = rings.bits();
    int kept = 0;
    for (int at = 0; at < edgeCount; at++) {
      int entry = list[at];
      double cost = sums.box(entry >>> bits);
      added[entry & ((1 << bits) - 1)] += cost;
      list[kept] = entry;
      kept += (int) (-Double.doubleToRawLongBits(cost) >>> 63);
    }
    edgeCount = kept;
  }

  /** A bound on the ratio of every star in the band. */
  double ratio() {
    double ratio = 0;
    double gain = 0;
    for (int ring = 0; ring < added.length; ring++) {
      gain += added[ring];
      if (ring >= first) {
        double bound = bound(gain, ring);
        ratio = bound > ratio ? bound : ratio;
      }
    }
    return ratio;
  }

  private double bound(double gain, int ring) {
    return gain * UncoveredSums.SAFETY / metric.cost(rings.innerSpan(ring));
  }

  /**
   * Gives up the rings through the last whose bound reaches {@code ratio}, and returns the span at
   * which the others begin: infinite if none is left.
   */
  double surrender(double ratio) {
    // A sliver would cost as much to profile as a wide band, so each part at least doubles the
    // distance.
    long least = 2 * rings.perDoubling();
    long next = first + least;
    double gain = 0;
    for (int ring = 0; ring < added.length; ring++) {
      gain += added[ring];
      next = ring >= next && bound(gain, ring) >= ratio ? ring + 1 : next;
    }
    first = next + least > added.length ? added.length : (int) next;
    return first < added.length ? rings.innerSpan(first) : Double.POSITIVE_INFINITY;
  }
}
