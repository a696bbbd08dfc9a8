package io.minpower.solver.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.Connectivity;
import io.minpower.solver.Coverage;
import io.minpower.solver.Instance;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Routes;
import io.minpower.solver.demand.Demands;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RoutesTest {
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
      Demands demands = roles(gateways, clients);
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
      Routes routes = routes(reached, demands, mutual, false);
      assertThat(routes.weakPoints()).as("seed %d", seed).isEqualTo(expected);
      assertThat(routes.oneWayLinks()).isEqualTo(oneWay);
      assertThat(routes.longest().orElseThrow().hops()).as("seed %d", seed).isEqualTo(longest);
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
    Routes routes = routes(reached, roles(new BitSet(), new BitSet()), true, true);
    assertThat(routes.weakPoints()).containsExactly(1, 3, 5);
    Routes.Route longest = routes.longest().orElseThrow();
    assertThat(List.of(longest.from(), longest.to())).containsExactlyInAnyOrder(4, 6);
    assertThat(longest.hops()).isEqualTo(3);
  }

  private static Routes routes(int[][] reached, Demands demands, boolean mutual, boolean islands) {
    int size = reached.length;
    int[] heads = Stream.of(reached).flatMapToInt(IntStream::of).toArray();
    int[] tails =
        IntStream.range(0, size).flatMap(u -> IntStream.of(reached[u]).map(v -> u)).toArray();
    Options options =
        Options.defaults()
            .withDirected(!islands)
            .withPerIsland(islands)
            .withConnectivity(mutual ? Connectivity.SYMMETRIC : Connectivity.STRONG)
            .withNodes(
                IntStream.range(0, size)
                    .mapToObj(
                        u ->
                            Node.PLAIN
                                .withGateway(demands.isGateway(u))
                                .withRelay(demands.relays(u)))
                    .toList());
    return new Coverage(
            Instance.graph(size, tails, heads, new double[heads.length]), options, new double[size])
        .routes()
        .orElseThrow();
  }

  /** So many points fill several regions, and the routes of all pairs are followed as bits. */
  @Test
  void amongPointsTheyAreThoseOfTheDefinitionsToo() {
    int weak = 0;
    int tried = 0;
    for (int seed = 0; tried < 16; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int size = 90;
      // On a ring no node is a middle.
      double[] turns = random.doubles(size, 0, 2 * Math.PI).toArray();
      double[] xy =
          DoubleStream.of(turns).flatMap(a -> DoubleStream.of(Math.cos(a), Math.sin(a))).toArray();
      double[] powers = random.doubles(size, 0.03, 0.2).toArray();
      boolean mutual = tried % 2 == 0;
      BitSet clients = new BitSet();
      random.ints(tried % 3 * 8L, 0, size).forEach(clients::set);
      Demands demands = roles(new BitSet(), clients);
      boolean[][] links = new boolean[size][size];
      for (int pair = 0; pair < size * size; pair++) {
        int u = pair / size;
        int v = pair % size;
        double span =
            Math.pow(xy[2 * u] - xy[2 * v], 2) + Math.pow(xy[2 * u + 1] - xy[2 * v + 1], 2);
        links[u][v] = span <= powers[u] && (!mutual || span <= powers[v]);
      }
      int longest = longest(links, demands, -1);
      if (longest < FAR) {
        Options options =
            Options.defaults()
                .withConnectivity(mutual ? Connectivity.SYMMETRIC : Connectivity.STRONG)
                .withNodes(
                    IntStream.range(0, size)
                        .mapToObj(u -> Node.PLAIN.withRelay(demands.relays(u)))
                        .toList());
        Routes routes =
            new Coverage(Instance.points(2, xy), options, powers).routes().orElseThrow();
        assertThat(routes.longest().orElseThrow().hops()).isEqualTo(longest);
        assertThat(routes.weakPoints())
            .isEqualTo(
                IntStream.range(0, size).filter(u -> longest(links, demands, u) >= FAR).toArray());
        weak += routes.weakPoints().length;
        tried++;
      }
    }
    assertThat(weak).isGreaterThan(20);
  }

  @Test
  void aNetworkOfTooManyLinksToListHasItsWeakPoints() {
    // Two crowds of 20,000, and between them one node that both reach.
    double[] line =
        IntStream.range(0, 40_001)
            .mapToDouble(node -> node == 7 ? 10 : node % 2 * 19 + node * 1e-5)
            .toArray();
    double[] powers = DoubleStream.generate(() -> 110).limit(line.length).toArray();
    assertThat(
            new Coverage(Instance.points(1, line), Options.defaults(), powers)
                .routes()
                .orElseThrow()
                .weakPoints())
        .containsExactly(7);
  }

  private static Demands roles(BitSet gateways, BitSet clients) {
    return new Demands(gateways, clients, false, Demands.ANY_HOPS, false);
  }
}
