package io.minpower.solver.greedy.cover;

import io.minpower.solver.tree.RootedTree;
import io.minpower.solver.work.IntList;

/**
 * Greedy's state: which tree edges are covered, and the powers fixed so far. Covered edges are
 * contracted, so a walk pays only for uncovered ones. Edges of cost 0 count as covered from the
 * start: they add to no gain and to no power.
 */
public final class Cover {
  public final RootedTree tree;
  public final UncoveredSums sums;

  /** Union-find over vertices; a set's representative is its top. */
  private final int[] up;

  private final double[] power;
  private double mostGain;
  private int version;

  public Cover(RootedTree tree) {
    this.tree = tree;
    sums = new UncoveredSums(tree);
    up = new int[tree.size()];
    for (int vertex = 0; vertex < up.length; vertex++) {
      up[vertex] = tree.cost(vertex) == 0 ? tree.parent(vertex) : vertex;
      mostGain += tree.cost(vertex);
    }
    // The slack outweighs the rounding of all the sums and differences.
    mostGain += 1e-7 * mostGain + Double.MIN_NORMAL;
    power = new double[up.length];
  }

  /** More than all uncovered edges cost, and so than any star gains. */
  public double mostGain() {
    return mostGain;
  }

  /** The number of stars taken: a gain found at this version is still exact. */
  public int version() {
    return version;
  }

  /**
   * The highest vertex joined to this one by covered edges. Threads may call it together: each
   * write puts a true ancestor within the set in place of another.
   */
  public int top(int start) {
    int vertex = start;
    int next = up[vertex];
    while (next != vertex) {
      int beyond = up[next];
      if (beyond == next) {
        return next;
      }
      up[vertex] = beyond;
      vertex = beyond;
      next = up[vertex];
    }
    return vertex;
  }

  /** Takes a star, given its uncovered edges. Of each, the arc towards the centre remains. */
  public void take(int centre, double radius, IntList edges) {
    int centreVertex = tree.vertexOf(centre);
    power[centreVertex] = Math.max(power[centreVertex], radius);
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.get(i);
      int tail = tree.holds(edge, centreVertex) ? tree.parent(edge) : edge;
      power[tail] = Math.max(power[tail], tree.cost(edge));
      up[edge] = tree.parent(edge);
      sums.cover(edge);
      mostGain -= tree.cost(edge);
    }
    version++;
  }

  /** The powers by node, with both arcs of the uncovered edges: strongly connected, by Lemma 3. */
  public double[] powers() {
    double[] byVertex = power.clone();
    double[] byNode = new double[power.length];
    for (int vertex = power.length - 1; vertex >= 0; vertex--) {
      if (up[vertex] == vertex) {
        byVertex[vertex] = Math.max(byVertex[vertex], tree.cost(vertex));
        byVertex[tree.parent(vertex)] = Math.max(byVertex[tree.parent(vertex)], tree.cost(vertex));
      }
      byNode[tree.nodeAt(vertex)] = byVertex[vertex];
    }
    return byNode;
  }
}
