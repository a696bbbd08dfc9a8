package io.minpower.solver;

import io.minpower.solver.radio.Levels;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The plan that needs no search: all nodes at one level, or at the nearest below it that they have.
 * Without a radio, the levels are powers that lie 2% apart.
 */
final class CommonPower {
  private static final double STEP = 1.02;
  private static final int STEPS = 4095;

  private final Costing costing;
  private final int size;

  /** In dBm, or as powers; they rise, and the last is full power. */
  private final double[] levels;

  CommonPower(Problem problem) {
    costing = problem.costing;
    size = problem.size();
    double dearest = costing.hasRadio() ? 0 : problem.costs.dearest();
    levels =
        costing.hasRadio()
            ? IntStream.range(0, size)
                .mapToObj(costing::levels)
                .distinct()
                .flatMapToDouble(own -> IntStream.range(0, own.count()).mapToDouble(own::dbm))
                .sorted()
                .distinct()
                .toArray()
            : IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> step == 0 ? 0 : dearest * StrictMath.pow(STEP, step - STEPS))
                .toArray();
  }

  private double power(int node, int level) {
    if (!costing.hasRadio()) {
      return levels[level];
    }
    Levels own = costing.levels(node);
    return own.cost(own.highest(place -> own.dbm(place) <= levels[level]), true);
  }

  private double[] at(int level) {
    return IntStream.range(0, size).mapToDouble(node -> power(node, level)).toArray();
  }

  /**
   * The lowest level that is found to serve before the deadline. Full power must serve. Where a
   * level does not, some node of any plan is above it, which gives the bound.
   */
  Solution lowest(Predicate<double[]> serves, double knownBound, Deadline deadline) {
    int low = -1;
    int high = levels.length - 1;
    try {
      while (high - low > 1) {
        deadline.check();
        int middle = (low + high) / 2;
        if (serves.test(at(middle))) {
          high = middle;
        } else {
          low = middle;
        }
      }
    } catch (Deadline.Reached e) {
      // The lowest so far will do.
    }
    int failed = Math.max(0, low);
    double above =
        IntStream.range(0, size)
            .filter(node -> power(node, failed) < power(node, levels.length - 1))
            .mapToDouble(node -> power(node, failed) - power(node, 0))
            .min()
            .orElse(0);
    return new Solution(
        at(high), Math.max(knownBound, Sum.of(at(0)) + above), OptionalDouble.empty(), true);
  }
}
