package io.minpower.job.input.doubt;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where most of a network's points lie, by a sample. On the Earth its unit is a degree of latitude.
 */
final class Spread {
  private static final int SAMPLE = 1001;

  /**
   * Plane coordinates this large are projected ones; a local frame may well have a node at its
   * origin.
   */
  private static final double PROJECTED = 10_000;

  final boolean earth;
  final double first;
  final double second;

  /**
   * The median distance from the middle, and the one that all but a tenth of the nodes, or all but
   * one, keep.
   */
  final double typical;

  final double reach;
  private final NetworkData network;

  /** The nodes that are well off the middle, or at 0,0. */
  private final int[] outliers;

  /** The factor that makes a degree of longitude as long as one of latitude. */
  private final double stretch;

  private Spread(NetworkData network) {
    this.network = network;
    earth = network.shape() == NetworkData.Shape.EARTH;
    int count = Math.min(network.ids().size(), SAMPLE);
    first = sample(node -> network.coordinate(node, 0), count)[count / 2];
    second = sample(node -> network.coordinate(node, 1), count)[count / 2];
    stretch = earth ? StrictMath.cos(Math.toRadians(first)) : 1;
    double[] offsets = sample(this::offset, count);
    typical = offsets[count / 2];
    reach = offsets[Math.max(count / 2, count - 1 - Math.max(1, count / 10))];
    outliers =
        IntStream.range(0, network.ids().size())
            .filter(node -> offset(node) > 3 * typical || size(node) == 0)
            .toArray();
  }

  /**
   * Empty but for places on the Earth and projected ones, in columns; what a format defines stands.
   */
  static Optional<Spread> of(NetworkData network, FileReading reading) {
    boolean placed = network.shape().dimensions() > 1 && !reading.columns().isEmpty();
    return ((placed && mayBeOnEarth(network))
            ? Optional.of(new Spread(network))
            : Optional.<Spread>empty())
        .filter(
            own ->
                own.earth
                    || Math.hypot(own.first, own.second) >= Math.max(PROJECTED, 20 * own.typical));
  }

  private static boolean mayBeOnEarth(NetworkData network) {
    boolean far = network.shape() == NetworkData.Shape.EARTH;
    for (int node = 0; !far && node < network.ids().size(); node++) {
      far =
          Math.max(Math.abs(network.coordinate(node, 0)), Math.abs(network.coordinate(node, 1)))
              >= PROJECTED / 2;
    }
    return far;
  }

  private double[] sample(IntToDoubleFunction value, int count) {
    long size = network.ids().size();
    double[] some = new double[count];
    Arrays.setAll(some, index -> value.applyAsDouble((int) (index * size / count)));
    Arrays.sort(some);
    return some;
  }

  double offset(int node) {
    return offset(network.coordinate(node, 0), network.coordinate(node, 1));
  }

  /** A point's distance from the middle. */
  double offset(double a, double b) {
    double across = stretch * (b - second - (earth ? 360 * Math.rint((b - second) / 360) : 0));
    return Math.sqrt((a - first) * (a - first) + across * across);
  }

  /** How far a node is from 0,0 on either axis. */
  double size(int node) {
    return Math.max(Math.abs(network.coordinate(node, 0)), Math.abs(network.coordinate(node, 1)));
  }

  /** Tells of the outliers that match, if any does, with the rest of a sentence about them. */
  void tell(IntPredicate stray, FileReading reading, Remark rest) {
    IntSummaryStatistics found = new IntSummaryStatistics();
    for (int node : outliers) {
      if (stray.test(node)) {
        found.accept(node);
      }
    }
    if (found.getCount() > 0) {
      reading.tell(
          rest.reworded(
              text ->
                  "node "
                      + BadInput.quote(network.ids().get(found.getMin()))
                      + (found.getCount() == 1
                          ? " is "
                          : " and " + Words.whole(found.getCount() - 1) + " more are ")
                      + text));
    }
  }
}
