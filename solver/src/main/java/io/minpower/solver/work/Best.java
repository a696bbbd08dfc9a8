package io.minpower.solver.work;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** The best assignment and the best lower bound that any stage or thread has found. */
public final class Best {
  /** Tighter than the gap at which a result is called optimal. */
  public static final double PROVEN = 1 + 5e-10;

  private final Consumer<double[]> onPowers;
  private final DoubleConsumer onBound;
  private double[] powers;
  private double power;
  private double bound;

  public Best(double[] powers) {
    this(powers, better -> {}, higher -> {});
  }

  /** The listeners hear of each change, one at a time. */
  public Best(double[] powers, Consumer<double[]> onPowers, DoubleConsumer onBound) {
    this.powers = powers;
    this.onPowers = onPowers;
    this.onBound = onBound;
    power = Sum.of(powers);
  }

  /** Takes a connected assignment, unless it is worse. */
  public synchronized void offer(double[] found) {
    if (Sum.of(found) <= power) {
      replace(found);
    }
  }

  /** Takes a connected assignment in any case. */
  public synchronized void replace(double[] found) {
    powers = found;
    power = Sum.of(found);
    onPowers.accept(found);
  }

  public synchronized void raise(double higher) {
    if (higher > bound) {
      bound = higher;
      onBound.accept(higher);
    }
  }

  /** The array itself, which must not be changed. */
  public synchronized double[] powers() {
    return powers;
  }

  public synchronized double power() {
    return power;
  }

  public synchronized double bound() {
    return bound;
  }

  /** Whether the bound proves the assignment optimal. */
  public synchronized boolean proven() {
    return isWithin(0);
  }

  /** Whether it proves the assignment at most this part above the optimum. */
  public synchronized boolean isWithin(double gap) {
    return power <= (PROVEN + gap) * bound;
  }
}
