package io.minpower.job.result;

import java.util.function.ToDoubleFunction;

/** What the summary has statistics of. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum Measure {
  TOTAL_POWER(Figure.TOTAL_POWER),
  RATIO_TO_BOUND(Figure.RATIO_TO_BOUND),
  RATIO_TO_MST(Figure.RATIO_TO_MST),
  SOLVE_SECONDS(Figure.SOLVE_SECONDS),
  RATIO_TO_BEST_POWER(run -> run.gap().ratioToBestPower()),
  RATIO_TO_BEST_BOUND(run -> run.gap().ratioToBestBound());

  private final ToDoubleFunction<RatedRun> value;

  Measure(Figure figure) {
    this(run -> run.row().figures().real(figure));
  }

  Measure(ToDoubleFunction<RatedRun> value) {
    this.value = value;
  }

  /** Of a run that is solved; NaN where it has no value. */
  public double of(RatedRun run) {
    return value.applyAsDouble(run);
  }
}
