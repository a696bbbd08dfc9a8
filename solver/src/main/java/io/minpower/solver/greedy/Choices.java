package io.minpower.solver.greedy;

import io.minpower.solver.work.Sum;

/** The stars that Greedy took, in order. */
final class Choices {
  private final int[] centres;
  private final double[] radii;
  private final double[] gains;
  private int count;

  /** Each star covers an edge, so there are fewer than nodes. */
  Choices(int nodes) {
    centres = new int[nodes];
    radii = new double[nodes];
    gains = new double[nodes];
  }

  void add(int centre, double radius, double gain) {
    centres[count] = centre;
    radii[count] = radius;
    gains[count++] = gain;
  }

  int count() {
    return count;
  }

  int centre(int round) {
    return centres[round];
  }

  double radius(int round) {
    return radii[round];
  }

  /**
   * Lemma 4: half the optimum's stars cover what is uncovered, and none beats the round's ratio.
   *
   * @param left the cost still uncovered after the last round
   */
  double lowerBound(double left) {
    Sum uncovered = new Sum();
    uncovered.add(left);
    double bound = 0;
    for (int round = count - 1; round >= 0; round--) {
      uncovered.add(gains[round]);
      bound = Math.max(bound, 2 * uncovered.value() / (gains[round] / radii[round]));
    }
    return bound;
  }
}
