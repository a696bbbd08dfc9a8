package io.minpower.solver.greedy;

/**
 * A set of far stars: those with a centre among the nodes {@code from} to {@code to}, exclusive,
 * and a radius between the costs of the spans {@code low} and {@code high}.
 *
 * @param cell the k-d cell of exactly these centres, or {@link #NO_CELL} for a part of a leaf
 */
record Band(int cell, int from, int to, double low, double high) {
  static final int NO_CELL = 0;

  boolean hasOneCentre() {
    return to - from == 1;
  }

  Band withSpans(double newLow, double newHigh) {
    return new Band(cell, from, to, newLow, newHigh);
  }
}
