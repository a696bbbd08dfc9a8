package io.minpower.solver.greedy.far;

import java.util.Arrays;

/**
 * The uncovered edges that the stars of some centres may gain, as flat arrays. It is the contracted
 * tree, rooted at a centre, with each parent before its children. An entry is an edge with a node
 * at its far end; further nodes there are entries that cost nothing.
 *
 * <p>Places are floats, in a {@link Group}'s frame. A box is its middle and half its sides. A
 * span's ring is the upper half of its bits.
 */
final class StarTree {
  /** So many boxes are rated in one pass, with their rings in one long. */
  static final int LANES = 4;

  static final int RING_SHIFT = 16;

  /** Takes off a span far more than floats can have added to it. */
  private static final float BELOW = 1 - 2e-4f;

  /** The place of an entry without a node. */
  private static final float NOWHERE = 1e6f;

  private static final long LANE_ONES = 0x0001_0001_0001_0001L;
  private static final long LANE_TOPS = LANE_ONES << 15;

  private float[] x = {NOWHERE};
  private float[] y = {0};
  private float[] z = {0};
  private double[] costs = {0};
  private int[] parents = {0};

  /** Scratch for each entry: its spans, and what its children have handed up. */
  private float[][] spans = new float[LANES][1];

  private long[] handed = {0};
  private int size = 1;

  /** What all the stars gain beside these edges. */
  private double base;

  void clear() {
    size = 1;
    base = 0;
  }

  int size() {
    return size;
  }

  private void makeRoom(int entries) {
    if (entries > x.length) {
      int room = entries + entries / 2;
      x = Arrays.copyOf(x, room);
      y = Arrays.copyOf(y, room);
      z = Arrays.copyOf(z, room);
      costs = Arrays.copyOf(costs, room);
      parents = Arrays.copyOf(parents, room);
      spans = new float[LANES][room];
      handed = new long[room];
    }
  }

  /** Returns its entry. */
  int addEdge(int parent, double cost) {
    makeRoom(size + 1);
    x[size] = NOWHERE;
    y[size] = 0;
    z[size] = 0;
    costs[size] = cost;
    parents[size] = parent;
    return size++;
  }

  /** Puts a node at the far end of an entry. */
  void addNode(int entry, float atX, float atY, float atZ) {
    if (entry > 0) {
      int own = x[entry] == NOWHERE ? entry : addEdge(entry, 0);
      x[own] = atX;
      y[own] = atY;
      z[own] = atZ;
    }
  }

  /**
   * The least spans to a box, or for a {@code side} of 1 the greatest. The processor takes eight
   * entries at a time.
   */
  private void measure(float[] box, float side, float[] out) {
    float[] xs = x;
    float[] ys = y;
    float[] zs = z;
    float middleX = box[0];
    float middleY = box[1];
    float middleZ = box[2];
    float halfX = side * box[3];
    float halfY = side * box[4];
    float halfZ = side * box[5];
    int count = size;
    if (halfX == 0 && halfY == 0 && halfZ == 0) {
      for (int at = 0; at < count; at++) {
        float dx = xs[at] - middleX;
        float dy = ys[at] - middleY;
        float dz = zs[at] - middleZ;
        out[at] = BELOW * (dx * dx + dy * dy + dz * dz);
      }
      return;
    }
    // Java does not vectorise one loop over all three.
    Arrays.fill(out, 0, count, 0);
    addSquares(xs, count, middleX, halfX, out);
    addSquares(ys, count, middleY, halfY, out);
    addSquares(zs, count, middleZ, halfZ, out);
  }

  private static void addSquares(
      float[] places, int count, float middle, float extra, float[] out) {
    for (int at = 0; at < count; at++) {
      float apart = Math.abs(places[at] - middle) + extra;
      float twice = apart + Math.abs(apart);
      out[at] += BELOW / 4 * twice * twice;
    }
  }

  /**
   * Becomes what is left of another for the centres in a box, and the rings from {@code first} to
   * {@code end}, exclusive: what all those stars gain is summed, and what none does is dropped.
   */
  void narrow(StarTree wide, float[] box, int first, int end) {
    long[] state = wide.handed;
    float[] least = wide.spans[0];
    float[] most = wide.spans[1];
    wide.measure(box, -1, least);
    wide.measure(box, 1, most);
    for (int entry = 0; entry < wide.size; entry++) {
      int inner = (ring(most[entry]) - first) >>> 31;
      int reached = (ring(least[entry]) - end) >>> 31;
      state[entry] = 2L * inner | reached;
    }
    for (int entry = wide.size - 1; entry > 0; entry--) {
      state[wide.parents[entry]] |= state[entry];
    }
    makeRoom(wide.size);
    // From here on the state is an entry's new place. Which entries stay is a toss-up, so nothing
    // branches on it.
    state[0] = 0;
    int count = 1;
    double sum = wide.base;
    for (int entry = 1; entry < wide.size; entry++) {
      int inner = (int) state[entry] >> 1;
      int stays = (int) state[entry] & ~inner & 1;
      sum += Double.longBitsToDouble(Double.doubleToRawLongBits(wide.costs[entry]) & -inner);
      x[count] = wide.x[entry];
      y[count] = wide.y[entry];
      z[count] = wide.z[entry];
      costs[count] = wide.costs[entry];
      parents[count] = (int) state[wide.parents[entry]];
      state[entry] = (long) count & -stays;
      count += stays;
    }
    size = count;
    base = sum;
  }

  static int ring(float span) {
    return Float.floatToRawIntBits(span) >>> RING_SHIFT;
  }

  /** In each lane, how far the one is above the other, or 0. */
  private static long above(long one, long other) {
    long difference = (one | LANE_TOPS) - other;
    long kept = difference & LANE_TOPS;
    return difference & (kept - (kept >>> 15));
  }

  /**
   * For each of {@link #LANES} boxes, adds each edge's cost to the first ring in which a star from
   * there gains it. In {@code added} the rings count from {@code first}, and end with {@code end}
   * for all beyond; each has a place for each box. Returns what all the stars gain.
   */
  double rate(float[][] boxes, int first, int end, double[] added) {
    for (int lane = 0; lane < LANES; lane++) {
      measure(boxes[lane], -1, spans[lane]);
    }
    float[] a = spans[0];
    float[] b = spans[1];
    float[] c = spans[2];
    float[] d = spans[3];
    long[] rings = handed;
    long firsts = LANE_ONES * first;
    Arrays.fill(rings, 0, size, LANE_ONES * (end - first));
    for (int entry = size - 1; entry > 0; entry--) {
      long own =
          above(
              ring(a[entry])
                  | (long) ring(b[entry]) << 16
                  | (long) ring(c[entry]) << 32
                  | (long) ring(d[entry]) << 48,
              firsts);
      own -= above(own, rings[entry]);
      int parent = parents[entry];
      rings[parent] = own - above(own, rings[parent]);
      double cost = costs[entry];
      added[LANES * (char) own] += cost;
      added[LANES * (char) (own >>> 16) + 1] += cost;
      added[LANES * (char) (own >>> 32) + 2] += cost;
      added[LANES * (char) (own >>> 48) + 3] += cost;
    }
    return base;
  }
}
