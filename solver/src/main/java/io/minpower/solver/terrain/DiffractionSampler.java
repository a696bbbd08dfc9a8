package io.minpower.solver.terrain;

import io.minpower.solver.radio.Diffraction;
import java.util.stream.IntStream;

/**
 * The diffraction loss of one pair after another. More samples only raise its Bullington term, so a
 * few of them end most blocked pairs: first those near the ends, where low antennas see the
 * steepest ground. For one thread.
 */
final class DiffractionSampler {
  /** Of the second pass; fewer steps than a few strides are taken at once. */
  private static final int STRIDE = 12;

  /** In metres; a pair that lacks more ground than this in a row is no link. */
  private static final double LONGEST_GAP = 300;

  /** Added to such a pair's loss, in dB, unless that ground is open sea. */
  static final double NO_GROUND = 1e9;

  private final Masts masts;
  private final Diffraction diffraction;
  private final Track track;
  private double[] at = {};
  private double[] ground = {};
  private int count;
  private double stepLength;

  DiffractionSampler(Masts masts, Diffraction diffraction) {
    this.masts = masts;
    this.diffraction = diffraction;
    track = new Track(masts);
  }

  /**
   * The loss in dB; or, if it is above {@code allowed}, perhaps the negative of a bound that is
   * too.
   */
  double loss(int a, int b, double length, double allowed) {
    if (length < 1) {
      return 0;
    }
    int from = Math.min(a, b);
    int to = Math.max(a, b);
    int steps = track.lay(from, to, length);
    if (at.length <= steps) {
      at = new double[2 * steps];
      ground = new double[2 * steps];
    }
    stepLength = length / steps;
    ground[0] = masts.feet[from];
    count = 1;
    for (int pass = 0; pass < 2 && steps > 4 * STRIDE && Double.isFinite(allowed); pass++) {
      for (int step = pass == 0 ? 1 : STRIDE;
          2 * step <= steps;
          step += pass == 0 ? 1 + step : STRIDE) {
        sample(step);
        sample(steps - step);
      }
      double least =
          diffraction.atLeast(
              at, ground, end(to, length), masts.antennas[from], masts.antennas[to]);
      if (least > allowed) {
        return -least;
      }
    }
    count = 1;
    for (int step = 1; step < steps; step++) {
      sample(step);
    }
    double loss =
        diffraction.loss(at, ground, end(to, length), masts.antennas[from], masts.antennas[to]);
    return (count < steps && !masts.openSea && hasGap()) ? NO_GROUND + loss : loss;
  }

  /** Of the last whole profile, in which each sample stands for one step. */
  boolean hasGap() {
    return IntStream.range(0, count)
        .anyMatch(known -> at[known + 1] - at[known] - stepLength > LONGEST_GAP + 1e-6);
  }

  private void sample(int step) {
    double height = track.visit(step);
    at[count] = step * stepLength;
    ground[count] = height;
    count += Double.isNaN(height) ? 0 : 1;
  }

  private int end(int node, double length) {
    at[count] = length;
    ground[count] = masts.feet[node];
    return count;
  }
}
