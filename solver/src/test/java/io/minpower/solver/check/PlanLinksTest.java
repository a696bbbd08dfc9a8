package io.minpower.solver.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.demand.Demands;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanLinksTest {
  private static final int FAR = 1000;

  /** All shortest routes through the relays but one, by Floyd and Warshall. */
  private static int[][] hops(boolean[][] links, Demands demands, int lost) {
    int size = links.length;
    int[][] hops = new int[size][size];
    for (int pair = 0; pair < size * size; pair++) {
      int u = pair / size;
      int v = pair % size;
      hops[u][v] = u == v ? 0 : (links[u][v] && u != lost && v != lost) ? 1 : FAR;
    }
    for (int via = 0; via < size; via++) {
      for (int pair = 0; demands.relays(via) && pair < size * size; pair++) {
        int[] row = hops[pair / size];
        row[pair % size] = Math.min(row[pair % size], row[via] + hops[via][pair % size]);
      }
    }
    return hops;
  }

  /** The most links that a demand among the others needs. */
  private static int longest(boolean[][] links, Demands demands, int lost) {
    int[][] hops = hops(links, demands, lost);
    int[] others = IntStream.range(0, links.length).filter(node -> node != lost).toArray();
    int[] gateways = demands.gateways();
    return IntStream.of(others)
        .map(
            u ->
                gateways.length == 0
                    ? IntStream.of(others).map(v -> hops[u][v]).max().orElseThrow()
                    : Math.max(
                        IntStream.of(gateways).map(g -> hops[u][g]).min().orElseThrow(),
                        IntStream.of(gateways).map(g -> hops[g][u]).min().orElseThrow()))
        .max()
        .orElse(0);
  }

  @Test
  void weakPointsAndRoutesAreThoseOfTheDefinitions() {
    int weak = 0;
    Set<String> mixes = new HashSet<>();
    for (int seed = 0; seed < 6000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = random.nextInt(1, seed % 2 == 0 ? 6 : 18);
      boolean mutual = random.nextBoolean();
      double density = random.nextDouble(mutual ? 0.4 : 0.15, 1) * (size > 8 ? 0.6 : 1);
      int[][] reached =
          IntStream.range(0, size)
              .mapToObj(
                  u ->
                      IntStream.range(0, size)
                          .filter(v -> v != u && random.nextDouble() < density)
                          .toArray())
              .toArray(int[][]::new);
      BitSet gateways = new BitSet();
      BitSet clients = new BitSet();
      random.ints(random.nextInt(3), 0, size).forEach(gateways::set);
      random.ints((long) size * random.nextInt(3) / 2, 0, size).forEach(clients::set);
      Demands demands = new Demands(gateways, clients);
      boolean[][] links = new boolean[size][size];
      long oneWay = 0;
      for (int u = 0; u < size; u++) {
        for (int v : reached[u]) {
          boolean answered = Arrays.binarySearch(reached[v], u) >= 0;
          links[u][v] = answered || !mutual;
          oneWay += answered ? 0 : 1;
        }
      }
      int longest = longest(links, demands, -1);
      if (longest >= FAR) {
        continue;
      }
      int[] expected =
          IntStream.range(0, size).filter(lost -> longest(links, demands, lost) >= FAR).toArray();
      for (PlanLinks plan :
          List.of(
              PlanLinks.of(size, node -> reached[node], mutual, demands).orElseThrow(),
              PlanLinks.listed(size, node -> reached[node], mutual, demands).orElseThrow())) {
        assertThat(plan.weakPoints()).as("seed %d", seed).isEqualTo(expected);
        assertThat(plan.oneWayLinks()).isEqualTo(oneWay);
        assertThat(plan.longestRoute().map(route -> route[2]).orElse(longest))
            .as("seed %d", seed)
            .isEqualTo(longest);
      }
      weak += expected.length;
      mixes.add(
          mutual
              + " "
              + gateways.isEmpty()
              + Math.min(2, IntStream.range(0, size).filter(demands::relays).count())
              + (expected.length > 0));
    }
    assertThat(weak).isGreaterThan(1000);
    assertThat(mixes).hasSize(18);
  }

  @Test
  void eachIslandCountsByItself() {
    // 0 - 1 - 2, and 4 - 3 - 5 - 6, and 7 alone.
    int[][] reached = {{1}, {0, 2}, {1}, {4, 5}, {3}, {3, 6}, {5}, {}};
    PlanLinks plan = PlanLinks.of(8, node -> reached[node], true, Demands.ALL_PAIRS).orElseThrow();
    assertThat(plan.weakPoints()).containsExactly(1, 3, 5);
    assertThat(plan.longestRoute().orElseThrow()).containsExactly(4, 6, 3);
  }
}
