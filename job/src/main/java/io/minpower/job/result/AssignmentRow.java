package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.Plan;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the assignments table: one node in one run, with the value of each {@link NodeColumn}.
 */
public record AssignmentRow(
    String runId, String node, Function<NodeColumn, @Nullable Object> values) {
  public static final String NODE = "node";

  public static final Schema<AssignmentRow> SCHEMA =
      new Schema<>(
          Stream.concat(
                  Stream.of(
                      Column.text("run_id", AssignmentRow::runId),
                      Column.text(NODE, AssignmentRow::node)),
                  Stream.of(NodeColumn.values())
                      .map(
                          own ->
                              new Column<AssignmentRow>(
                                  own.column, own.type, row -> row.values.apply(own))))
              .toList(),
          cells ->
              new AssignmentRow(
                  requireNonNull(cells.text("run_id")),
                  requireNonNull(cells.text(NODE)),
                  own -> cells.get(own.column)));

  /** One for each node of a plan. Their values are worked out as they are asked for. */
  public static IntFunction<AssignmentRow> of(String runId, Plan plan) {
    Set<NodeColumn> columns = EnumSet.noneOf(NodeColumn.class);
    columns.addAll(NodeColumn.of(plan));
    return node ->
        new AssignmentRow(
            runId,
            plan.network().ids().get(node),
            own -> columns.contains(own) ? own.value(plan, node) : null);
  }
}
