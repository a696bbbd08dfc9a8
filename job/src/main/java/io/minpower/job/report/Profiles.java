package io.minpower.job.report;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Performance profiles: for each variant, how many cases it solved within each factor of the best
 * variant's power, and of the fastest one's time.
 */
final class Profiles implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int STEPS_PER_DECADE = 10;
  private static final int STEPS = 41;
  private static final double SAME = 1e-9;

  /**
   * The upper ends of the steps: the best itself, then 0.01% to 100% above it; and factors from 1
   * to 10,000.
   */
  static final List<Double> EXCESS =
      DoubleStream.concat(DoubleStream.of(SAME), decades(-4)).boxed().toList();

  static final List<Double> SLOWDOWN = decades(0).boxed().toList();

  /** By variant and step; what is beyond the last step is not counted. */
  final long[][] power;

  final long[][] time;

  Profiles(int variants) {
    power = new long[variants][EXCESS.size()];
    time = new long[variants][SLOWDOWN.size()];
  }

  private static DoubleStream decades(int first) {
    return IntStream.range(0, STEPS)
        .mapToDouble(step -> StrictMath.pow(10, first + (double) step / STEPS_PER_DECADE));
  }

  /** Adds a case, by each variant's figures. */
  void add(double[] powers, double[] seconds) {
    double least = Double.POSITIVE_INFINITY;
    double fastest = Double.POSITIVE_INFINITY;
    for (int variant = 0; variant < powers.length; variant++) {
      least = Math.min(least, powers[variant]);
      fastest = Math.min(fastest, seconds[variant]);
    }
    for (int variant = 0; variant < powers.length; variant++) {
      count(power[variant], EXCESS, powers[variant] == least ? 0 : powers[variant] / least - 1);
      count(time[variant], SLOWDOWN, seconds[variant] == fastest ? 1 : seconds[variant] / fastest);
    }
  }

  private static void count(long[] counts, List<Double> ends, double value) {
    int found = Collections.binarySearch(ends, value);
    int step = found >= 0 ? found : -found - 1;
    if (step < counts.length) {
      counts[step]++;
    }
  }

  void merge(Profiles other) {
    add(power, other.power);
    add(time, other.time);
  }

  static void add(long[][] counts, long[][] more) {
    for (int variant = 0; variant < counts.length; variant++) {
      for (int step = 0; step < counts[variant].length; step++) {
        counts[variant][step] += more[variant][step];
      }
    }
  }
}
