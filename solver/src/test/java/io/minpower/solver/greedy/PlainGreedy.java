package io.minpower.solver.greedy;

import io.minpower.solver.network.Links;
import io.minpower.solver.work.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The plain twin of {@link Greedy}: a lazy queue of centres, each scanned over its whole sorted
 * neighbour list, on a tree by Prim. Quadratic in time and memory; it shares no kernel with Greedy.
 */
public final class PlainGreedy {
  /** The cost of an edge; infinite where there is none. */
  public interface Costs {
    double of(int u, int v);
  }

  private record Entry(double ratio, double radius, int centre, int round) {}

  public final List<Star> stars = new ArrayList<>();
  public final double[] powers;
  private final int size;
  private final Costs costs;
  private final int[][] neighbours;
  private final int[] parent;
  private final int[] depth;
  private final double[] edgeCost;
  private final boolean[] covered;
  private final int[] seen;
  private int stamp;

  public PlainGreedy(int size, Costs costs) {
    this.size = size;
    this.costs = costs;
    powers = new double[size];
    parent = new int[size];
    depth = new int[size];
    edgeCost = new double[size];
    covered = new boolean[size];
    seen = new int[size];
    neighbours = new int[size][];
    Arrays.setAll(neighbours, this::sortedNeighbours);
    prim();
    PriorityQueue<Entry> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Entry::ratio)
                .reversed()
                .thenComparingDouble(Entry::radius)
                .thenComparingInt(Entry::centre));
    IntStream.range(0, size)
        .forEach(centre -> queue.add(scan(centre, Double.POSITIVE_INFINITY, false)));
    while (queue.element().ratio() > 0) {
      Entry first = queue.remove();
      if (first.round() == stars.size()) {
        scan(first.centre(), first.radius(), true);
        powers[first.centre()] = Math.max(powers[first.centre()], first.radius());
        stars.add(new Star(first.centre(), first.radius()));
      }
      queue.add(scan(first.centre(), Double.POSITIVE_INFINITY, false));
    }
  }

  private int[] sortedNeighbours(int node) {
    Links links = new Links();
    for (int other = 0; other < size; other++) {
      if (other != node && Double.isFinite(costs.of(node, other))) {
        links.add(other, costs.of(node, other));
      }
    }
    links.sort();
    return IntStream.range(0, links.size()).map(links::target).toArray();
  }

  private void prim() {
    boolean[] inside = new boolean[size];
    Arrays.fill(edgeCost, Double.POSITIVE_INFINITY);
    for (int added = 0; added >= 0; ) {
      inside[added] = true;
      depth[added] = depth[parent[added]] + 1;
      int next = -1;
      for (int node = 0; node < size; node++) {
        if (inside[node]) {
          continue;
        }
        if (before(costs.of(added, node), added, node, node)) {
          edgeCost[node] = costs.of(added, node);
          parent[node] = added;
        }
        if (next < 0 || before(edgeCost[node], parent[node], node, next)) {
          next = node;
        }
      }
      added = next;
    }
  }

  /** Whether the edge uv comes before the one from {@code rival} to its parent. */
  private boolean before(double cost, int u, int v, int rival) {
    return cost < edgeCost[rival]
        || (cost == edgeCost[rival] && rank(u, v) < rank(rival, parent[rival]));
  }

  private long rank(int u, int v) {
    return (long) Math.min(u, v) * size + Math.max(u, v);
  }

  private Entry scan(int centre, double limit, boolean take) {
    Sum gain = new Sum();
    double ratio = 0;
    double radius = 0;
    int apex = centre;
    seen[centre] = ++stamp;
    for (int member : neighbours[centre]) {
      double cost = costs.of(centre, member);
      if (cost > limit) {
        break;
      }
      for (int node = member; seen[node] != stamp; ) {
        boolean away = depth[node] >= depth[apex];
        int edge = away ? node : apex;
        if (away) {
          seen[node] = stamp;
          node = parent[node];
        } else {
          apex = parent[apex];
          seen[apex] = stamp;
        }
        if (!covered[edge]) {
          gain.add(edgeCost[edge]);
          if (take) {
            covered[edge] = true;
            int tail = away ? edge : parent[edge];
            powers[tail] = Math.max(powers[tail], edgeCost[edge]);
          }
        }
      }
      if (gain.value() / cost > ratio) {
        ratio = gain.value() / cost;
        radius = cost;
      }
    }
    return new Entry(ratio, radius, centre, stars.size());
  }
}
