package io.minpower.solver.radio;

import java.util.function.IntPredicate;

/**
 * A radio's levels, and what each costs under some objective.
 *
 * <p>Every node pays for the lowest level, and a supply current is mostly that. So the algorithms
 * see only what a level costs beyond it, its extra: their guarantees then hold for the part that
 * can be chosen, and so for the whole.
 */
public final class Levels {
  private static final double TOLERANCE_DB = 1e-9;

  private final double[] dbm;
  private final double[] costs;

  public Levels(double[] dbm, double[] costs) {
    this.dbm = dbm;
    this.costs = costs;
  }

  public int count() {
    return dbm.length;
  }

  public double dbm(int level) {
    return dbm[level];
  }

  /** In full, or only its extra. */
  public double cost(int level, boolean full) {
    return full ? costs[level] : costs[level] - costs[0];
  }

  /** The most dBm that a link may need for the level to close it. */
  public double budget(int level) {
    return dbm[level] + TOLERANCE_DB;
  }

  /** The lowest level that closes a link; {@link #count} if none does. */
  public int closing(double neededDbm) {
    int level = 0;
    while (level < dbm.length && neededDbm > budget(level)) {
      level++;
    }
    return level;
  }

  /** The highest level that a power pays for, in full or as an extra; or the lowest. */
  public int afforded(double power, boolean full) {
    return highest(level -> cost(level, full) <= power);
  }

  /** The highest level up to which all pass a test, or the lowest. */
  public int highest(IntPredicate paid) {
    int level = 0;
    while (level + 1 < dbm.length && paid.test(level + 1)) {
      level++;
    }
    return level;
  }
}
