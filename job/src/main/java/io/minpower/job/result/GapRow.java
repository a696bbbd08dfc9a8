package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.Solution;
import java.util.List;

/**
 * A row of the gaps table: a run with an answer, beside the best that any stored run of its problem
 * has found.
 */
public record GapRow(
    String runId,
    String problemId,
    double bestPower,
    double bestBound,
    double ratioToBestPower,
    double ratioToBestBound) {
  public static final Schema<GapRow> SCHEMA =
      new Schema<>(
          List.of(
              Column.text("run_id", GapRow::runId),
              Column.text("problem_id", GapRow::problemId),
              Column.real("best_power", GapRow::bestPower),
              Column.real("best_bound", GapRow::bestBound),
              Column.flag("proven", GapRow::proven),
              Column.real("ratio_to_best_power", GapRow::ratioToBestPower),
              Column.real("ratio_to_best_bound", GapRow::ratioToBestBound)),
          cells ->
              new GapRow(
                  requireNonNull(cells.text("run_id")),
                  requireNonNull(cells.text("problem_id")),
                  requireNonNull(cells.real("best_power")),
                  requireNonNull(cells.real("best_bound")),
                  requireNonNull(cells.real("ratio_to_best_power")),
                  requireNonNull(cells.real("ratio_to_best_bound"))));

  public static GapRow of(ResultRow run, String problemId, double bestPower, double bestBound) {
    double power = run.figures().totalPower();
    return new GapRow(
        run.runId(),
        problemId,
        bestPower,
        bestBound,
        Figure.ratio(power, bestPower),
        Figure.ratio(power, bestBound));
  }

  /** Whether the best power is the optimum. */
  public boolean proven() {
    return bestPower <= bestBound * (1 + Solution.OPTIMALITY_GAP);
  }
}
