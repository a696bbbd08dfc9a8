package io.minpower.solver.search;

import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds, in near-linear time, every node that cannot drop its top level.
 *
 * <p>Each top level becomes a vertex of its own, between the node and those targets. It is needed
 * exactly if it dominates another vertex, on the paths from a root or on those to it. Dominators
 * are found by the semi-NCA method of Georgiadis, Tarjan and Werneck.
 */
public final class NeededLevels {
  private final int vertices;
  private final int root;

  private final IntList tails = new IntList();
  private final IntList heads = new IntList();

  /** The arcs into nodes that pass nothing on; they are on no path to the root. */
  private final BitSet deadEnds = new BitSet();

  /** A graph's arcs by tail. */
  private static final class Adjacency {
    final int[] start;
    final int[] head;

    Adjacency(int vertices, IntList tails, IntList heads) {
      start = new int[vertices + 1];
      head = new int[tails.size()];
      for (int arc = 0; arc < head.length; arc++) {
        start[tails.get(arc)]++;
      }
      for (int vertex = 0; vertex < vertices; vertex++) {
        start[vertex + 1] += start[vertex];
      }
      for (int arc = 0; arc < head.length; arc++) {
        head[--start[tails.get(arc)]] = heads.get(arc);
      }
    }
  }

  public NeededLevels(int size, int root) {
    vertices = 2 * size;
    this.root = root;
  }

  /** The vertex of a node's top level; the node's own vertex has its number. */
  public int top(int node) {
    return vertices / 2 + node;
  }

  public void add(int tail, int head) {
    tails.add(tail == root ? 0 : tail == 0 ? root : tail);
    heads.add(head == root ? 0 : head == 0 ? root : head);
  }

  /** An arc into a vertex that passes nothing on, and so need not reach the root. */
  public void addDeadEnd(int tail, int head) {
    deadEnds.set(tails.size());
    add(tail, head);
  }

  /** For each node, whether its top level is needed. The vertices must be strongly connected. */
  public boolean[] find() {
    Adjacency out = new Adjacency(vertices, tails, heads);
    Adjacency in = new Adjacency(vertices, heads, tails);
    boolean[] dominates = new boolean[vertices];
    markDominators(out, in, dominates);
    if (!deadEnds.isEmpty()) {
      // Such an arc gives way to one from its head straight to the root.
      deadEnds.stream()
          .forEach(
              arc -> {
                tails.set(arc, heads.get(arc));
                heads.set(arc, 0);
              });
      out = new Adjacency(vertices, tails, heads);
      in = new Adjacency(vertices, heads, tails);
    }
    markDominators(in, out, dominates);
    return Arrays.copyOfRange(dominates, top(0), vertices);
  }

  /** All arrays but {@code number} are indexed by depth-first number. */
  private void markDominators(Adjacency out, Adjacency in, boolean[] dominates) {
    int[] number = new int[vertices];
    int[] vertexAt = new int[vertices];
    int[] parent = new int[vertices];
    depthFirst(out, number, vertexAt, parent);
    int[] ancestor = parent.clone();
    int[] semi = IntStream.range(0, vertices).toArray();
    int[] least = semi.clone();
    IntList chain = new IntList();
    for (int at = vertices - 1; at > 0; at--) {
      for (int arc = in.start[vertexAt[at]]; arc < in.start[vertexAt[at] + 1]; arc++) {
        int before = number[in.head[arc]];
        for (int up = before; up > at && ancestor[up] > at; up = ancestor[up]) {
          chain.add(up);
        }
        while (!chain.isEmpty()) {
          int up = chain.pop();
          least[up] = Math.min(least[up], least[ancestor[up]]);
          ancestor[up] = ancestor[ancestor[up]];
        }
        semi[at] = Math.min(semi[at], least[before]);
      }
      least[at] = semi[at];
    }
    int[] dominator = parent;
    for (int at = 1; at < vertices; at++) {
      while (dominator[at] > semi[at]) {
        dominator[at] = dominator[dominator[at]];
      }
      dominates[vertexAt[dominator[at]]] = true;
    }
  }

  private void depthFirst(Adjacency out, int[] number, int[] vertexAt, int[] parent) {
    Arrays.fill(number, 1, vertices, -1);
    int[] cursor = out.start.clone();
    int count = 1;
    for (int at = 0; count < vertices; ) {
      int vertex = vertexAt[at];
      if (cursor[vertex] == out.start[vertex + 1]) {
        if (at == 0) {
          throw new IllegalStateException("the search has lost connectivity");
        }
        at = parent[at];
        continue;
      }
      int next = out.head[cursor[vertex]++];
      if (number[next] < 0) {
        number[next] = count;
        vertexAt[count] = next;
        parent[count] = at;
        at = count++;
      }
    }
  }
}
