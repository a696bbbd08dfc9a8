package io.minpower.job.result;

import static io.minpower.job.result.Column.Type.REAL;

import io.minpower.job.model.Plan;
import io.minpower.job.words.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * The columns of an assignment, in the table and in every export: the type of each, the plans that
 * have it, and its value. A new one goes last.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum NodeColumn {
  POWER(REAL, plan -> true, Plan::power),
  RANGE(
      REAL,
      plan -> plan.network().places().isPoints(),
      (plan, node) -> plan.range(node).orElseThrow()),
  DBM(REAL, plan -> plan.options().radio().isPresent(), Plan::dbm);

  public final String column = Values.label(this);
  final Column.Type type;
  final Predicate<Plan> applies;
  private final BiFunction<Plan, Integer, Object> value;

  NodeColumn(Column.Type type, Predicate<Plan> applies, BiFunction<Plan, Integer, Object> value) {
    this.type = type;
    this.applies = applies;
    this.value = value;
  }

  public static List<NodeColumn> of(Plan plan) {
    List<NodeColumn> columns = new ArrayList<>(List.of(values()));
    columns.removeIf(column -> !column.applies.test(plan));
    return columns;
  }

  public Object value(Plan plan, int node) {
    return value.apply(plan, node);
  }
}
