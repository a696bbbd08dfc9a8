package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Points;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The nodes, by k-d cell, without the core: those that covered edges join to a giant star's centre.
 * To a gain the whole core is one member, so the stars in the corners that a giant leaves have few
 * members that count. Until there is a core, this is all nodes.
 */
public final class NodesOutsideCore {
  private static final int NO_CORE = -1;

  /** The nodes are sorted out again once stars have covered one edge for so many that are left. */
  private static final int STALE = 8;

  /** But not before one for so many of all nodes, which that takes a pass over. */
  private static final int WORTH_A_PASS = 200;

  private final Points points;
  private final KdTree cells;
  private final Cover cover;
  private final int[] from;
  private final int[] to;
  private final int[] vertices;
  private final BitSet inCore = new BitSet();
  private double[] xyz;
  private Boxes boxes;
  private int core = NO_CORE;
  private int coveredSince;

  public NodesOutsideCore(Points points, Cover cover) {
    this.points = points;
    this.cover = cover;
    cells = points.cells();
    from = new int[2 * cells.firstLeaf()];
    to = new int[from.length];
    vertices = new int[points.size()];
    Arrays.setAll(from, cells::from);
    Arrays.setAll(to, cells::to);
    Arrays.setAll(vertices, cover.tree::vertexOf);
    xyz = points.xyz();
    boxes = cells.boxes();
  }

  /** Makes the core what is joined to this node. No thread may be reading. */
  public void centreOn(int node) {
    core = node;
    coveredSince = 0;
    int top = cover.top(cover.tree.vertexOf(node));
    inCore.clear();
    for (int other = 0; other < points.size(); other++) {
      inCore.set(other, cover.top(cover.tree.vertexOf(other)) == top);
    }
    xyz = new double[3 * (points.size() - inCore.cardinality())];
    boxes = new Boxes(from.length);
    fill(1, 0);
  }

  private int fill(int cell, int start) {
    int end = start;
    if (cell < cells.firstLeaf()) {
      end = fill(2 * cell + 1, fill(2 * cell, start));
      boxes.join(cell);
    } else {
      for (int node = cells.from(cell); node < cells.to(cell); node++) {
        if (!inCore.get(node)) {
          System.arraycopy(points.xyz(), 3 * node, xyz, 3 * end, 3);
          vertices[end++] = cover.tree.vertexOf(node);
        }
      }
      boxes.fit(cell, xyz, start, end);
    }
    from[cell] = start;
    to[cell] = end;
    return end;
  }

  /**
   * Told of each star's edges. A node that is kept after it has joined the core only costs time.
   */
  public void covered(int edges) {
    coveredSince += edges;
    if (hasCore() && coveredSince > Math.max(to[1] / STALE, points.size() / WORTH_A_PASS)) {
      centreOn(core);
    }
  }

  public boolean hasCore() {
    return core != NO_CORE;
  }

  /** A node of the core. */
  int core() {
    return core;
  }

  /**
   * The least span from the first box of {@code hull} to a node of the core, or {@code most} if
   * that is less. Once it is down to {@code enough}, the search ends.
   */
  double coreGap(Boxes hull, double enough, double most) {
    return hasCore() ? coreGap(1, hull, enough, most) : most;
  }

  private double coreGap(int cell, Boxes hull, double enough, double known) {
    if (known <= enough
        || to[cell] - from[cell] == cells.to(cell) - cells.from(cell)
        || cells.boxes().gap(cell, hull) >= known) {
      return known;
    }
    if (cell < cells.firstLeaf()) {
      boolean lower = cells.boxes().gap(2 * cell, hull) <= cells.boxes().gap(2 * cell + 1, hull);
      int nearer = lower ? 2 * cell : 2 * cell + 1;
      return coreGap(nearer ^ 1, hull, enough, coreGap(nearer, hull, enough, known));
    }
    double[] all = points.xyz();
    double least = known;
    for (int node = cells.from(cell); node < cells.to(cell); node++) {
      if (inCore.get(node)) {
        least = Math.min(least, hull.gap(0, all[3 * node], all[3 * node + 1], all[3 * node + 2]));
      }
    }
    return least;
  }

  /** The least ring round the first box of {@code hull} with a node of the core, or their count. */
  int coreRing(Boxes hull, Rings rings) {
    return rings.of(coreGap(hull, rings.innerSpan(1), rings.innerSpan(rings.count() + 1)));
  }

  /** Where a cell's nodes begin among {@link #xyz} and {@link #vertex}. */
  int from(int cell) {
    return from[cell];
  }

  int to(int cell) {
    return to[cell];
  }

  Boxes boxes() {
    return boxes;
  }

  double[] xyz() {
    return xyz;
  }

  int vertex(int place) {
    return vertices[place];
  }
}
