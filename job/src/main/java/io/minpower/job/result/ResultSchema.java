package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.Origin;
import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results table; docs/output.md explains each column. */
public final class ResultSchema {
  public static final Schema<ResultRow> SCHEMA = new Schema<>(columns(), ResultSchema::row);

  /** Those of its columns that say where an instance is from. */
  public static final Schema<Origin> ORIGIN =
      new Schema<>(originColumns(Optional::of), ResultSchema::origin);

  private ResultSchema() {}

  private static List<Column<ResultRow>> columns() {
    List<Column<ResultRow>> columns = new ArrayList<>();
    columns.add(Column.text("run_id", ResultRow::runId));
    columns.add(Column.text("instance", ResultRow::instance));
    columns.add(Column.text("family", row -> row.subject().origin().family()));
    columns.add(Column.whole("nodes", row -> row.subject().nodes()));
    columns.add(axis(Axes.KAPPA));
    columns.add(axis(Axes.ALGORITHM));
    columns.add(Column.text("status", row -> row.outcome().status().label));
    columns.add(Column.text("error", row -> row.outcome().error()));
    EnumSet<Figure> first = EnumSet.range(Figure.TOTAL_POWER, Figure.SOLVE_SECONDS);
    first.forEach(own -> columns.add(figure(own)));
    Stream.of(Axes.BOUND, Axes.SEED, Axes.EFFORT, Axes.TIME_LIMIT)
        .forEach(axis -> columns.add(axis(axis)));
    columns.add(Column.text("weights", row -> row.subject().weights()));
    columns.add(Column.text("symmetrize", row -> row.subject().symmetrize()));
    columns.add(Column.whole("threads", row -> row.outcome().threads()));
    columns.add(Column.text("reading", row -> row.subject().reading()));
    columns.add(Column.text("warnings", row -> row.subject().warnings()));
    columns.add(Column.text("content_hash", row -> row.subject().contentHash()));
    columns.add(Column.flag("has_assignment", row -> row.outcome().hasAssignment()));
    columns.add(Column.whole("algorithm_version", row -> row.versions().algorithm()));
    columns.add(Column.text("version", row -> row.versions().product()));
    columns.add(Column.whole("format_version", row -> row.versions().format()));
    columns.add(Column.text("input", row -> row.subject().origin().input()));
    columns.add(Column.text("parts", row -> row.subject().origin().together() ? "together" : null));
    columns.add(Column.whole("islands", row -> row.outcome().islands()));
    Axes.OPTIONAL.forEach(axis -> columns.add(axis(axis)));
    columns.add(Column.text("nodes_hash", row -> row.subject().nodesHash()));
    EnumSet.complementOf(first).forEach(own -> columns.add(figure(own)));
    columns.add(Column.text("moved_from", row -> row.subject().origin().movedFrom()));
    return List.copyOf(columns);
  }

  private static Column<ResultRow> axis(Axis<?> axis) {
    return Column.axis(axis, ResultRow::parameters);
  }

  private static Column<ResultRow> figure(Figure own) {
    return new Column<>(
        own.column, own.type, row -> row.isSolved() ? row.figures().get(own) : null);
  }

  private static ResultRow row(Cells cells) {
    return new ResultRow(
        requireNonNull(cells.text("run_id")),
        new Subject(origin(cells), cells.text("content_hash"), network(cells)),
        cells.parameters(),
        new Outcome(
            Outcome.Status.valueOf(requireNonNull(cells.text("status")).toUpperCase(Locale.ROOT)),
            cells.text("error"),
            cells.get(Figure.TOTAL_POWER.column) == null
                ? null
                : new Figures(own -> cells.get(own.column)),
            cells.whole("islands"),
            cells.whole("threads"),
            cells.flag("has_assignment")),
        new Versions(
            requireNonNull(cells.whole("algorithm_version")),
            requireNonNull(cells.text("version")),
            requireNonNull(cells.whole("format_version"))));
  }

  /** The columns that say where an instance is from, for a table that repeats them. */
  static <R> List<Column<R>> originColumns(Function<R, Optional<Origin>> origin) {
    return List.of(
        Column.text("instance", row -> origin.apply(row).map(Origin::instance).orElse(null)),
        Column.text("family", row -> origin.apply(row).map(Origin::family).orElse(null)),
        Column.text("input", row -> origin.apply(row).map(Origin::input).orElse(null)),
        Column.text(
            "parts",
            row -> origin.apply(row).filter(Origin::together).isPresent() ? "together" : null),
        Column.text("moved_from", row -> origin.apply(row).map(Origin::movedFrom).orElse(null)));
  }

  static Origin origin(Cells cells) {
    return new Origin(
        requireNonNull(cells.text("instance")),
        requireNonNull(cells.text("family")),
        cells.text("input"),
        cells.text("parts") != null,
        cells.text("moved_from"));
  }

  private static Subject.@Nullable Network network(Cells cells) {
    Long nodes = cells.whole("nodes");
    return nodes == null
        ? null
        : new Subject.Network(
            nodes,
            requireNonNull(cells.text("reading")),
            cells.text("weights"),
            cells.text("symmetrize"),
            cells.text("warnings"),
            cells.text("nodes_hash"));
  }
}
