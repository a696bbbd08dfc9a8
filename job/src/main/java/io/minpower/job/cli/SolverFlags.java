package io.minpower.job.cli;

import io.minpower.job.sweep.Grid;
import io.minpower.solver.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The axes of a sweep, as flags. */
final class SolverFlags {
  @Option(
      names = "--algorithm",
      split = ",",
      paramLabel = "NAME",
      description = "mst, greedy (default), improved or exact.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--kappa",
      split = ",",
      paramLabel = "K",
      description = "Cost is distance to this power, from 1 to 8 (default 2).")
  private List<String> kappas = new ArrayList<>();

  @Option(
      names = "--bound",
      split = ",",
      paramLabel = "NAME",
      description = "The lower bound: fast (default) or lp.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--seed",
      split = ",",
      paramLabel = "N",
      description = "Seeds the search, and generated instances without a seed (default 1).")
  private List<String> seeds = new ArrayList<>();

  @Option(
      names = "--effort",
      split = ",",
      paramLabel = "N",
      description = "The work of the search in improved and exact (default 10).")
  private List<String> efforts = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each run (default: 60 for exact and the lp bound, else none).")
  private @Nullable String timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Cores for one instance (default: all in solve, spark.task.cpus in run).")
  private @Nullable Integer threads;

  /** Sets the axes that were given, in place of any that the grid has. */
  Grid applyTo(Grid grid) {
    Map.of(
            "algorithm",
            algorithms,
            "kappa",
            kappas,
            "bound",
            bounds,
            "seed",
            seeds,
            "effort",
            efforts,
            "time-limit",
            Stream.ofNullable(timeLimit).toList())
        .forEach(
            (key, values) -> {
              if (!values.isEmpty()) {
                grid.set(key, values);
              }
            });
    return grid;
  }

  OptionalInt threads() {
    return threads == null
        ? OptionalInt.empty()
        : OptionalInt.of(Options.defaults().withThreads(threads).threads());
  }
}
