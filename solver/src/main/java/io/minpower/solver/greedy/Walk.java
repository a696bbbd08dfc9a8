package io.minpower.solver.greedy;

import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import java.util.Arrays;

/**
 * Grows a star member by member and keeps its exact gain. One thread's scratch space.
 *
 * <p>The gain is a {@link Sum}, so stars with the same edges tie exactly and the tie rule decides.
 */
final class Walk {
  private final Cover cover;
  private final RootedTree tree;
  private final int[] seen;
  private final Sum gain = new Sum();
  private final IntList edges = new IntList();
  private int stamp;

  /** The top of the subtree spanned so far. */
  private int apex;

  Walk(Cover cover) {
    this.cover = cover;
    tree = cover.tree;
    seen = new int[tree.size()];
  }

  void begin(int centre) {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(seen, 0);
      stamp = 1;
    }
    gain.clear();
    edges.clear();
    apex = cover.top(tree.vertexOf(centre));
    seen[apex] = stamp;
  }

  /**
   * Adds a member. Gives up, and returns false, once the star has more than {@code budget} edges.
   */
  boolean add(int member, int budget) {
    int vertex = cover.top(tree.vertexOf(member));
    while (seen[vertex] != stamp) {
      // Of two vertices, the later in preorder is no ancestor of the other: its edge is on the
      // path.
      if (vertex > apex) {
        seen[vertex] = stamp;
        vertex = cross(vertex);
      } else {
        apex = cross(apex);
        seen[apex] = stamp;
      }
      if (edges.size() > budget) {
        return false;
      }
    }
    return true;
  }

  void add(int member) {
    add(member, Integer.MAX_VALUE);
  }

  private int cross(int edge) {
    gain.add(tree.cost(edge));
    edges.add(edge);
    return cover.top(tree.parent(edge));
  }

  double gain() {
    return gain.value();
  }

  /** The star's uncovered edges. */
  IntList edges() {
    return edges;
  }
}
