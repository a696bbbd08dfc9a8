package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.PreorderBoxes;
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
final class BandProfiler {
  /** A box is counted whole if its diagonal's span is this part of that of the centres. */
  private static final double GRAIN = 0.1;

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
  private final int[] inner = new int[BLOCK];
  private final double[] added = new double[Rings.MOST + 2];
  private final int mostKept;
  private final int[] edges;

  /** The centre's ancestors that were given a ring, each followed by that ring. */
  private final IntList above = new IntList();

  private Boxes centres = new Boxes(1);
  private Rings rings = new Rings(0, 0, 0);
  private double reach;

  /** Boxes with no longer a diagonal, as a span, are counted whole. */
  private double grain;

  private int centre;
  private int centreTop;
  private int edgeCount;

  BandProfiler(Metric metric, PreorderBoxes index, Cover cover, int mostKept) {
    this.mostKept = mostKept;
    edges = new int[mostKept + 1];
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
    grain = GRAIN * hull.diagonal(0);
    Arrays.fill(added, 0, cut.count(), 0);
    centreTop = cover.top(centre);
    visit(1, true);
    addPathAbove();
    boolean keep = edgeCount < mostKept && cut.packWith(cover.sums.boxOf(tree.size() - 1));
    return new Profile(
        cut,
        metric,
        Arrays.copyOf(added, cut.count()),
        keep ? Arrays.copyOf(edges, edgeCount) : null);
  }

  /** A box that is not {@code reached} is visited only for what was handed up into it. */
  private void visit(int box, boolean reached) {
    // While a box is open, what is handed up stops below it.
    owed[box] = 0;
    if (box < index.blocks) {
      for (int child = 2 * box + 1; child >= 2 * box; child--) {
        double gap = reached ? index.boxes.gap(child, centres) : Double.POSITIVE_INFINITY;
        if (gap > reach ? owed[child] != NONE : !isJoined(child) && !tryWhole(child, gap)) {
          visit(child, gap <= reach);
        }
      }
    } else if (reached) {
      scan(box - index.blocks);
    } else {
      passOn(box - index.blocks);
    }
    owed[box] = NONE;
  }

  private int length(int box) {
    return index.blocks / Integer.highestOneBit(box) * BLOCK;
  }

  /** Passes over a box that covered edges join to the centre: none of its nodes adds an edge. */
  private boolean isJoined(int box) {
    if (cover.sums.box(box) > 0) {
      return false;
    }
    int from = (box - Integer.highestOneBit(box)) * length(box);
    int last = Math.min(tree.size(), from + length(box)) - 1;
    if ((from <= centre && centre <= last)
        || cover.top(from) != centreTop
        || cover.top(last) != centreTop) {
      return false;
    }
    forget(box);
    return true;
  }

  /**
   * Counts all of a small box as if it were at its nearest corner. Its vertices hang from the path
   * above its first one. Both ends of that get the ring, since a ring goes no higher than the first
   * ancestor of the centre.
   */
  private boolean tryWhole(int box, double gap) {
    if (index.boxes.diagonal(box) > grain) {
      return false;
    }
    int ring = rings.of(gap);
    if (ring > owed[box] || ring == rings.count()) {
      return false;
    }
    int length = length(box);
    int from = (box - Integer.highestOneBit(box)) * length;
    int to = Math.min(tree.size(), from + length);
    if (tree.hasAncestor(from, to, centre)) {
      return false;
    }
    forget(box);
    edgeCount = add(box, ring, edgeCount);
    handUp(tree.parent(from), ring);
    handUp(tree.highestParent(from, to), ring);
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
    centres.gaps(index.xyz, from, to, gaps, 0);
    if (from <= centre && centre < index.ends[block]) {
      for (int vertex = to - 1; vertex >= from; vertex--) {
        step(vertex, from, rings.of(gaps[vertex - from]));
      }
      return;
    }
    // No ancestor of the centre is here. Whether a vertex is in reach is a toss-up, so nothing
    // branches on it.
    int beyond = rings.count();
    int bits = rings.bits();
    int count = edgeCount;
    int exits = index.exits[block];
    for (int place = to - from - 1; place >= 0; place--) {
      int vertex = from + place;
      int ring = lesser(rings.of(gaps[place]), handed[vertex]);
      int inside = (ring - beyond) >> 31;
      handed[vertex] = NONE;
      inner[place] = ring | (NONE & ~inside);
      int parent = Math.max(tree.parent(vertex), from);
      // An exit's ring is handed up below; here it changes nothing.
      handed[parent] =
          (short) lesser(handed[parent], inner[place] | (NONE & -(exits >> place & 1)));
      double cost = cover.sums.edge(vertex);
      added[ring] += cost;
      edges[count] = cover.sums.boxOf(vertex) << bits | ring;
      count = lesser(mostKept, count + ((int) (-Double.doubleToRawLongBits(cost) >>> 63) & inside));
    }
    edgeCount = count;
    for (; exits != 0; exits &= exits - 1) {
      int place = Integer.numberOfTrailingZeros(exits);
      if (inner[place] != NONE) {
        handUp(tree.parent(from + place), inner[place]);
      }
    }
  }

  private static int lesser(int a, int b) {
    return b + ((a - b) & ((a - b) >> 31));
  }

  private void passOn(int block) {
    int from = block * BLOCK;
    for (int vertex = Math.min(tree.size(), from + BLOCK) - 1; vertex >= from; vertex--) {
      step(vertex, from, rings.count());
    }
  }

  /** Settles a vertex of the block that starts at {@code from}, given the ring of its own node. */
  private void step(int vertex, int from, int own) {
    int ring = Math.min(own, handed[vertex]);
    if (ring >= rings.count()) {
      return;
    }
    handed[vertex] = NONE;
    if (tree.holds(vertex, centre)) {
      above.add(vertex);
      above.add(ring);
      return;
    }
    edgeCount = add(cover.sums.boxOf(vertex), ring, edgeCount);
    int parent = tree.parent(vertex);
    if (parent < from) {
      // Away from the region, covered stretches are jumped.
      handUp(own < rings.count() ? parent : cover.top(parent), ring);
    } else {
      handed[parent] = (short) Math.min(handed[parent], ring);
    }
  }

  private int add(int box, int ring, int count) {
    double cost = cover.sums.box(box);
    added[ring] += cost;
    edges[count] = box << rings.bits() | ring;
    return count < mostKept ? count + (int) (-Double.doubleToRawLongBits(cost) >>> 63) : count;
  }

  private void addPathAbove() {
    int ring = above.pop();
    int upper = above.pop();
    while (!above.isEmpty()) {
      int lowerRing = above.pop();
      int lower = above.pop();
      int vertex = cover.top(lower);
      for (; vertex > upper && edgeCount < mostKept; vertex = cover.top(tree.parent(vertex))) {
        edgeCount = add(cover.sums.boxOf(vertex), ring, edgeCount);
      }
      added[ring] += cover.sums.climb(upper, vertex);
      ring = Math.min(ring, lowerRing);
      upper = lower;
    }
  }
}
