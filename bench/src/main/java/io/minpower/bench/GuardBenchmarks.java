package io.minpower.bench;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Instance;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import io.minpower.solver.Survive;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** What the algorithms certify under a hop limit or the failure of a node, on uniform points. */
final class GuardBenchmarks {
  private static final int SMALL = 1000;
  private static final int LARGE = 10_000;
  private static final int GATEWAYS = 10;
  private static final int HOPS = 8;
  private static final int[] SEEDS = {11, 12, 13};

  private GuardBenchmarks() {}

  private static double[] places(int size, int seed) {
    return new SplittableRandom(seed).doubles(2L * size).toArray();
  }

  private static Timed solve(int size, int seed, Options options) {
    return Timed.solve(Instance.points(2, places(size, seed)), options);
  }

  private static Options improved(Connectivity connectivity) {
    return Options.defaults()
        .withConnectivity(connectivity)
        .withAlgorithm(Algorithm.IMPROVED)
        .withThreads(Measure.CORES);
  }

  private static Options withinHops(Connectivity connectivity, int size) {
    return improved(connectivity)
        .withMaxHops(HOPS)
        .withNodes(
            IntStream.range(0, size)
                .mapToObj(node -> Node.PLAIN.withGateway(node < GATEWAYS))
                .toList());
  }

  static void survive() {
    for (Connectivity connectivity : Connectivity.values()) {
      Options options = improved(connectivity).withSurvive(Survive.NODE);
      // Java compiles both searches first.
      solve(SMALL, 0, options);
      solve(SMALL, 0, improved(connectivity));
      Timed small = solve(SMALL, SEEDS[0], options);
      Timed exact =
          solve(SMALL, SEEDS[0], options.withAlgorithm(Algorithm.EXACT).withTimeLimit(120));
      Measure.print(
          "%s, exact: %s; improved is %.2f%% above it",
          connectivity,
          exact,
          100 * (small.solution().totalPower() / exact.solution().totalPower() - 1));
      for (int seed : SEEDS) {
        Measure.print(
            "%s, improved: %s; without the demand %s",
            connectivity, solve(SMALL, seed, options), solve(SMALL, seed, improved(connectivity)));
      }
      Measure.print(
          "%s, improved, %,d nodes: %s", connectivity, LARGE, solve(LARGE, SEEDS[0], options));
    }
  }

  static void hops() {
    for (Connectivity connectivity : Connectivity.values()) {
      Options options = withinHops(connectivity, SMALL);
      for (int seed : SEEDS) {
        Timed improved = solve(SMALL, seed, options);
        Measure.print(
            "%s, improved: %s, %.3f of the baseline's power",
            connectivity,
            improved,
            improved.solution().totalPower() / baseline(places(SMALL, seed), options));
      }
      Measure.print(
          "%s, improved, %,d nodes: %s",
          connectivity, LARGE, solve(LARGE, SEEDS[0], withinHops(connectivity, LARGE)));
    }
  }

  static void heap() throws InterruptedException {
    for (Connectivity connectivity : Connectivity.values()) {
      for (int size : new int[] {SMALL, LARGE}) {
        Instance points = Instance.points(2, places(size, SEEDS[0]));
        MemoryBenchmarks.heap(
            "survive", improved(connectivity).withSurvive(Survive.NODE), 0, () -> points);
        MemoryBenchmarks.heap("hops", withinHops(connectivity, size), 0, () -> points);
      }
    }
  }

  /** The lowest common level that serves, and then each node lowered in turn. */
  private static double baseline(double[] places, Options options) {
    Instance points = Instance.points(2, places);
    double[][] costs =
        IntStream.range(0, points.size())
            .mapToObj(node -> costsFrom(places, node))
            .toArray(double[][]::new);
    double[] powers = new double[points.size()];
    double common =
        least(
            Arrays.stream(costs).flatMapToDouble(Arrays::stream).sorted().toArray(),
            level -> {
              Arrays.fill(powers, level);
              return Solver.breach(points, options, powers).isEmpty();
            });
    Arrays.fill(powers, common);
    for (int index = 0; index < powers.length; index++) {
      int node = index;
      powers[node] =
          least(
              Arrays.stream(costs[node]).filter(cost -> cost <= common).sorted().toArray(),
              level -> {
                powers[node] = level;
                return Solver.breach(points, options, powers).isEmpty();
              });
    }
    return Arrays.stream(powers).sum();
  }

  private static double[] costsFrom(double[] places, int node) {
    return IntStream.range(0, places.length / 2)
        .mapToDouble(
            other -> {
              double east = places[2 * node] - places[2 * other];
              double north = places[2 * node + 1] - places[2 * other + 1];
              return east * east + north * north;
            })
        .toArray();
  }

  /** Of rising levels, of which the last serves. */
  private static double least(double[] levels, DoublePredicate serves) {
    int high = levels.length - 1;
    for (int low = 0; low < high; ) {
      int middle = (low + high) >>> 1;
      if (serves.test(levels[middle])) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return levels[high];
  }
}
