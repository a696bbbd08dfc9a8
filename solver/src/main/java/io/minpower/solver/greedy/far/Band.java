package io.minpower.solver.greedy.far;

import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Points;
import org.jspecify.annotations.Nullable;

/**
 * A set of far stars: those with a centre among the nodes {@code from} to {@code to}, exclusive,
 * and a radius between the costs of the spans {@code low} and {@code high}, or of the steps of
 * those numbers.
 *
 * @param cell the k-d cell of exactly these centres, or {@link #NO_CELL} for a part of a leaf
 * @param profile its bounds, once they have been found
 */
public record Band(
    int cell, int from, int to, double low, double high, @Nullable BandBounds profile) {
  static final int NO_CELL = 0;

  boolean hasOneCentre() {
    return to - from == 1;
  }

  /** Whether it is all far stars of one centre, which are scanned and never split. */
  public boolean isWhole() {
    return high == Double.POSITIVE_INFINITY;
  }

  /** Makes the first box of {@code out} the hull of the centres. */
  void hull(Points points, Boxes out) {
    if (cell == NO_CELL) {
      out.fit(0, points.xyz(), from, to);
    } else {
      out.copy(0, points.cells().boxes(), cell);
    }
  }

  /** The same centres with other radii, and no bounds yet. */
  Band between(double newLow, double newHigh) {
    return new Band(cell, from, to, newLow, newHigh, null);
  }

  public Band with(@Nullable BandBounds newProfile) {
    return new Band(cell, from, to, low, high, newProfile);
  }
}
