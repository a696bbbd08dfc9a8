package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.PreorderBoxes;
import io.minpower.solver.network.Metric;

/**
 * Where nodes lie round a {@link Fan}'s pivot. A place is a ring and a {@link Sectors sector} in
 * one int, and the lesser place is the nearer. One thread's scratch space.
 */
final class Places {
  /** The place of a node that lies beyond the last ring. */
  static final int NOWHERE = 1 << 30;

  /** Within the first, in any direction. */
  static final int INSIDE = -NOWHERE;

  /** The part of a ring that allows for rounding. */
  static final double SLACK = 0.01;

  private static final int SECTOR_BITS = 10;
  private static final int FIXED_BITS = 8;
  private static final int BLOCK = PreorderBoxes.BLOCK;

  private final Metric metric;
  private final PreorderBoxes index;
  private final PolarView view;

  /** A block's nodes that lie in a ring: which they are, and what is known of them so far. */
  private final int[] which = new int[BLOCK];

  private final double[] xs = new double[BLOCK];
  private final double[] ys = new double[BLOCK];
  private final double[] zs = new double[BLOCK];
  private final double[] spans = new double[BLOCK];
  private final double[] distances = new double[BLOCK];
  private final int[] sectors = new int[BLOCK];

  private double x;
  private double y;
  private double z;
  private double origin;
  private double scale;
  private double spread;
  private double innerSpan;
  private double outerSpan;

  /**
   * The rings that a place moves for each of {@link Sectors#apart}, with {@code FIXED_BITS} after
   * the point.
   */
  private int pace;

  Places(Metric metric, PreorderBoxes index, PolarView view) {
    this.metric = metric;
    this.index = index;
    this.view = view;
  }

  static int ring(int place) {
    return place >> SECTOR_BITS;
  }

  static int sector(int place) {
    return place & ((1 << SECTOR_BITS) - 1);
  }

  /** Lays out the rings of {@link Fan#open} round a vertex. */
  void open(int pivot, double farthest, double start, double width, int rings) {
    x = index.xyz[3 * pivot];
    y = index.xyz[3 * pivot + 1];
    z = index.xyz[3 * pivot + 2];
    spread = farthest;
    origin = start;
    scale = 1 / width;
    innerSpan = metric.span(Math.max(0, origin));
    outerSpan = metric.span(origin + rings * width) * Metric.SLACK;
    pace = (int) Math.ceil(spread / width / Sectors.UNIT * (1 << FIXED_BITS));
  }

  boolean reaches(int box) {
    return index.boxes.gap(box, x, y, z) <= outerSpan;
  }

  boolean encloses(int box) {
    return index.boxes.reach(box, x, y, z) <= innerSpan;
  }

  /**
   * Writes the places of one block's vertices. Each step has a loop of its own, so that the roots
   * and quotients of many nodes are under way at once.
   */
  void find(int from, int to, int[] out) {
    int count = select(from, to, out);
    for (int i = 0; i < count; i++) {
      distances[i] = view.sight(xs[i], ys[i], zs[i], spans[i]) - view.bend(spans[i], spread);
      xs[i] = view.x;
      ys[i] = view.y;
      zs[i] = view.z;
    }
    for (int i = 0; i < count; i++) {
      sectors[i] = Sectors.of(xs[i], ys[i], zs[i]);
    }
    for (int i = 0; i < count; i++) {
      double moved = distances[i] - spread * Sectors.off(sectors[i], xs[i], ys[i], zs[i]);
      out[which[i]] = (int) ((moved - origin) * scale - SLACK) << SECTOR_BITS | sectors[i];
    }
  }

  /** Lists the vertices that lie in a ring, and places the others; without a branch. */
  private int select(int from, int to, int[] out) {
    int count = 0;
    for (int vertex = from; vertex < to; vertex++) {
      double dx = index.xyz[3 * vertex] - x;
      double dy = index.xyz[3 * vertex + 1] - y;
      double dz = index.xyz[3 * vertex + 2] - z;
      double span = dx * dx + dy * dy + dz * dz;
      which[count] = vertex - from;
      xs[count] = dx;
      ys[count] = dy;
      zs[count] = dz;
      spans[count] = span;
      int outside = exceeds(span, innerSpan);
      out[vertex - from] = (INSIDE & ~outside) | (NOWHERE & outside);
      count -= outside & ~exceeds(span, outerSpan);
    }
    return count;
  }

  /** All bits, or none. */
  private static int exceeds(double span, double limit) {
    return (int) (Double.doubleToRawLongBits(limit - span) >> 63);
  }

  /** The nearer of two places, moved inwards so as to stand for the other too. */
  int nearer(int one, int other) {
    int near = Math.min(one, other);
    int far = Math.max(one, other);
    if (far == NOWHERE || near == INSIDE) {
      return near;
    }
    int turn = Sectors.apart(sector(near), sector(far)) * pace;
    int moved = ring(far) + (-turn >> FIXED_BITS);
    return Math.max(INSIDE, Math.min(near, moved << SECTOR_BITS | sector(near)));
  }
}
