package io.minpower.bench;

import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The gap that {@code exact} certifies in a given time, on all cores. */
final class GapBenchmarks {
  private static final Options EXACT =
      Options.defaults().withAlgorithm(Algorithm.EXACT).withThreads(Measure.CORES);

  private GapBenchmarks() {}

  private static void show(String family, int size, Options options) {
    Measure.print(
        "%,d %s nodes: %s",
        size, family, Timed.solve(Instances.unseen(family, size).generate(0).instance(), options));
  }

  static void medium(Instances instances) throws IOException {
    Options options = EXACT.withTimeLimit(120);
    instances
        .named("fl3795")
        .ifPresent(
            points ->
                Measure.print(
                    "fl3795: exact %s; improved %s",
                    Timed.solve(points.instance(), options),
                    Timed.solve(points.instance(), options.withAlgorithm(Algorithm.IMPROVED))));
    show("uniform", 10_000, options);
    show("mixed", 10_000, options);
  }

  /** Each node is joined to the next in its row and column, at a random cost. */
  static Instance grid(int side) {
    int[] from = IntStream.range(0, 2 * side * side).map(edge -> edge / 2).toArray();
    int[] to =
        IntStream.range(0, from.length)
            .map(
                edge ->
                    edge % 2 == 0
                        ? (from[edge] + side) % (side * side)
                        : from[edge] / side * side + (from[edge] + 1) % side)
            .toArray();
    return Instance.graph(
        side * side, from, to, new SplittableRandom(2).doubles(from.length).toArray());
  }

  static void large() throws IOException {
    show("uniform", 100_000, EXACT.withTimeLimit(600));
    Measure.print("the process at its largest: %s", Measure.process("VmHWM"));
  }

  static void others() {
    Instance points = RadioBenchmarks.metres("uniform", 10_000);
    for (String radio : List.of("cc2420 radiated 3", "sx1262 current 10")) {
      Measure.print(
          "10,000 nodes, %s dB to spare: %s",
          radio,
          Timed.solve(
              points,
              RadioBenchmarks.options(points, radio)
                  .withAlgorithm(Algorithm.EXACT)
                  .withTimeLimit(20)));
    }
    Measure.print(
        "a grid graph of 10,000 nodes: %s", Timed.solve(grid(100), EXACT.withTimeLimit(20)));
  }
}
