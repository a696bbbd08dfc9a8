package io.minpower.job.schedule;

import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Setting;
import java.util.List;

/** Rough seconds of work on one core. Only the order and the size of tasks depend on them. */
public final class RuntimeEstimate {
  /** Also keeps the rows of a task few enough to hold in memory. */
  private static final double PER_RUN = 2e-4;

  private static final double READING_PER_NODE = 1e-6;

  private RuntimeEstimate() {}

  public static double seconds(double nodes, List<Setting> settings) {
    double seconds = READING_PER_NODE * nodes;
    for (Setting setting : settings) {
      seconds += PER_RUN + solving(nodes, setting);
    }
    return seconds;
  }

  private static double solving(double nodes, Setting setting) {
    return Math.min(
        setting.method().seconds(nodes, setting.get(Axes.EFFORT).intValue(), setting.isGuarded()),
        setting.secondsAllowed());
  }
}
