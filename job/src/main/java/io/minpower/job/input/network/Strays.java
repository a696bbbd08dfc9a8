package io.minpower.job.input.network;

import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds nodes that a slip has put far from the rest: at 0,0, or with their coordinates swapped. */
final class Strays {
  private static final int SAMPLE = 1001;

  /**
   * A stray is this many times as far from the middle as a typical node, or as it would be if
   * swapped.
   */
  private static final double FAR = 20;

  /**
   * In degrees. Devices without a fix report about 0,0, where there is no land within {@link
   * #OPEN_SEA}.
   */
  private static final double NEAR_NULL = 0.1;

  private static final double OPEN_SEA = 4;

  /**
   * Plane coordinates this large are projected ones; a local frame may well have a node at its
   * origin.
   */
  private static final double PROJECTED = 10_000;

  private final NetworkData network;
  private final boolean earth;
  private final double first;
  private final double second;
  private final double typical;

  /** Shortens degrees of longitude. */
  private final double stretch;

  Strays(NetworkData network) {
    this.network = network;
    earth = network.shape() == NetworkData.Shape.EARTH;
    first = median(node -> network.coordinate(node, 0));
    second = median(node -> network.coordinate(node, 1));
    stretch = earth ? StrictMath.cos(Math.toRadians(first)) : 1;
    typical = median(node -> offset(node, 0));
  }

  private double median(IntToDoubleFunction value) {
    long size = network.ids().size();
    int count = (int) Math.min(size, SAMPLE);
    return IntStream.range(0, count)
        .map(index -> (int) (index * size / count))
        .mapToDouble(value)
        .sorted()
        .toArray()[count / 2];
  }

  /** The distance from the middle, with the coordinate on {@code axis} taken as the first. */
  private double offset(int node, int axis) {
    double along = network.coordinate(node, axis) - first;
    double across = stretch * (network.coordinate(node, 1 - axis) - second);
    return Math.sqrt(along * along + across * across);
  }

  void tell(Consumer<String> warnings) {
    if (!earth && Math.hypot(first, second) < Math.max(PROJECTED, FAR * typical)) {
      return;
    }
    find(node -> isWithin(node, 0))
        .ifPresent(
            who ->
                warnings.accept(
                    who
                        + " at 0,0, which is what lists hold for no position; --skip-unplaced leaves such nodes out"));
    if (!earth || Math.hypot(first, second) > OPEN_SEA) {
      find(node -> isWithin(node, NEAR_NULL) && !isWithin(node, 0) && offset(node, 0) > 3 * typical)
          .ifPresent(
              who ->
                  warnings.accept(
                      who
                          + " near 0,0 and far from the rest, as a device without a fix reports; mend or remove such rows"));
    }
    find(node ->
            offset(node, 0) > 1 && offset(node, 0) > FAR * Math.max(offset(node, 1), typical / 3))
        .ifPresent(
            who ->
                warnings.accept(
                    who
                        + " far from the rest, and "
                        + (earth ? "latitude and longitude" : "x and y")
                        + " look swapped there; mend such rows"));
  }

  private boolean isWithin(int node, double limit) {
    return Math.abs(network.coordinate(node, 0)) <= limit
        && Math.abs(network.coordinate(node, 1)) <= limit;
  }

  /** The subject and verb of a sentence about the nodes that match, if any does. */
  private Optional<String> find(IntPredicate stray) {
    IntSummaryStatistics found =
        IntStream.range(0, network.ids().size()).filter(stray).summaryStatistics();
    return found.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            "node "
                + BadInput.quote(network.ids().get(found.getMin()))
                + (found.getCount() == 1
                    ? " is"
                    : " and " + Words.whole(found.getCount() - 1) + " more are"));
  }
}
