package io.minpower.bench;

import io.minpower.job.input.ReaderSettings;
import io.minpower.job.model.NetworkData;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.SideFiles;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import io.minpower.solver.UnsolvableException;
import java.util.List;
import java.util.stream.IntStream;

/** Radios. */
final class RadioBenchmarks {

  private static final int SIZE = 100_000;

  private RadioBenchmarks() {}

  /** The margin is set so that the highest level has so many dB more than the network needs. */
  static void greedy() {
    for (String family : List.of("uniform", "clustered")) {
      Instance points = metres(family, SIZE);
      Options plain = Options.defaults().withKappa(3).withThreads(Measure.CORES);
      for (String radio :
          List.of(
              "cc2420 radiated 3",
              "cc2420 radiated 15",
              "cc2420 current 3",
              "cc2420 current 15",
              "sx1262 radiated 10",
              "sx1262 current 10")) {
        Options options = options(points, radio);
        double[] seconds =
            Measure.medians(
                3, () -> Solver.solve(points, plain), () -> Solver.solve(points, options));
        Measure.print(
            "%s, %s dB to spare: %.2f s, and %.2f s without a radio (x %.1f)",
            family, radio, seconds[1], seconds[0], seconds[1] / seconds[0]);
      }
    }
  }

  static Instance metres(String family, int size) {
    NetworkData unit = Instances.generated(family, size);
    return Instance.points(
        2,
        IntStream.range(0, 2 * size)
            .mapToDouble(at -> 1e5 * unit.coordinate(at / 2, at % 2))
            .toArray());
  }

  /**
   * {@code radio} is a preset, what to minimize, and the dB that its highest level has to spare.
   */
  static Options options(Instance points, String radio) {
    String[] words = radio.split(" ", -1);
    Grid grid = new Grid(SideFiles.local(ReaderSettings.DEFAULTS));
    grid.set(Axes.RADIO, List.of(words[0]));
    grid.set(Axes.MINIMIZE, List.of(words[1]));
    Options hopeless =
        grid.settings(ReaderSettings.DEFAULTS, message -> {})
            .get(0)
            .options(Measure.CORES)
            .withKappa(3)
            .withMargin(200);
    return hopeless.withMargin(200 - missing(points, hopeless) - Double.parseDouble(words[2]));
  }

  private static double missing(Instance points, Options hopeless) {
    try {
      throw new IllegalStateException("solved: " + Solver.solve(points, hopeless).totalPower());
    } catch (UnsolvableException e) {
      return e.islands().orElseThrow().missingDb().orElseThrow();
    }
  }
}
