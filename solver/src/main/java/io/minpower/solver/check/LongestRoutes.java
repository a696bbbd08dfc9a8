package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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

  private final Reachability links;
  private final List<Reachability.Way> ways;
  private final Demands demands;
  private final BitSet ends = new BitSet();
  private int hops;
  private Reachability.@Nullable Gap pair;

  public LongestRoutes(
      Reachability links, List<Reachability.Way> ways, Demands demands, Deadline deadline) {
    this.links = links;
    this.ways = ways;
    this.demands = demands;
    hops = demands.maxHops();
    if (demands.hasGateways()) {
      int[] gateways = demands.gateways();
      note(gateways[0], search(true, gateways), true);
      note(gateways[0], search(false, gateways), false);
    } else {
      tryAllPairs(deadline);
    }
  }

  private int[] search(boolean outwards, int... origins) {
    int[] found = links.search(ways.get(outwards ? 0 : ways.size() - 1), origins, demands, true);
    Arrays.setAll(found, node -> found[node] - 1);
    return found;
  }

  private void note(int origin, int[] found, boolean outwards) {
    for (int node = 0; node < found.length; node++) {
      if (found[node] > hops) {
        hops = found[node];
        ends.clear();
        pair = outwards ? new Reachability.Gap(origin, node) : new Reachability.Gap(node, origin);
      }
      if (found[node] == hops && pair != null) {
        ends.set(node);
        ends.set(origin, ends.get(origin) || !demands.hasGateways());
      }
    }
  }

  /**
   * A node is passed over if its way to some relay, and that relay's to the farthest, are together
   * short enough.
   */
  private void tryAllPairs(Deadline deadline) {
    int[] atMost = new int[links.size()];
    int[] atLeast = new int[atMost.length];
    Arrays.fill(atMost, Integer.MAX_VALUE);
    for (int round = 0, next = 0; next < atMost.length; round++) {
      deadline.check();
      // The farthest nodes and the likeliest middles take turns.
      int origin =
          round >= 2 * MIDDLES
              ? next
              : extreme(round % 2 == 0 ? atMost : atLeast, atMost, round % 2 == 0).orElse(next);
      int[] out = search(true, origin);
      note(origin, out, true);
      int farthest = Arrays.stream(out).max().orElseThrow();
      int[] in = ways.size() == 1 ? out : search(false, origin);
      for (int node = 0; node < in.length; node++) {
        atLeast[node] = Math.max(atLeast[node], Math.max(in[node], out[node]));
        atMost[node] =
            demands.relays(origin) ? Math.min(atMost[node], in[node] + farthest) : atMost[node];
      }
      atMost[origin] = 0;
      while (next < atMost.length && atMost[next] < hops + (pair == null ? 1 : 0)) {
        next++;
      }
    }
  }

  private Optional<Integer> extreme(int[] values, int[] atMost, boolean highest) {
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
}
