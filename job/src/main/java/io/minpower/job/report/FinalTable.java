package io.minpower.job.report;

import io.minpower.job.result.Measure;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.store.OutputFolder;
import io.minpower.job.store.Table;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The short table that ends a job: the summary table, added up by setting. */
public final class FinalTable {
  private static final int MOST_LINES = 24;
  private static final int LEAST_WIDTH = 24;

  private static final class Totals {
    long solved;
    long failed;
    double toTree;
    double toBest;
    double toBound;
    double seconds;

    void add(SummaryRow row) {
      solved += row.solved();
      failed += row.failed();
      toTree += row.sum(Measure.RATIO_TO_MST);
      toBest += row.sum(Measure.RATIO_TO_BEST_POWER);
      toBound += row.sum(Measure.RATIO_TO_BEST_BOUND);
      seconds += row.sum(Measure.SOLVE_SECONDS);
    }

    String mean(double sum) {
      return solved == 0 ? "-" : Words.decimals(sum / solved, 4);
    }
  }

  private record Line(Parameters setting, boolean directed) {
    String name() {
      return Words.printable(setting.only(axis -> !axis.equals(Axes.KAPPA)).phrase())
          + (directed ? ", directed" : "");
    }
  }

  private FinalTable() {}

  public static List<String> of(OutputFolder output) throws IOException {
    Map<Line, Totals> all =
        new TreeMap<>(Comparator.comparing(Line::setting).thenComparing(Line::directed));
    output.forEach(
        Table.SUMMARY,
        row ->
            all.computeIfAbsent(
                    new Line(
                        row.key().parameters().only(axis -> axis.role() != Axis.Role.REPETITION),
                        row.key().isDirected()),
                    key -> new Totals())
                .add(row));
    List<Map.Entry<Line, Totals>> shown = all.entrySet().stream().limit(MOST_LINES).toList();
    int width =
        shown.stream()
            .mapToInt(entry -> entry.getKey().name().length())
            .reduce(LEAST_WIDTH, Math::max);
    String form = "%-" + width + "s %6s %10s %7s %11s %11s %12s %10s";
    List<String> lines = new ArrayList<>();
    lines.add(
        form.formatted(
            "algorithm",
            "kappa",
            "solved",
            "failed",
            "power/tree",
            "power/best",
            "power/bound",
            "seconds"));
    for (Map.Entry<Line, Totals> entry : shown) {
      Parameters setting = entry.getKey().setting();
      Totals sum = entry.getValue();
      lines.add(
          form.formatted(
              entry.getKey().name(),
              setting.cell(Axes.KAPPA) == null ? "-" : setting.label(Axes.KAPPA),
              sum.solved,
              sum.failed,
              (entry.getKey().directed() || setting.hasDemands()) ? "-" : sum.mean(sum.toTree),
              sum.mean(sum.toBest),
              sum.mean(sum.toBound),
              Words.decimals(sum.seconds, 2)));
    }
    if (all.size() > MOST_LINES) {
      lines.add("and " + Words.count(all.size() - MOST_LINES, "more setting"));
    }
    return lines;
  }
}
