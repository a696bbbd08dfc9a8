package io.minpower.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Where an assignment that serves its demands is fragile or slow. Each island counts by itself. */
public final class Routes {
  /** Stands for the nearest gateway, at one end of a route. */
  public static final int GATEWAY = -1;

  /** The ends of a route, and its number of links. */
  public record Route(int from, int to, int hops) {}

  private final int[] weakPoints;
  private final Optional<Route> longest;
  private final LongSupplier oneWayLinks;

  Routes(int[] weakPoints, Optional<Route> longest, LongSupplier oneWayLinks) {
    this.weakPoints = weakPoints;
    this.longest = longest;
    this.oneWayLinks = oneWayLinks;
  }

  /** Those of a network, from those of its islands. */
  static Routes of(List<Routes> parts) {
    return new Routes(
        parts.stream().flatMapToInt(part -> Arrays.stream(part.weakPoints)).sorted().toArray(),
        parts.stream()
            .flatMap(part -> part.longest.stream())
            .max(Comparator.comparingInt(Route::hops))
            .filter(unused -> parts.stream().allMatch(part -> part.longest.isPresent())),
        () -> parts.stream().mapToLong(Routes::oneWayLinks).sum());
  }

  /** The nodes whose failure leaves a demand among the others unserved, rising. */
  public int[] weakPoints() {
    return weakPoints.clone();
  }

  /** The longest among the demands' shortest routes; without gateways, empty above 5,000 nodes. */
  public Optional<Route> longest() {
    return longest;
  }

  /** The arcs that are not answered. Each call goes through all arcs. */
  public long oneWayLinks() {
    return oneWayLinks.getAsLong();
  }
}
