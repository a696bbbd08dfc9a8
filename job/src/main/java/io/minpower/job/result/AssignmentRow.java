package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.Plan;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the assignments table: one node in one run, with the value of each {@link NodeColumn}.
 */
public record AssignmentRow(
    String runId, String node, Function<NodeColumn, @Nullable Object> values) {
  public static final Schema<AssignmentRow> SCHEMA =
      new Schema<>(
          Stream.concat(
                  Stream.of(
                      Column.text("run_id", AssignmentRow::runId),
                      Column.text("node", AssignmentRow::node)),
                  Stream.of(NodeColumn.values())
                      .map(
                          own ->
                              new Column<AssignmentRow>(
                                  own.column, own.type, row -> row.values.apply(own))))
              .toList(),
          cells ->
              new AssignmentRow(
                  requireNonNull(cells.text("run_id")),
                  requireNonNull(cells.text("node")),
                  own -> cells.get(own.column)));

  /** Its values are worked out as they are asked for. */
  public static AssignmentRow of(String runId, Plan plan, int node) {
    return new AssignmentRow(
        runId,
        plan.network().ids().get(node),
        own -> own.applies.test(plan) ? own.value(plan, node) : null);
  }
}
