package io.minpower.solver.greedy.far;

import static io.minpower.solver.greedy.far.Places.INSIDE;
import static io.minpower.solver.greedy.far.Places.NOWHERE;
import static io.minpower.solver.greedy.far.Places.SLACK;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.PreorderBoxes;
import io.minpower.solver.greedy.cover.UncoveredSums;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Metric;
import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The uncovered edges round a pivot, by ring and by {@link Sectors sector}, from one backward pass
 * over the tree's preorder. One thread's scratch space.
 *
 * <p>A star that moves off the pivot wins nodes on one side and loses them on the other; a {@link
 * Profile} counts only the wins. With its centre at the vector e, it gains in each sector no more
 * than the rings up to its radius plus u.e, where u is the sector's axis. That holds because a node
 * that is counted in another direction than its own is moved inwards, by as much as u.e can differ.
 */
final class Fan {
  private static final int BLOCK = PreorderBoxes.BLOCK;

  private final PreorderBoxes index;
  private final Cover cover;
  private final RootedTree tree;
  private final Places places;

  /**
   * The place handed up to each vertex, {@code NOWHERE} between passes, and the blocks that have
   * any.
   */
  private int[] handed = new int[0];

  private final BitSet owed = new BitSet();
  private final int[] own = new int[BLOCK];

  /** The pivot's ancestors that were given a place, each followed by that place. */
  private final IntList above = new IntList();

  /** For each sector, the cost of the edges through each ring, but for those of ring 0. */
  private double[] gains = new double[0];

  /** Where each sector begins in the gains; negative if it has no edges. */
  private final int[] rows = new int[Sectors.COUNT];

  private final IntList used = new IntList();
  private double base;
  private int rings;

  private int pivot;
  private double width;
  private double spread;

  Fan(Metric metric, PreorderBoxes index, Cover cover, PolarView view) {
    this.index = index;
    this.cover = cover;
    places = new Places(metric, index, view);
    tree = cover.tree;
  }

  /**
   * Sorts the edges into rings of one width, for centres within {@code farthest} of the node on
   * which the view is centred.
   *
   * @param start the inner distance of ring 0, which also takes all that is nearer
   */
  void open(int node, double farthest, double start, double ringWidth, int ringCount) {
    if (handed.length == 0) {
      handed = new int[tree.size()];
      Arrays.fill(handed, NOWHERE);
    }
    pivot = tree.vertexOf(node);
    spread = farthest;

    width = ringWidth;
    rings = ringCount;
    places.open(pivot, spread, start, width, rings);
    Arrays.fill(rows, -1);
    used.clear();

    base = 0;
    visit(1, 0, index.blocks);
    addPathAbove();
    accumulate();
  }

  /**
   * For a box, which is the blocks {@code first} to {@code end}, exclusive. All later blocks are
   * settled.
   */
  private void visit(int box, int first, int end) {
    int from = first * BLOCK;
    int to = Math.min(tree.size(), end * BLOCK);
    boolean reached = from < to && places.reaches(box);
    if (!reached && owed.length() <= first) {
      return;
    }
    if (reached && places.encloses(box) && !tree.hasAncestor(from, to, pivot)) {
      forget(first);
      base += cover.sums.box(box);
      // Its vertices hang from the path between these two.
      handUp(tree.parent(from), INSIDE);
      handUp(tree.highestParent(from, to), INSIDE);
    } else if (box < index.blocks) {
      visit(2 * box + 1, (first + end) >>> 1, end);
      visit(2 * box, first, (first + end) >>> 1);
    } else {
      if (reached) {
        places.find(from, to, own);
      } else {
        Arrays.fill(own, NOWHERE);
      }
      if (owed.get(first)) {
        receive(from, to);
        owed.clear(first);
      }
      settle(from, to, from <= pivot && pivot < index.ends[first]);
    }
  }

  /** Drops what was handed up into the blocks from this one on. */
  private void forget(int first) {
    for (int block = owed.length() - 1; block >= first; block = owed.length() - 1) {
      Arrays.fill(handed, block * BLOCK, Math.min(handed.length, (block + 1) * BLOCK), NOWHERE);
      owed.clear(block);
    }
  }

  private void handUp(int vertex, int place) {
    handed[vertex] = places.nearer(place, handed[vertex]);
    owed.set(vertex / BLOCK);
  }

  private void receive(int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      own[vertex - from] = places.nearer(own[vertex - from], handed[vertex]);
      handed[vertex] = NOWHERE;
    }
  }

  private void settle(int from, int to, boolean onPath) {
    for (int vertex = to - 1; vertex >= from; vertex--) {
      int place = own[vertex - from];
      if (Places.ring(place) >= rings) {
        continue;
      }
      if (onPath && tree.holds(vertex, pivot)) {
        above.add(vertex);
        above.add(place);
        continue;
      }
      add(place, cover.sums.edge(vertex));
      int parent = tree.parent(vertex);
      if (parent >= from) {
        own[parent - from] = places.nearer(place, own[parent - from]);
      } else {
        handUp(parent, place);
      }
    }
  }

  private void add(int place, double cost) {
    int ring = Places.ring(place);
    if (ring <= 0) {
      base += cost;
    } else {
      int row = rows[Places.sector(place)];
      row = row < 0 ? addRow(Places.sector(place)) : row;
      gains[row + ring] += cost;
    }
  }

  private int addRow(int sector) {
    int row = used.size() * rings;
    if (gains.length < row + rings) {
      gains = Arrays.copyOf(gains, 2 * (row + rings));
    }
    Arrays.fill(gains, row, row + rings, 0);
    used.add(sector);
    rows[sector] = row;
    return row;
  }

  /** Behind an edge above the pivot are the nodes that hang from higher up. */
  private void addPathAbove() {
    int place = above.pop();
    int upper = above.pop();
    while (!above.isEmpty()) {
      int lowerPlace = above.pop();
      int lower = above.pop();
      add(
          place,
          tree.parent(lower) == upper ? cover.sums.edge(lower) : cover.sums.climb(upper, lower));
      place = places.nearer(place, lowerPlace);
      upper = lower;
    }
  }

  private void accumulate() {
    for (int row = 0; row < used.size() * rings; row += rings) {
      double sum = 0;
      for (int at = row; at < row + rings; at++) {
        sum += gains[at];
        gains[at] = sum;
      }
    }
  }

  /**
   * For {@link #gain}: in each sector that has edges, the rings by which centres in the first box
   * are ahead of the pivot.
   */
  void aim(Boxes centres, int[] shifts) {
    double scale = 1 / width;
    int most = (int) (spread / width + SLACK);
    for (int i = 0; i < used.size(); i++) {
      int sector = used.get(i);
      double ahead =
          centres.extent(
              0, Sectors.axis(sector, 0), Sectors.axis(sector, 1), Sectors.axis(sector, 2));
      shifts[i] = i * rings + 1 + Math.min(most, (int) Math.floor(ahead * scale + SLACK));
    }
  }

  /** A bound on the gain of those centres' stars whose radius is in a ring. */
  double gain(int[] shifts, int ring) {
    double gain = base;
    for (int i = 0; i < used.size(); i++) {
      gain += gains[shifts[i] + ring];
    }
    return gain * UncoveredSums.SAFETY;
  }
}
