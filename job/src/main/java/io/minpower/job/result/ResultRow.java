package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.util.Comparator;
import java.util.Objects;

/** A row of the results table: one instance under one setting. */
public record ResultRow(
    String runId, Subject subject, Parameters parameters, Outcome outcome, Versions versions) {
  /** Of solved rows, the best first. */
  public static final Comparator<ResultRow> BY_POWER =
      Comparator.<ResultRow>comparingDouble(row -> row.figures().totalPower())
          .thenComparing(row -> row.parameters().only(Axis.Role.METHOD))
          .thenComparing(ResultRow::runId);

  public String instance() {
    return subject.origin().instance();
  }

  public ResultRow withRunId(String id) {
    return new ResultRow(id, subject, parameters, outcome, versions);
  }

  public RunKey key() {
    return RunKey.of(subject, parameters);
  }

  public boolean hasRadio() {
    return parameters.cell(Axes.RADIO) != null;
  }

  public boolean isPerNode() {
    return Objects.equals(parameters.cell(Axes.PER_NODE), true);
  }

  /** Whether the run gave an assignment, at its time limit or before. */
  public boolean isSolved() {
    return outcome.figures() != null;
  }

  /** Only for a run that is solved. */
  public Figures figures() {
    return requireNonNull(outcome.figures());
  }

  /** Only for a run that has one. */
  public String error() {
    return requireNonNull(outcome.error());
  }
}
