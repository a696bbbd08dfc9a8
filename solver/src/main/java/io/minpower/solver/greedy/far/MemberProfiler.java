package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.greedy.cover.UncoveredSums;
import io.minpower.solver.network.Boxes;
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
  /** A cell of no more nodes is read whole. No leaf has more. */
  private static final int FEW = 24;

  /**
   * Beside a core, a pass along the tree is mostly wasted, so this way serves so many times the
   * members.
   */
  private static final int BESIDE_CORE = 10;

  private final Points points;
  private final NodesOutsideCore nodes;
  private final Cover cover;
  private final UncoveredSums sums;
  private final GrowingStar walk;
  private final int mostMembers;
  private final int mostKept;
  private final IntList reached = new IntList();
  private final double[] gaps;

  /** Each node in reach, shifted, plus its ring. */
  private final int[] found;

  private final int[] sorted;

  /** Where each ring's nodes end, once they are sorted; then its edges. */
  private final int[] ends = new int[Rings.MOST + 2];

  MemberProfiler(
      Points points, NodesOutsideCore nodes, Cover cover, GrowingStar walk, Thresholds limits) {
    this.points = points;
    this.nodes = nodes;
    this.cover = cover;
    this.walk = walk;
    sums = cover.sums;
    mostMembers = limits.members();
    int room = Math.min(points.size(), BESIDE_CORE * mostMembers);
    mostKept = limits.keptEdges();
    gaps = new double[FEW];
    found = new int[room];
    sorted = new int[room];
  }

  /**
   * The profile of a band whose centres lie in the first box of {@code hull}; null if it is too
   * large.
   */
  @Nullable Profile profile(Band band, Boxes hull, Rings rings) {
    reached.clear();
    if (!rings.packWith(sums.boxOf(points.size() - 1))
        || (!nodes.hasCore() && band.to() - band.from() > mostMembers / 2)
        || collect(
                1, hull, band.high() * Metric.SLACK, nodes.hasCore() ? found.length : mostMembers)
            < 0) {
      return null;
    }
    int bits = rings.bits();
    sort(find(hull, rings), rings.count(), bits);
    int coreRing = nodes.coreRing(hull, rings);
    walk.begin(band.from());
    for (int ring = 0, at = 0; ring < rings.count(); ring++) {
      if (ring == coreRing && !walk.add(nodes.core(), mostKept)) {
        return null;
      }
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
        edges[at] = sums.boxOf(edges[at]) << bits | ring;
      }
    }
    return new Profile(rings, points.metric(), added, edges);
  }

  /** Lists the cells in reach; returns the room that their nodes leave. */
  private int collect(int cell, Boxes hull, double reach, int room) {
    if (room < 0 || nodes.boxes().gap(cell, hull) > reach) {
      return room;
    }
    if (nodes.to(cell) - nodes.from(cell) > FEW) {
      return collect(2 * cell + 1, hull, reach, collect(2 * cell, hull, reach, room));
    }
    reached.add(cell);
    return room - nodes.to(cell) + nodes.from(cell);
  }

  private int find(Boxes hull, Rings rings) {
    int bits = rings.bits();
    int count = 0;
    for (int i = 0; i < reached.size(); i++) {
      int from = nodes.from(reached.get(i));
      int to = nodes.to(reached.get(i));
      hull.gaps(nodes.xyz(), from, to, gaps, 0);
      for (int node = from; node < to; node++) {
        int ring = rings.of(gaps[node - from]);
        found[count] = node << bits | ring;
        count += (ring - rings.count()) >>> 31;
      }
    }
    return count;
  }

  private void sort(int count, int rings, int bits) {
    int mask = (1 << bits) - 1;
    Arrays.fill(ends, 0, rings + 1, 0);
    for (int i = 0; i < count; i++) {
      ends[(found[i] & mask) + 1]++;
    }
    for (int ring = 1; ring < rings; ring++) {
      ends[ring] += ends[ring - 1];
    }
    for (int i = 0; i < count; i++) {
      sorted[ends[found[i] & mask]++] = cover.top(nodes.vertex(found[i] >>> bits));
    }
  }
}
