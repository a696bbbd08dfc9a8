package io.minpower.solver;

import io.minpower.solver.work.Deadline;
import java.util.function.BooleanSupplier;

/**
 * The moment at which a caller's own work must end. As a {@link Progress}, it stops a solve then.
 */
public final class TimeLimit implements Progress {
  /** Thrown out of work whose time is up. */
  public static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1;

    Reached() {
      super("time limit reached", null, false, false);
    }
  }

  final Deadline deadline;

  private TimeLimit(Deadline deadline) {
    this.deadline = deadline;
  }

  /** So many seconds from now, or as soon as it is {@code stopped}. */
  public static TimeLimit of(double seconds, BooleanSupplier stopped) {
    return new TimeLimit(new Deadline(seconds).orWhen(stopped));
  }

  /** The same for work that is worth finishing, which after a stop gets a few seconds more. */
  public static TimeLimit lenient(double seconds, BooleanSupplier stopped) {
    return new TimeLimit(new Deadline(0).orWhen(stopped).extended(seconds));
  }

  public double secondsLeft() {
    return deadline.secondsLeft();
  }

  public void check() {
    if (stopped()) {
      throw new Reached();
    }
  }

  @Override
  public boolean stopped() {
    return deadline.passed();
  }

  @Override
  public void update(double power, double lowerBound) {}
}
