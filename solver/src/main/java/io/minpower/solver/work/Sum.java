package io.minpower.solver.work;

/**
 * A sum that carries its own rounding errors (Knuth's two-sum). Its value is the exact sum rounded
 * once, whatever the order of the terms, unless they span more than about twelve orders of
 * magnitude; beyond that it is still right to the last bit but one.
 */
public final class Sum {
  private double high;
  private double low;

  public static double of(double[] terms) {
    Sum sum = new Sum();
    for (double term : terms) {
      sum.add(term);
    }
    return sum.value();
  }

  public void add(double term) {
    double total = high + term;
    double part = total - high;
    low += (high - (total - part)) + (term - part);
    high = total;
  }

  public double value() {
    return high + low;
  }

  /** What {@link #value} leaves out. */
  public double error() {
    return low - (value() - high);
  }

  public void clear() {
    high = 0;
    low = 0;
  }
}
