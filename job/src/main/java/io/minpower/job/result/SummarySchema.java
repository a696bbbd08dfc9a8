package io.minpower.job.result;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.words.Values;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The summary table; docs/output.md explains each column. */
public final class SummarySchema {
  public static final Schema<SummaryRow> SCHEMA = new Schema<>(columns(), SummarySchema::row);

  private SummarySchema() {}

  private static List<Column<SummaryRow>> columns() {
    List<Column<SummaryRow>> columns = new ArrayList<>();
    columns.add(Column.text("family", row -> row.key().family()));
    columns.add(Column.whole("nodes", row -> row.key().nodes()));
    Stream.of(Axes.KAPPA, Axes.ALGORITHM, Axes.BOUND, Axes.SEED, Axes.EFFORT)
        .forEach(axis -> columns.add(axis(axis)));
    columns.add(Column.text("weights", row -> row.key().weights()));
    columns.add(Column.text("symmetrize", row -> row.key().symmetrize()));
    columns.add(Column.whole("solved", SummaryRow::solved));
    columns.add(Column.whole("failed", SummaryRow::failed));
    columns.add(Column.whole("timed_out", SummaryRow::timedOut));
    columns.add(Column.whole("optimal", SummaryRow::optimal));
    EnumSet<Measure> first = EnumSet.range(Measure.TOTAL_POWER, Measure.SOLVE_SECONDS);
    first.forEach(measure -> columns.addAll(statistics(measure)));
    columns.add(Column.whole("format_version", row -> Versions.FORMAT_VERSION));
    Axes.OPTIONAL.stream()
        .filter(axis -> axis.role().identifies())
        .forEach(axis -> columns.add(axis(axis)));
    columns.add(Column.whole("proven", SummaryRow::proven));
    EnumSet.complementOf(first).forEach(measure -> columns.addAll(statistics(measure)));
    return List.copyOf(columns);
  }

  private static List<Column<SummaryRow>> statistics(Measure measure) {
    return List.of(
        statistic(measure, "mean", Statistics::mean),
        statistic(measure, "stddev", Statistics::deviation),
        statistic(measure, "min", Statistics::min),
        statistic(measure, "median", Statistics::median),
        statistic(measure, "p95", Statistics::p95),
        statistic(measure, "max", Statistics::max));
  }

  private static Column<SummaryRow> axis(Axis<?> axis) {
    return Column.axis(axis, row -> row.key().parameters());
  }

  private static Column<SummaryRow> statistic(
      Measure measure, String name, Function<Statistics, @Nullable Double> value) {
    return Column.real(
        Values.label(measure) + "_" + name,
        row -> {
          Statistics statistics = row.measures().get(measure);
          return statistics == null ? null : value.apply(statistics);
        });
  }

  private static SummaryRow row(Cells cells) {
    Map<Measure, Statistics> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      String stem = Values.label(measure) + "_";
      Double mean = cells.real(stem + "mean");
      if (mean != null) {
        measures.put(
            measure,
            new Statistics(
                mean,
                cells.real(stem + "stddev"),
                requireNonNull(cells.real(stem + "min")),
                requireNonNull(cells.real(stem + "median")),
                requireNonNull(cells.real(stem + "p95")),
                requireNonNull(cells.real(stem + "max"))));
      }
    }
    return new SummaryRow(
        new SummaryRow.Key(
            requireNonNull(cells.text("family")),
            cells.whole("nodes"),
            cells.parameters(),
            cells.text("weights"),
            cells.text("symmetrize")),
        requireNonNull(cells.whole("solved")),
        requireNonNull(cells.whole("failed")),
        requireNonNull(cells.whole("timed_out")),
        requireNonNull(cells.whole("optimal")),
        requireNonNullElse(cells.whole("proven"), 0L),
        measures);
  }
}
