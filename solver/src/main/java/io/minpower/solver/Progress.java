package io.minpower.solver;

/**
 * Follows a solve, and may end it early. Its methods are called often, from any of the solve's
 * threads.
 */
@FunctionalInterface
public interface Progress {
  /** The power of the best assignment so far and a lower bound; one call at a time. */
  void update(double power, double lowerBound);

  /** Before that, on {@link Terrain}: so many of all the pairs in reach have been looked at. */
  default void surveyed(long pairs, long all) {}

  /** Once this is true it must stay so; the solve then ends as it would at its time limit. */
  default boolean stopped() {
    return false;
  }
}
