package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Points;
import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.IntList;

/** Makes the {@link StarTree} of the nodes round some centres. One thread's scratch space. */
final class StarTreeWalk {
  private final Points points;
  private final Cover cover;
  private final RootedTree tree;
  private final StarTree stars = new StarTree();
  private final IntList path = new IntList();
  private final Boxes hull = new Boxes(1);

  /** Each top's entry, plus {@code offset}; less than that if it has none. */
  private int[] entries = {};

  private int offset;
  private int apex;

  StarTreeWalk(Points points, Cover cover) {
    this.points = points;
    this.cover = cover;
    tree = cover.tree;
  }

  /**
   * That of the nodes within a span of the centres {@code from} to {@code to}, exclusive. It holds
   * until the next call.
   */
  StarTree round(Group group, int from, int to, double reach) {
    if (entries.length == 0 || offset > Integer.MAX_VALUE - 4L * tree.size()) {
      entries = new int[tree.size()];
      offset = 0;
    }
    offset += stars.size();
    stars.clear();
    apex = cover.top(tree.vertexOf(from));
    entries[apex] = offset;
    hull.fit(0, points.xyz(), from, to);
    collect(1, group, reach);
    return stars;
  }

  private void collect(int cell, Group group, double reach) {
    KdTree cells = points.cells();
    if (cells.boxes().gap(cell, hull) > reach) {
      return;
    }
    if (cell < cells.firstLeaf()) {
      collect(2 * cell, group, reach);
      collect(2 * cell + 1, group, reach);
      return;
    }
    double[] xyz = points.xyz();
    for (int node = cells.from(cell); node < cells.to(cell); node++) {
      if (hull.gap(0, xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]) <= reach) {
        stars.addNode(
            entry(cover.top(tree.vertexOf(node))),
            group.place(node, 0),
            group.place(node, 1),
            group.place(node, 2));
      }
    }
  }

  /** That of a top, with the path to it added as a {@link GrowingStar} would. */
  private int entry(int top) {
    int vertex = top;
    while (entries[vertex] < offset) {
      if (vertex > apex) {
        path.add(vertex);
        vertex = cover.top(tree.parent(vertex));
      } else {
        int above = stars.addEdge(entries[apex] - offset, tree.cost(apex));
        apex = cover.top(tree.parent(apex));
        entries[apex] = offset + above;
      }
    }
    int entry = entries[vertex] - offset;
    while (!path.isEmpty()) {
      vertex = path.pop();
      entry = stars.addEdge(entry, tree.cost(vertex));
      entries[vertex] = offset + entry;
    }
    return entry;
  }
}
