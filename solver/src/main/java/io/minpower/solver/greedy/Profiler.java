package io.minpower.solver.greedy;

import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Metric;
import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.IntList;
import java.util.Arrays;

/**
 * Makes a band's profile in one backward pass over the tree's preorder, skipping the stretches that
 * are out of reach. One thread's scratch space.
 *
 * <p>Seen from one of the centres, an edge joins the subtree at the least ring of the nodes behind
 * it. For most edges those are its descendants, so rings are handed up to parents. For the edges
 * above the centre they are all other nodes, so those few are settled afterwards, from the top
 * down.
 */
final class Profiler {
  private static final int MOST_KEPT_EDGES = 3000;

  /** Bands with fewer centres look at single nodes, so as to keep their edges. */
  private static final int MOST_EXACT_CENTRES = 1500;

  /** The others count a box whole if its diagonal's span is this part of that of the centres. */
  private static final double GRAIN = 0.03;

  private static final short NONE = Short.MAX_VALUE;
  private static final int BLOCK = PreorderBoxes.BLOCK;

  private final Metric metric;
  private final PreorderBoxes index;
  private final Cover cover;
  private final RootedTree tree;

  /** The least ring handed up to each vertex; all {@code NONE} between passes. */
  private final short[] handed;

  /** The least of those in each box, which must then be visited even if it is out of reach. */
  private final short[] owed;

  private final double[] gaps = new double[BLOCK];
  private final double[] added = new double[Rings.MOST + 1];
  private final int[] edges = new int[MOST_KEPT_EDGES + 1];

  /** The centre's ancestors that were given a ring, each followed by that ring. */
  private final IntList above = new IntList();

  private Boxes centres = new Boxes(1);
  private Rings rings = new Rings(0, 0, 0);
  private double reach;

  /** Boxes with no longer a diagonal, as a span, are counted whole. */
  private double grain;

  private int centre;
  private int edgeCount;

  Profiler(Metric metric, PreorderBoxes index, Cover cover) {
    this.metric = metric;
    this.index = index;
    this.cover = cover;
    tree = cover.tree;
    handed = new short[tree.size()];
    Arrays.fill(handed, NONE);
    owed = new short[2 * index.blocks];
    Arrays.fill(owed, NONE);
  }

  /** The profile of a band whose centres lie in the first box of {@code hull}. */
  Profile profile(Band band, Boxes hull, Rings cut) {
    centres = hull;
    rings = cut;
    reach = band.high() * Metric.SLACK;
    centre = tree.vertexOf(band.from());
    edgeCount = 0;
    grain = band.to() - band.from() < MOST_EXACT_CENTRES ? -1 : GRAIN * hull.diagonal(0);
    Arrays.fill(added, 0, cut.count(), 0);
    visit(1);
    addPathAbove();
    boolean keep = edgeCount < MOST_KEPT_EDGES && cut.count() <= 1 << Profile.RING_BITS;
    return new Profile(
        cut,
        metric,
        Arrays.copyOf(added, cut.count()),
        keep ? Arrays.copyOf(edges, edgeCount) : null);
  }

  private void visit(int box) {
    // While a box is open, what is handed up stops below it.
    owed[box] = 0;
    if (box >= index.blocks) {
      scan(box - index.blocks);
    } else {
      for (int child = 2 * box + 1; child >= 2 * box; child--) {
        double gap = index.boxes.gap(child, centres);
        if (gap > reach ? owed[child] != NONE : !tryWhole(child, gap)) {
          visit(child);
        }
      }
    }
    owed[box] = NONE;
  }

  /**
   * Counts all of a small box as if it were at its nearest corner. Its vertices hang from ancestors
   * of its first one, so handing the ring up from there serves for them all.
   */
  private boolean tryWhole(int box, double gap) {
    if (grain < 0 || index.boxes.diagonal(box) > grain) {
      return false;
    }
    int ring = rings.of(gap);
    if (ring > owed[box] || ring == rings.count()) {
      return false;
    }
    int length = index.blocks / Integer.highestOneBit(box) * BLOCK;
    int from = (box - Integer.highestOneBit(box)) * length;
    int to = Math.min(tree.size(), from + length);
    if (from <= centre && tree.ancestor(Math.min(to - 1, centre), centre) >= from) {
      return false;
    }
    forget(box);
    added[ring] += cover.sums.range(from, to);
    edgeCount = MOST_KEPT_EDGES;
    handUp(tree.parent(from), ring);
    return true;
  }

  private void forget(int box) {
    if (owed[box] == NONE) {
      return;
    }
    owed[box] = NONE;
    if (box < index.blocks) {
      forget(2 * box);
      forget(2 * box + 1);
    } else {
      int from = (box - index.blocks) * BLOCK;
      Arrays.fill(handed, from, Math.min(handed.length, from + BLOCK), NONE);
    }
  }

  private void handUp(int vertex, int ring) {
    handed[vertex] = (short) Math.min(handed[vertex], ring);
    for (int box = index.blocks + vertex / BLOCK; owed[box] > ring; box >>= 1) {
      owed[box] = (short) ring;
    }
  }

  private void scan(int block) {
    int from = block * BLOCK;
    int to = Math.min(tree.size(), from + BLOCK);
    int beyond = rings.count();
    centres.gaps(index.xyz, from, to, gaps, 0);
    int count = edgeCount;

    for (int vertex = to - 1; vertex >= from; vertex--) {
      int own = rings.of(gaps[vertex - from]);
      int ring = Math.min(own, handed[vertex]);
      if (ring >= beyond) {
        continue;
      }
      handed[vertex] = NONE;
      if (tree.holds(vertex, centre)) {
        above.add(vertex);
        above.add(ring);
        continue;
      }
      count = add(vertex, ring, count);
      int parent = tree.parent(vertex);
      if (parent < from) {
        // Away from the region, covered stretches are jumped.
        handUp(own < beyond ? parent : cover.top(parent), ring);
      } else {
        handed[parent] = (short) Math.min(handed[parent], ring);
      }
    }
    edgeCount = count;
  }

  private int add(int edge, int ring, int count) {
    double cost = cover.sums.edge(edge);
    added[ring] += cost;
    edges[count] = edge << Profile.RING_BITS | ring;
    return count < MOST_KEPT_EDGES
        ? count + (int) (-Double.doubleToRawLongBits(cost) >>> 63)
        : count;
  }

  private void addPathAbove() {
    int ring = above.pop();
    int upper = above.pop();
    while (!above.isEmpty()) {
      int lowerRing = above.pop();
      int lower = above.pop();
      int vertex = cover.top(lower);
      for (;
          vertex > upper && edgeCount < MOST_KEPT_EDGES;
          vertex = cover.top(tree.parent(vertex))) {
        edgeCount = add(vertex, ring, edgeCount);
      }
      added[ring] += cover.sums.climb(upper, vertex);
      ring = Math.min(ring, lowerRing);
      upper = lower;
    }
  }
}
