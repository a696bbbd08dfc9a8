package io.minpower.bench;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Instance;
import io.minpower.solver.Node;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What the algorithms certify for unequal nodes with gateways and clients. */
final class DemandBenchmarks {
  private static final Radio CC2420 = Radio.of(2400, -95, -25, -15, -10, -7, -5, -3, -1, 0);
  private static final Radio AT86RF231 =
      Radio.of(2400, -101, -17, -12, -9, -7, -5, -4, -3, -2, -1, 0, 0.7, 1.3, 1.8, 2.3, 2.8, 3);
  private static final int NODES_PER_GATEWAY = 100;

  /** The side of the square that a node has to itself. */
  private static final double METRES = 7;

  private DemandBenchmarks() {}

  /** Points, and the options that describe their nodes. */
  record Site(Instance points, Options options) {}

  private static Timed solve(int size, Options options) {
    Site site = site(size, options);
    return Timed.solve(site.points, site.options);
  }

  /** Two radios, gains of 0 to 5 dBi, and three nodes in ten clients. */
  static Site site(int size, Options options) {
    SplittableRandom random = new SplittableRandom(2);
    Instance points =
        Instance.points(2, random.doubles(2L * size, 0, METRES * Math.sqrt(size)).toArray());
    List<Node> nodes =
        IntStream.range(0, size)
            .mapToObj(
                node ->
                    Node.PLAIN
                        .withRadio(random.nextInt(4) == 0 ? AT86RF231 : CC2420)
                        .withAntennaGain(random.nextDouble(5))
                        .withGateway(node % NODES_PER_GATEWAY == 0)
                        .withRelay(random.nextInt(10) >= 3))
            .toList();
    return new Site(
        points,
        options.withRadio(CC2420).withKappa(3.3).withNodes(nodes).withThreads(Measure.CORES));
  }

  static void heap() throws InterruptedException {
    for (Connectivity connectivity : Connectivity.values()) {
      for (Algorithm algorithm : List.of(Algorithm.IMPROVED, Algorithm.EXACT)) {
        Site site =
            site(
                20_000, Options.defaults().withConnectivity(connectivity).withAlgorithm(algorithm));
        MemoryBenchmarks.heap("unequal", site.options, 0, site::points);
      }
    }
  }

  static void run() {
    for (Connectivity connectivity : Connectivity.values()) {
      Options options = Options.defaults().withConnectivity(connectivity);
      for (int size : new int[] {1000, 10_000, 100_000}) {
        Measure.print("%s, improved, %,d nodes: %s", connectivity, size, solve(size, options));
      }
      Measure.print(
          "%s, exact, 10,000 nodes: %s",
          connectivity, solve(10_000, options.withAlgorithm(Algorithm.EXACT).withTimeLimit(120)));
    }
  }
}
