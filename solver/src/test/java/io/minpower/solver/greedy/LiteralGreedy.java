package io.minpower.solver.greedy;

import io.minpower.solver.Sample;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** The paper's Greedy as it is printed, on Kruskal's tree, with exact sums. For small instances. */
final class LiteralGreedy {
  final List<Star> stars = new ArrayList<>();

  /** The paper's M. */
  final boolean[][] arcs;

  private final Sample sample;
  private final int size;
  private final boolean[][] tree;

  /** For each root, each node's neighbour towards it in the tree. */
  private final int[][] towards;

  LiteralGreedy(Sample sample) {
    this.sample = sample;
    size = sample.size();
    tree = kruskal(sample.cost());
    arcs = Arrays.stream(tree).map(boolean[]::clone).toArray(boolean[][]::new);
    towards = new int[size][size];
    for (int root = 0; root < size; root++) {
      orient(root, root, root);
    }
  }

  static boolean[][] kruskal(double[][] cost) {
    int size = cost.length;
    List<int[]> edges = new ArrayList<>();
    for (int u = 0; u < size; u++) {
      for (int v = u + 1; v < size; v++) {
        edges.add(new int[] {u, v});
      }
    }
    // The sort is stable, and the list is in the order (lower index, higher index).
    edges.sort(Comparator.comparingDouble(edge -> cost[edge[0]][edge[1]]));
    int[] component = IntStream.range(0, size).toArray();
    boolean[][] tree = new boolean[size][size];
    for (int[] edge : edges) {
      int a = component[edge[0]];
      int b = component[edge[1]];
      if (a != b) {
        tree[edge[0]][edge[1]] = true;
        tree[edge[1]][edge[0]] = true;
        Arrays.setAll(component, node -> component[node] == a ? b : component[node]);
      }
    }
    return tree;
  }

  private void orient(int root, int node, int from) {
    towards[root][node] = from;
    for (int next = 0; next < size; next++) {
      if (tree[node][next] && next != from) {
        orient(root, next, node);
      }
    }
  }

  /** The heads of the arcs of the paper's I(S). */
  private Set<Integer> uncovered(int centre, double radius) {
    Set<Integer> heads = new HashSet<>();
    for (int member = 0; member < size; member++) {
      if (sample.cost()[centre][member] <= radius) {
        for (int node = member; node != centre; node = towards[centre][node]) {
          if (isUncovered(node, towards[centre][node])) {
            heads.add(node);
          }
        }
      }
    }
    return heads;
  }

  private boolean isUncovered(int u, int v) {
    return arcs[u][v] && arcs[v][u];
  }

  /** Takes the best star; false if none has a positive gain. */
  boolean step() {
    Star best = null;
    double bestRatio = 0;
    for (int centre = 0; centre < size; centre++) {
      for (double radius : sample.radii(centre)) {
        BigDecimal gain = BigDecimal.ZERO;
        for (int head : uncovered(centre, radius)) {
          gain = gain.add(new BigDecimal(sample.cost()[head][towards[centre][head]]));
        }
        double ratio = gain.doubleValue() / radius;
        if (gain.signum() > 0
            && (ratio > bestRatio || (ratio == bestRatio && radius < best.radius()))) {
          best = new Star(centre, radius);
          bestRatio = ratio;
        }
      }
    }
    if (best != null) {
      for (int head : uncovered(best.centre(), best.radius())) {
        arcs[towards[best.centre()][head]][head] = false;
      }
      stars.add(best);
    }
    return best != null;
  }

  double[] powers() {
    double[] power = new double[size];
    stars.forEach(star -> power[star.centre()] = Math.max(power[star.centre()], star.radius()));
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < size; v++) {
        power[u] = arcs[u][v] ? Math.max(power[u], sample.cost()[u][v]) : power[u];
      }
    }
    return power;
  }

  /** The nodes joined to this one by covered tree edges: its T_i in the proof of Lemma 3. */
  Set<Integer> coveredComponent(int start) {
    return closure(start, (u, v) -> tree[u][v] && !isUncovered(u, v));
  }

  Set<Integer> closure(int start, BiPredicate<Integer, Integer> arc) {
    Set<Integer> found = new HashSet<>(Set.of(start));
    Deque<Integer> open = new ArrayDeque<>(found);
    while (!open.isEmpty()) {
      int u = open.pop();
      IntStream.range(0, size).filter(v -> arc.test(u, v) && found.add(v)).forEach(open::push);
    }
    return found;
  }
}
