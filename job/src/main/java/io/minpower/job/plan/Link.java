package io.minpower.job.plan;

import io.minpower.job.pipeline.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Two nodes and what passes between them.
 *
 * @param forth whether a route may go from the first to the second
 * @param back the same the other way
 */
record Link(int first, int second, boolean forth, boolean back) {
  /** All that a plan's routes may use; empty if they are more than {@code most}. */
  static Optional<List<Link>> of(Plan plan, int most) {
    boolean gateways = plan.hasGateways();
    Map<List<Integer>, Link> links = new LinkedHashMap<>();
    for (int from = 0; from < plan.network().ids().size() && links.size() <= most; from++) {
      for (int to : plan.links(from)) {
        // No route to or from a gateway joins two clients.
        if (gateways && !plan.node(from).relays() && !plan.node(to).relays()) {
          continue;
        }
        Link arc = new Link(Math.min(from, to), Math.max(from, to), from < to, from > to);
        links.merge(
            List.of(arc.first, arc.second),
            arc,
            (one, other) -> new Link(one.first, one.second, true, true));
      }
    }
    return links.size() > most ? Optional.empty() : Optional.of(List.copyOf(links.values()));
  }

  /**
   * Of the weaker direction among those in use, or of both where none is; infinite without a radio.
   */
  double spareDb(Plan plan) {
    if (plan.options().radio().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.min(
        (forth || !back) ? plan.coverage().spareDb(first, second) : Double.POSITIVE_INFINITY,
        (back || !forth) ? plan.coverage().spareDb(second, first) : Double.POSITIVE_INFINITY);
  }
}
