package io.minpower.solver.greedy.far;

import org.jspecify.annotations.Nullable;

/**
 * An entry of Greedy's queue: the best of a set of stars, or an upper bound on its ratio. Gains
 * only fall, so an offer from an earlier version is an upper bound too.
 *
 * @param radius of the best star; {@link #BOUND} for a bound, which so comes before any star it
 *     ties
 * @param label of the centre, for ties
 * @param band the set of far stars; null for the near stars of {@code centre}
 */
public record Offer(
    double ratio, double radius, int label, int centre, int version, @Nullable Band band)
    implements Comparable<Offer> {
  public static final double BOUND = -1;

  /**
   * Marks a bound that knows the least radius and label with which one of its stars could tie it.
   */
  static final int NO_CENTRE = -1;

  public static Offer bound(double ratio, int version, Band band) {
    return new Offer(ratio, BOUND, 0, band.from(), version, band);
  }

  public boolean isStar() {
    return radius != BOUND && centre != NO_CENTRE;
  }

  /** The tie rule: the highest ratio, then the smaller radius, then the lower centre. */
  @Override
  public int compareTo(Offer other) {
    if (ratio != other.ratio) {
      return ratio > other.ratio ? -1 : 1;
    }
    if (radius != other.radius) {
      return radius < other.radius ? -1 : 1;
    }
    return Integer.compare(label, other.label);
  }
}
