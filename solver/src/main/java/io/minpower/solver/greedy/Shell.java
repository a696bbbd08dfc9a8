package io.minpower.solver.greedy;

import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.IntList;
import java.util.BitSet;

/**
 * The part of the tree that decides the gains of some large stars, in flat arrays. All of those
 * stars hold the tree's root here, so a star gains an edge if it holds any node below it. Edges
 * that all of them gain are only summed, and those that none gains are left out.
 *
 * <p>Each entry is a node with the edge to its parent, and comes before that parent. The parent
 * {@code size} stands for any node that is no entry.
 */
final class Shell {
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final double[] costs;
  private final int[] parents;
  private int size;

  /** What all the stars gain. */
  private double base;

  private Shell(int capacity) {
    x = new double[capacity];
    y = new double[capacity];
    z = new double[capacity];
    costs = new double[capacity];
    parents = new int[capacity];
  }

  /**
   * The tree rooted at a vertex, as far as it leads to nodes within a span of it.
   *
   * @param places scratch space for each vertex: all 0, and left so
   */
  static Shell around(int root, double span, PreorderBoxes index, Cover cover, int[] places) {
    RootedTree tree = cover.tree;
    IntList vertices = reached(root, span, index, tree, places);
    int below = vertices.size();
    // The root's ancestors now hang from it, the highest lowest.
    IntList path = new IntList();
    for (int vertex = root; vertex > 0; vertex = tree.parent(vertex)) {
      path.add(tree.parent(vertex));
    }
    for (int step = path.size() - 1; step >= 0; step--) {
      vertices.add(path.get(step));
    }
    Shell shell = new Shell(vertices.size());
    shell.size = vertices.size();
    for (int entry = 0; entry < shell.size; entry++) {
      places[vertices.get(entry)] = entry;
    }
    places[root] = shell.size;
    for (int entry = 0; entry < shell.size; entry++) {
      int vertex = vertices.get(entry);
      shell.x[entry] = index.xyz[3 * vertex];
      shell.y[entry] = index.xyz[3 * vertex + 1];
      shell.z[entry] = index.xyz[3 * vertex + 2];
      shell.parents[entry] = entry < below ? places[tree.parent(vertex)] : entry + 1;
      shell.costs[entry] =
          cover.sums.edge(
              entry < below ? vertex : entry + 1 < shell.size ? vertices.get(entry + 1) : root);
    }
    for (int entry = 0; entry < shell.size; entry++) {
      places[vertices.get(entry)] = 0;
    }
    places[root] = 0;
    return shell;
  }

  /**
   * The vertices within the span and those above them, children first, but for the root and its
   * ancestors.
   */
  private static IntList reached(
      int root, double span, PreorderBoxes index, RootedTree tree, int[] needed) {
    double[] xyz = index.xyz;
    double rootX = xyz[3 * root];
    double rootY = xyz[3 * root + 1];
    double rootZ = xyz[3 * root + 2];
    IntList vertices = new IntList();
    BitSet owed = new BitSet();
    for (int block = (tree.size() - 1) / PreorderBoxes.BLOCK; block >= 0; block--) {
      if (!owed.get(block) && index.boxes.gap(index.blocks + block, rootX, rootY, rootZ) > span) {
        continue;
      }
      int first = block * PreorderBoxes.BLOCK;
      for (int vertex = Math.min(tree.size(), first + PreorderBoxes.BLOCK) - 1;
          vertex >= first;
          vertex--) {
        double dx = xyz[3 * vertex] - rootX;
        double dy = xyz[3 * vertex + 1] - rootY;
        double dz = xyz[3 * vertex + 2] - rootZ;
        if ((needed[vertex] > 0 || dx * dx + dy * dy + dz * dz <= span)
            && !tree.holds(vertex, root)) {
          vertices.add(vertex);
          needed[tree.parent(vertex)] = 1;
          if (tree.parent(vertex) < first) {
            owed.set(tree.parent(vertex) / PreorderBoxes.BLOCK);
          }
        }
      }
    }
    return vertices;
  }

  int size() {
    return size;
  }

  double base() {
    return base;
  }

  /**
   * Sorts the edges into rings round a point, each by the nearest node below it.
   *
   * @param scale turns a span into its ring
   * @param rings takes each entry's ring, held within {@code inner} and {@code outer}
   * @param added takes each ring's cost, added to what it holds
   */
  void count(
      double[] xyz, int point, double scale, int inner, int outer, int[] rings, double[] added) {

    double pointX = xyz[3 * point];
    double pointY = xyz[3 * point + 1];
    double pointZ = xyz[3 * point + 2];
    for (int entry = 0; entry < size; entry++) {
      double dx = x[entry] - pointX;
      double dy = y[entry] - pointY;
      double dz = z[entry] - pointZ;
      rings[entry] =
          Math.max(inner, Math.min(outer, (int) ((dx * dx + dy * dy + dz * dz) * scale)));
    }
    for (int entry = 0; entry < size; entry++) {
      int ring = rings[entry];
      int parent = parents[entry];
      rings[parent] = Math.min(rings[parent], ring);
      added[ring] += costs[entry];
    }
  }

  /**
   * The shell of stars that gain all edges below the ring {@code inner} and none beyond {@code
   * outer}, by the last count; this one, if that is hardly smaller. The rings are used up.
   */
  Shell between(int inner, int outer, int[] rings) {
    int kept = 0;
    for (int entry = 0; entry < size; entry++) {
      kept += ((inner - 1 - rings[entry]) & (rings[entry] - outer - 1)) >>> 31;
    }
    if (kept > size - size / 5) {
      return this;
    }
    Shell part = new Shell(kept);
    part.size = kept;
    part.base = base;
    rings[size] = kept;
    int place = kept;
    // Parents come first here, so each finds its parent's new place.
    for (int entry = size - 1; entry >= 0; entry--) {
      int ring = rings[entry];
      int parent = ring > outer ? kept : rings[parents[entry]];
      if (ring < inner || ring > outer) {
        part.base += ring < inner ? costs[entry] : 0;
        rings[entry] = kept;
      } else {
        rings[entry] = --place;
        part.x[place] = x[entry];
        part.y[place] = y[entry];
        part.z[place] = z[entry];
        part.costs[place] = costs[entry];
        part.parents[place] = parent;
      }
    }
    return part;
  }
}
