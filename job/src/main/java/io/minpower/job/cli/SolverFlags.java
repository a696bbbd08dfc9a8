package io.minpower.job.cli;

import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.SideFiles;
import io.minpower.solver.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** All axes of a sweep as flags, and the number of threads. */
final class SolverFlags extends AxisFlags {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Cores for one instance (default: all in solve, spark.task.cpus in run).")
  private @Nullable Integer threads;

  @Option(
      names = "--answers",
      paramLabel = "NAME=PATH",
      description =
          "Check and rate powers that were found elsewhere: a table of instance, node, and power or dbm; repeatable.")
  private List<String> answers = new ArrayList<>();

  /** To be done before an algorithm is named. */
  void readAnswers(SideFiles files) {
    answers.forEach(files::addAnswers);
  }

  @Override
  List<Axis<?>> axes() {
    return Stream.of(Axis.Role.values()).flatMap(role -> Axes.of(role).stream()).toList();
  }

  OptionalInt threads() {
    return threads == null
        ? OptionalInt.empty()
        : OptionalInt.of(Options.defaults().withThreads(threads).threads());
  }
}
