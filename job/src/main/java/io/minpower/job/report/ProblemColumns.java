package io.minpower.job.report;

import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The axes on which some cases have values worth a column. */
record ProblemColumns(List<Axis<?>> axes) {
  static ProblemColumns of(Stream<Parameters> cases) {
    List<Parameters> problems = cases.distinct().toList();
    return new ProblemColumns(
        Axes.of(Axis.Role.PROBLEM).stream()
            .filter(axis -> problems.stream().anyMatch(problem -> !problem.goesWithoutSaying(axis)))
            .toList());
  }

  List<String> headings() {
    return axes.stream().map(axis -> heading(axis.key())).toList();
  }

  List<String> labels(Parameters problem) {
    return axes.stream().map(problem::label).toList();
  }

  static String heading(String key) {
    return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1);
  }
}
