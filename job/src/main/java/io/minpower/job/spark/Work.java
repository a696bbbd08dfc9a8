package io.minpower.job.spark;

import io.minpower.job.sweep.Setting;
import io.minpower.solver.Algorithm;
import java.util.List;

/** Rough seconds of work on one core. Only the order and the size of tasks depend on them. */
final class Work {
  private static final double PER_INSTANCE = 5e-5;
  private static final double READING_PER_NODE = 1e-6;

  private Work() {}

  static double seconds(double nodes, List<Setting> settings) {
    double seconds = PER_INSTANCE + READING_PER_NODE * nodes;
    for (Setting setting : settings) {
      double solving = solving(nodes, setting);
      seconds += setting.timeLimit() == null ? solving : Math.min(solving, setting.timeLimit());
    }
    return seconds;
  }

  private static double solving(double nodes, Setting setting) {
    return nodes * (setting.algorithm() == Algorithm.MST ? 2e-6 : 5e-6);
  }
}
