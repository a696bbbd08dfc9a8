package io.minpower.bench;

import io.minpower.job.generate.Series;
import io.minpower.job.model.NetworkData;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Bound;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The speed of the LP bound and of {@code exact}, on one thread. */
final class ExactBenchmarks {
  private static final Options EXACT = Options.defaults().withAlgorithm(Algorithm.EXACT);
  private static final Options LP = Options.defaults().withBound(Bound.LP);

  private ExactBenchmarks() {}

  private static void warmUp() {
    Solver.solve(Instances.generated("uniform", 60).instance(), EXACT);
  }

  static void reference(Instances instances) throws IOException {
    warmUp();
    for (String name :
        List.of(
            "eil76", "kroA100", "bier127", "kroA150", "rat195", "kroA200", "pr1002", "dsj1000")) {
      instances
          .named(name)
          .map(NetworkData::instance)
          .ifPresent(
              instance ->
                  Measure.print(
                      "%s: lp %.2f s; exact %s",
                      name, Timed.solve(instance, LP).seconds(), Timed.solve(instance, EXACT)));
    }
  }

  static void flow() {
    warmUp();
    againstFlow(20, false);
    againstFlow(16, true);
  }

  private static void againstFlow(int size, boolean perNode) {
    Series series = Instances.series("uniform:size=" + size);
    double ours = 0;
    double flow = 0;
    for (int index = 0; index < 3; index++) {
      NetworkData points = series.generate(index);
      long start = System.nanoTime();
      double optimum = Solver.solve(points.instance(), EXACT).totalPower();
      ours += (System.nanoTime() - start) * 1e-9;
      flow +=
          Measure.seconds(
              () -> {
                if (Math.abs(FlowModel.optimum(points, perNode) / optimum - 1) > 1e-6) {
                  throw new IllegalStateException("the flow model has another optimum");
                }
              });
    }
    Measure.print(
        "three instances of %d nodes: exact %.2f s; %s %.1f s (x %.0f)",
        size, ours, perNode ? "a flow for each node" : "one flow each way", flow, flow / ours);
  }

  static void proofs() {
    warmUp();
    for (int size : new int[] {100, 1000}) {
      for (String family : List.of("uniform", "mixed")) {
        Series series = Instances.unseen(family, size);
        List<Timed> runs =
            IntStream.range(0, size == 100 ? 21 : 7)
                .mapToObj(
                    index ->
                        Timed.solve(series.generate(index).instance(), EXACT.withTimeLimit(20)))
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList();
        Measure.print(
            "%d %s nodes: median %s, of %s", size, family, runs.get(runs.size() / 2), runs);
      }
    }
  }

  /**
   * Native memory shows in the size of the process; the heap is full-grown after the first round.
   */
  static void memory() throws IOException {
    Series series = Instances.series("uniform:size=30");
    for (int round = 1; round <= 4; round++) {
      IntStream.range(0, 1000)
          .forEach(index -> Solver.solve(series.generate(index).instance(), EXACT.withEffort(0)));
      System.gc();
      Measure.print("after %d exact solves: %s", 1000 * round, Measure.process("VmRSS"));
    }
  }
}
