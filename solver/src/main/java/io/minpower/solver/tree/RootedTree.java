package io.minpower.solver.tree;

import java.util.Arrays;

/**
 * A spanning tree laid out in preorder, the largest child first. A vertex is a place in that order
 * and also names the edge to its parent. Each subtree is a range of vertices, and each path to the
 * root is at most log n ranges (the heavy paths).
 */
public final class RootedTree {
  private final int[] vertexOf;
  private final int[] nodeAt;
  private final int[] parent;
  private final int[] end;
  private final int[] head;
  private final double[] cost;

  /** The forest must be connected. */
  public RootedTree(Forest tree) {
    int size = tree.costs.length + 1;
    int[] degree = new int[size];
    // The exclusive or of a node's edges: with one edge left, that edge.
    int[] edgeOf = new int[size];
    for (int edge = 0; edge < size - 1; edge++) {
      degree[tree.first[edge]]++;
      degree[tree.second[edge]]++;
      edgeOf[tree.first[edge]] ^= edge;
      edgeOf[tree.second[edge]] ^= edge;
    }
    int[] above = new int[size];
    int[] descendants = new int[size];
    int[] heavy = new int[size];
    Arrays.fill(heavy, -1);
    int[] peeled = new int[size];
    int count = 0;
    for (int start = 1; start < size; start++) {
      for (int node = start; node != 0 && degree[node] == 1; node = above[node]) {
        int edge = edgeOf[node];
        int up = tree.first[edge] ^ tree.second[edge] ^ node;
        above[node] = up;
        degree[node] = 0;
        degree[up]--;
        edgeOf[up] ^= edge;
        descendants[up] += descendants[node] + 1;
        if (heavy[up] < 0 || descendants[node] > descendants[heavy[up]]) {
          heavy[up] = node;
        }
        peeled[count++] = node;
      }
    }
    vertexOf = new int[size];
    nodeAt = new int[size];
    parent = new int[size];
    end = new int[size];
    head = new int[size];
    cost = new double[size];
    // Light children fill their parent's range from its end.
    int[] free = new int[size];
    free[0] = size;
    end[0] = size;
    while (count > 0) {
      int node = peeled[--count];
      int up = above[node];
      boolean continues = heavy[up] == node;
      if (!continues) {
        free[up] -= descendants[node] + 1;
      }
      int vertex = continues ? vertexOf[up] + 1 : free[up];
      vertexOf[node] = vertex;
      nodeAt[vertex] = node;
      parent[vertex] = vertexOf[up];
      end[vertex] = vertex + descendants[node] + 1;
      free[node] = end[vertex];
      head[vertex] = continues ? head[vertex - 1] : vertex;
      cost[vertex] = tree.costs[edgeOf[node]];
    }
  }

  public int size() {
    return parent.length;
  }

  public int vertexOf(int node) {
    return vertexOf[node];
  }

  public int nodeAt(int vertex) {
    return nodeAt[vertex];
  }

  public int parent(int vertex) {
    return parent[vertex];
  }

  /** Whether {@code other} is in the subtree of {@code vertex}. */
  public boolean holds(int vertex, int other) {
    return vertex <= other && other < end[vertex];
  }

  /** The end of the vertex's subtree, exclusive. */
  public int end(int vertex) {
    return end[vertex];
  }

  /** The top of the vertex's heavy path. */
  public int head(int vertex) {
    return head[vertex];
  }

  /** The cost of the edge to the parent; 0 at the root. */
  public double cost(int vertex) {
    return cost[vertex];
  }

  /** Whether a vertex from {@code from} to {@code to}, exclusive, is {@code other} or above it. */
  public boolean hasAncestor(int from, int to, int other) {
    return from <= other && ancestor(Math.min(to - 1, other), other) >= from;
  }

  /** The highest parent of the vertices {@code from} to {@code to}, exclusive. */
  public int highestParent(int from, int to) {
    return Math.min(parent[from], ancestor(from, to - 1));
  }

  /** The lowest common ancestor of {@code earlier <= later}. */
  public int ancestor(int earlier, int later) {
    int vertex = later;
    while (head[vertex] > earlier) {
      vertex = parent[head[vertex]];
    }
    return Math.min(vertex, earlier);
  }
}
