package io.minpower.bench;

import io.minpower.job.generate.Recipe;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Grid;
import io.minpower.job.sweep.SideFiles;
import io.minpower.job.sweep.SweepFile;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import io.minpower.solver.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;

/** What sharing an instance's tree and Greedy saves on the shipped sweeps, on one thread. */
final class SweepBenchmark {
  private SweepBenchmark() {}

  static void run() throws IOException {
    for (String name : List.of("kappa", "paper")) {
      SweepFile sweep =
          SweepFile.parse(
              Files.readString(JobBenchmarks.HOME.resolve("conf/sweeps/" + name + ".conf")),
              SideFiles.local(ReaderSettings.DEFAULTS));
      compare(name + ".conf", sweep.recipes(), sweep.grid());
    }
    Grid wide = new Grid(SideFiles.local(ReaderSettings.DEFAULTS));
    wide.set(Axes.ALGORITHM, List.of("mst", "greedy"));
    wide.set(Axes.SEED, List.of("1", "2", "3"));
    compare(
        "mst and greedy under three seeds, 20,000 nodes",
        List.of(Recipe.parse("uniform:size=20000,seed=1")),
        wide);
  }

  private static void compare(String name, List<Recipe> recipes, Grid grid) {
    List<Options> options =
        grid.settings(ReaderSettings.DEFAULTS, message -> {}).stream()
            .map(setting -> setting.options(1))
            .toList();
    List<Instance> instances =
        Recipe.series(recipes, List.of(1L)).stream()
            .flatMap(
                series ->
                    IntStream.range(0, series.count())
                        .mapToObj(index -> series.generate(index).instance()))
            .toList();
    double alone = 0;
    double shared = 0;
    // They take turns instance by instance, after a warm-up on the last.
    options.forEach(each -> Solver.solve(instances.get(instances.size() - 1), each));
    for (Instance instance : instances) {
      Sweep sweep = new Sweep(instance);
      alone += Measure.seconds(() -> options.forEach(each -> Solver.solve(instance, each)));
      shared +=
          Measure.seconds(() -> options.forEach(each -> sweep.solve(each, (power, bound) -> {})));
    }
    Measure.print(
        "%s: %.1f s run by run, %.1f s shared (x %.2f)", name, alone, shared, shared / alone);
  }
}
