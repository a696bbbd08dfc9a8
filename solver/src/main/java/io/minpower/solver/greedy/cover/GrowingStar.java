package io.minpower.solver.greedy.cover;

import io.minpower.solver.network.Neighbours;
import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import java.util.Arrays;

/**
 * Grows a star member by member and keeps its exact gain. One thread's scratch space.
 *
 * <p>The gain is a {@link Sum}, so stars with the same edges tie exactly and the tie rule decides.
 */
public final class GrowingStar {
  private final Cover cover;
  private final RootedTree tree;
  private final int[] seen;
  private final Sum gain = new Sum();
  private final IntList edges = new IntList();
  private int stamp;

  /** How many of the edges are in the gain. A profile wants only the edges. */
  private int summed;

  /** The top of the subtree spanned so far. */
  private int apex;

  public GrowingStar(Cover cover) {
    this.cover = cover;
    tree = cover.tree;
    seen = new int[tree.size()];
  }

  public void begin(int centre) {
    if (++stamp == Integer.MAX_VALUE) {
      Arrays.fill(seen, 0);
      stamp = 1;
    }
    gain.clear();
    edges.clear();
    summed = 0;
    apex = top(centre);
    seen[apex] = stamp;
  }

  /**
   * Adds a member. Gives up, and returns false, once the star has more than {@code budget} edges.
   */
  public boolean add(int member, int budget) {
    return addTop(top(member), budget);
  }

  /**
   * A node's top. Looked up for many nodes before they are added, these wait for the memory
   * together.
   */
  public int top(int node) {
    return cover.top(tree.vertexOf(node));
  }

  public boolean addTop(int top, int budget) {
    int vertex = top;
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

  public void add(int member) {
    add(member, Integer.MAX_VALUE);
  }

  /**
   * A bound on the best ratio of a centre's listed stars, off by rounding alone; negative if they
   * have more than {@code budget} edges. It is the walk of {@link #add} without the exact sum and
   * the list, which take a quarter of the time.
   */
  public double estimate(int centre, Neighbours near, int budget) {
    begin(centre);
    int mark = stamp;
    int top = apex;
    int left = budget;
    double sum = 0;
    double ratio = 0;
    double most = cover.mostGain();
    for (int link = near.start(centre), end = near.end(centre);
        link < end && ratio * near.cost(link) < most;
        link++) {
      int vertex = top(near.target(link));
      while (seen[vertex] != mark) {
        if (vertex > top) {
          seen[vertex] = mark;
          sum += tree.cost(vertex);
          vertex = cover.top(tree.parent(vertex));
        } else {
          sum += tree.cost(top);
          top = cover.top(tree.parent(top));
          seen[top] = mark;
        }
        if (--left < 0) {
          return -1;
        }
      }
      // A link that costs nothing gains nothing.
      ratio = Math.max(ratio, sum / Math.max(near.cost(link), Double.MIN_VALUE));
    }
    return ratio * UncoveredSums.SAFETY;
  }

  private int cross(int edge) {
    edges.add(edge);
    return cover.top(tree.parent(edge));
  }

  public double gain() {
    for (; summed < edges.size(); summed++) {
      gain.add(tree.cost(edges.get(summed)));
    }
    return gain.value();
  }

  /** The star's uncovered edges. */
  public IntList edges() {
    return edges;
  }
}
