package io.minpower.solver.work;

/** The moment at which work must stop. */
public final class Deadline {
  public static final Deadline NEVER = new Deadline(Double.POSITIVE_INFINITY);

  private final long start = System.nanoTime();
  private final double seconds;

  /** Thrown out of a kernel whose time is up, and caught by the stage that has a result to keep. */
  public static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Reached() {
      super("time limit reached", null, false, false);
    }
  }

  /** The moment that many seconds from now. */
  public Deadline(double seconds) {
    this.seconds = seconds;
  }

  public double secondsLeft() {
    return seconds == Double.POSITIVE_INFINITY
        ? seconds
        : seconds - (System.nanoTime() - start) * 1e-9;
  }

  public boolean passed() {
    return secondsLeft() <= 0;
  }

  public void check() {
    if (passed()) {
      throw new Reached();
    }
  }
}
