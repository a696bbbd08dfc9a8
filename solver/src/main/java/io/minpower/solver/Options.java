package io.minpower.solver;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The settings of a solve. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
  /** The time that {@code exact} and the LP bound have where no limit is given. */
  public static final double DEFAULT_LP_SECONDS = 60;

  private Algorithm algorithm = Algorithm.GREEDY;
  private Bound bound = Bound.FAST;
  private double kappa = 2;
  private int threads = 1;
  private long seed = 1;
  private int effort = 10;
  private OptionalDouble timeLimit = OptionalDouble.empty();

  private Options() {}

  /** Greedy at kappa 2, with the fast bound, on one thread. */
  public static Options defaults() {
    return new Options();
  }

  private Options with(Consumer<Options> change) {
    Options copy = new Options();
    copy.algorithm = algorithm;
    copy.bound = bound;
    copy.kappa = kappa;
    copy.threads = threads;
    copy.seed = seed;
    copy.effort = effort;
    copy.timeLimit = timeLimit;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String rule, Object value) {
    if (!holds) {
      throw new IllegalArgumentException(rule + ", not " + value);
    }
  }

  public Options withAlgorithm(Algorithm value) {
    return with(copy -> copy.algorithm = requireNonNull(value));
  }

  public Options withBound(Bound value) {
    return with(copy -> copy.bound = requireNonNull(value));
  }

  /** The exponent that turns a distance into a cost, from 1 to 8. */
  public Options withKappa(double value) {
    require(value >= 1 && value <= 8, "kappa must be from 1 to 8", value);
    return with(copy -> copy.kappa = value);
  }

  /** The cores to use. The result does not depend on it. */
  public Options withThreads(int value) {
    require(value >= 1 && value <= 1024, "threads must be from 1 to 1024", value);
    return with(copy -> copy.threads = value);
  }

  /** The seed of the search in {@code improved} and {@code exact}. */
  public Options withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** The work of that search, in proportion; 10 by default, and 0 only lowers needless powers. */
  public Options withEffort(int value) {
    require(value >= 0 && value <= 1_000_000, "effort must be from 0 to 1000000", value);
    return with(copy -> copy.effort = value);
  }

  /**
   * Stops any algorithm after this many seconds, with the best solution and bound so far. Without
   * it, {@code exact} and the LP bound stop after 60 seconds and the rest runs to its end.
   */
  public Options withTimeLimit(double seconds) {
    require(
        seconds > 0 && Double.isFinite(seconds),
        "the time limit must be a positive number of seconds",
        seconds);
    return with(copy -> copy.timeLimit = OptionalDouble.of(seconds));
  }

  public Algorithm algorithm() {
    return algorithm;
  }

  public Bound bound() {
    return bound;
  }

  public double kappa() {
    return kappa;
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  public int effort() {
    return effort;
  }

  public OptionalDouble timeLimit() {
    return timeLimit;
  }
}
