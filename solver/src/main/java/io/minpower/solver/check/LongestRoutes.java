package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The most links that a demand's shortest route needs, where that is above a limit. Every demand
 * must be served.
 */
public final class LongestRoutes {
  /**
   * So many searches look for a middle, through which most pairs have a route that is short enough.
   */
  private static final int MIDDLES = 12;

  /** After so many searches, it pays to list the links of up to so many nodes as bits. */
  private static final int SEARCHES_BEFORE_BITS = 60;

  private static final int MOST_AS_BITS = 10_000;

  private final Reachability links;

  private final Demands demands;
  private final int limit;
  private final Deadline deadline;
  private final BitSet ends = new BitSet();
  private final BitSet over = new BitSet();
  private final Map<Reachability.Way, LinkBits> bits = new EnumMap<>(Reachability.Way.class);

  /** Bounds on each node's longest route: from it, to it, and from below. */
  private final int[] atMost;

  private final int[] atMostIn;
  private final int[] atLeast;
  private int searches;
  private int hops;
  private Reachability.@Nullable Gap pair;

  /** Unless the {@code worst} is wanted, it ends at any route that is above the limit. */
  public LongestRoutes(
      Reachability links, Demands demands, int limit, boolean worst, Deadline deadline) {

    this.links = links;

    this.demands = demands;
    this.limit = limit;
    this.deadline = deadline;
    hops = limit;
    atLeast = new int[links.size()];
    atMost = atLeast.clone();
    Arrays.fill(atMost, demands.hasGateways() ? 0 : Integer.MAX_VALUE);
    atMostIn = atMost.clone();
    if (demands.hasGateways()) {
      int[] in = search(false, demands.gateways());
      int[] out = search(true, demands.gateways());
      Arrays.setAll(atLeast, node -> Math.max(in[node], out[node]));
    } else {
      tryAllPairs(worst);
    }
  }

  /** Returns each node's links from the origins, or to them, and notes the longest. */
  private int[] search(boolean outwards, int... origins) {
    deadline.check();
    Reachability.Way way = Reachability.Way.of(demands, outwards);
    int[] found =
        (++searches > SEARCHES_BEFORE_BITS && links.size() <= MOST_AS_BITS)
            ? bits.computeIfAbsent(way, unused -> new LinkBits(links, way, deadline))
                .search(origins[0], demands)
            : links.search(way, origins, demands, true);
    int origin = origins[0];
    for (int node = 0; node < found.length; node++) {
      if (--found[node] > hops) {
        hops = found[node];
        ends.clear();
        pair = outwards ? new Reachability.Gap(origin, node) : new Reachability.Gap(node, origin);
      }
      if (found[node] > limit) {
        mark(over, origin, node);
        if (found[node] == hops) {
          mark(ends, origin, node);
        }
      }
    }
    return found;
  }

  private void mark(BitSet nodes, int origin, int node) {
    nodes.set(node);
    nodes.set(origin, !demands.hasGateways());
  }

  /**
   * A node is passed over if its way to some relay, and that relay's to the farthest, are together
   * short enough.
   */
  private void tryAllPairs(boolean worst) {
    for (int round = 0, next = 0; next < atMost.length && (worst || pair == null); round++) {
      // The farthest nodes and the likeliest middles take turns.
      searchBothWays(
          round >= 2 * MIDDLES
              ? next
              : extreme(round % 2 == 0 ? atMost : atLeast, round % 2 == 0).orElse(next));
      while (next < atMost.length && atMost[next] < hops + (pair == null ? 1 : 0)) {
        next++;
      }
    }
  }

  private void searchBothWays(int origin) {
    int[] out = search(true, origin);
    int[] in = demands.areTwoWay() ? out : search(false, origin);
    int farthest = Arrays.stream(out).max().orElseThrow();
    int farthestIn = Arrays.stream(in).max().orElseThrow();
    boolean relays = demands.relays(origin);
    for (int node = 0; node < in.length; node++) {
      atLeast[node] = Math.max(atLeast[node], Math.max(in[node], out[node]));
      if (relays) {
        atMost[node] = Math.min(atMost[node], in[node] + farthest);
        atMostIn[node] = Math.min(atMostIn[node], farthestIn + out[node]);
      }
    }
    atLeast[origin] = Math.max(farthest, farthestIn);
    atMost[origin] = 0;
    atMostIn[origin] = 0;
  }

  private Optional<Integer> extreme(int[] values, boolean highest) {
    return IntStream.range(0, values.length)
        .filter(node -> atMost[node] > 0 && demands.relays(node))
        .boxed()
        .min(Comparator.comparingInt(node -> highest ? -values[node] : values[node]));
  }

  /** The ends of one such route; a gateway stands for all. Empty if none is above the limit. */
  public Optional<Reachability.Gap> pair() {
    return Optional.ofNullable(pair);
  }

  public int hops() {
    return hops;
  }

  /** The nodes at the ends of such routes, gateways aside, rising. */
  public int[] ends() {
    return ends.stream().toArray();
  }

  /** The same for all routes that are above the limit. */
  public int[] overLimit() {
    for (int node = 0; node < atMost.length; node++) {
      if (!over.get(node) && Math.max(atMost[node], atMostIn[node]) > limit) {
        searchBothWays(node);
      }
    }
    return over.stream().toArray();
  }

  /**
   * For each node that is over the limit, the links of its longest route; for any other, no more
   * than the limit.
   */
  public int[] ofEachNode() {
    for (int node = 0; node < atMost.length; node++) {
      if (Math.max(atMost[node], atMostIn[node]) > Math.max(limit, atLeast[node])) {
        searchBothWays(node);
      }
    }
    return atLeast.clone();
  }
}
