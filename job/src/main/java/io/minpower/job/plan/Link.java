package io.minpower.job.plan;

import io.minpower.job.model.Plan;

/**
 * Two nodes and what passes between them.
 *
 * @param forth whether a route may go from the first to the second
 * @param back the same the other way
 */
record Link(int first, int second, boolean forth, boolean back) {
  /** Of the weaker direction among those in use; infinite without a radio. */
  double spareDb(Plan plan) {
    if (plan.options().radio().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.min(
        forth ? plan.coverage().spareDb(first, second) : Double.POSITIVE_INFINITY,
        back ? plan.coverage().spareDb(second, first) : Double.POSITIVE_INFINITY);
  }
}
