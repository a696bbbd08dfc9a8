package io.minpower.solver;

import io.minpower.solver.check.PlanLinks;
import java.util.Optional;

/** Where an assignment that serves its demands is fragile or slow. Each island counts by itself. */
public final class Routes {
  /** Stands for the nearest gateway, at one end of a route. */
  public static final int GATEWAY = -1;

  /** The ends of a route, and its number of links. */
  public record Route(int from, int to, int hops) {}

  private final int[] weakPoints;
  private final Optional<Route> longest;
  private final long oneWayLinks;

  Routes(PlanLinks links) {
    weakPoints = links.weakPoints();
    longest = links.longestRoute().map(route -> new Route(route[0], route[1], route[2]));
    oneWayLinks = links.oneWayLinks();
  }

  /** The nodes whose loss leaves a demand among the others unserved, rising. */
  public int[] weakPoints() {
    return weakPoints.clone();
  }

  /** The longest among the demands' shortest routes; without gateways, empty above 5,000 nodes. */
  public Optional<Route> longest() {
    return longest;
  }

  /** The arcs that are not answered. */
  public long oneWayLinks() {
    return oneWayLinks;
  }
}
