package io.minpower.job.result;

import static java.util.Objects.requireNonNull;

import io.minpower.job.sweep.Parameters;

/** A row of the results table: one instance under one setting. */
public record ResultRow(
    String runId, Subject subject, Parameters parameters, Outcome outcome, Versions versions) {
  public String instance() {
    return subject.origin().instance();
  }

  public RunKey key() {
    return RunKey.of(subject, parameters);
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
