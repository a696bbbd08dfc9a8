package io.minpower.solver.greedy;

import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import io.minpower.solver.work.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the profile of a band with few nodes in reach, by growing one star over them ring by ring.
 * One thread's scratch space.
 */
final class MemberProfiler {
  private static final int RING_MASK = (1 << Profile.RING_BITS) - 1;

  private final Points points;
  private final KdTree cells;
  private final UncoveredSums sums;
  private final Walk walk;
  private final int mostMembers;
  private final int mostKept;
  private final IntList reached = new IntList();
  private final double[] gaps;

  /** Each node in reach, shifted, plus its ring. */
  private final int[] found;

  private final int[] sorted;

  /** Where each ring's nodes end, once they are sorted; then its edges. */
  private final int[] ends = new int[RING_MASK + 2];

  MemberProfiler(Points points, UncoveredSums sums, Walk walk, Limits limits) {
    this.points = points;
    this.sums = sums;
    this.walk = walk;
    cells = points.cells();
    mostMembers = Math.min(points.size(), limits.members());
    mostKept = limits.keptEdges();
    gaps = new double[mostMembers];
    found = new int[mostMembers];
    sorted = new int[mostMembers];
  }

  /**
   * The profile of a band whose centres lie in the first box of {@code hull}; null if it is too
   * large.
   */
  @Nullable Profile profile(Band band, Boxes hull, Rings rings) {
    reached.clear();
    if (rings.count() > RING_MASK + 1
        || band.to() - band.from() > mostMembers / 2
        || collect(1, hull, band.high() * Metric.SLACK, mostMembers) < 0) {
      return null;
    }
    sort(find(hull, rings), rings.count());
    walk.begin(band.from());
    for (int ring = 0, at = 0; ring < rings.count(); ring++) {
      for (; at < ends[ring]; at++) {
        if (!walk.addTop(sorted[at], mostKept)) {
          return null;
        }
      }
      ends[ring] = walk.edges().size();
    }
    double[] added = new double[rings.count()];
    int[] edges = walk.edges().toArray();
    for (int ring = 0, at = 0; ring < rings.count(); ring++) {
      for (; at < ends[ring]; at++) {
        added[ring] += sums.edge(edges[at]);
        edges[at] = sums.boxOf(edges[at]) << Profile.RING_BITS | ring;
      }
    }
    return new Profile(rings, points.metric(), added, edges);
  }

  /** Lists the cells in reach, of two leaves each; returns the room that their nodes leave. */
  private int collect(int cell, Boxes hull, double reach, int room) {
    if (room < 0 || cells.boxes().gap(cell, hull) > reach) {
      return room;
    }
    if (2 * cell < cells.firstLeaf()) {
      return collect(2 * cell + 1, hull, reach, collect(2 * cell, hull, reach, room));
    }
    reached.add(cell);
    return room - cells.to(cell) + cells.from(cell);
  }

  private int find(Boxes hull, Rings rings) {
    int count = 0;
    for (int i = 0; i < reached.size(); i++) {
      int from = cells.from(reached.get(i));
      int to = cells.to(reached.get(i));
      hull.gaps(points.xyz(), from, to, gaps, 0);
      for (int node = from; node < to; node++) {
        int ring = rings.of(gaps[node - from]);
        found[count] = node << Profile.RING_BITS | ring;
        count += (ring - rings.count()) >>> 31;
      }
    }
    return count;
  }

  private void sort(int count, int rings) {
    Arrays.fill(ends, 0, rings + 1, 0);
    for (int i = 0; i < count; i++) {
      ends[(found[i] & RING_MASK) + 1]++;
    }
    for (int ring = 1; ring < rings; ring++) {
      ends[ring] += ends[ring - 1];
    }
    for (int i = 0; i < count; i++) {
      sorted[ends[found[i] & RING_MASK]++] = walk.top(found[i] >>> Profile.RING_BITS);
    }
  }
}
