package io.minpower.job.input.raster;

import java.util.DoubleSummaryStatistics;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Latitudes and longitudes in a projected system. Within an extent they are interpolated, to about
 * a millimetre, since the library is slow and serves one thread.
 */
final class ProjectionTable {
  private static final double KNOTS_PER_DEGREE = 25;
  private static final int MOST_KNOTS = 200_000;
  private static final int PROBES = 16;

  private final BiFunction<Double, Double, double[]> exact;
  private final Extent extent;
  private final double south;
  private final double west;
  private final int columns;
  private final int rows;

  /** The x and the y of each knot; made on first use. */
  private volatile double @Nullable [] knots;

  ProjectionTable(MapSystem system, Extent extent) {
    exact = system.projection();
    this.extent = extent;
    // Knots lie at fixed places, so that a height does not depend on the extent.
    south = Math.floor(extent.south() * KNOTS_PER_DEGREE) - 1;
    west = Math.floor(extent.west() * KNOTS_PER_DEGREE) - 1;
    columns = (int) (extent.east() * KNOTS_PER_DEGREE - west) + 3;
    int needed = (int) (extent.north() * KNOTS_PER_DEGREE - south) + 3;
    rows = needed * columns > MOST_KNOTS ? 0 : needed;
  }

  private synchronized double[] exactly(double latitude, double longitude) {
    return exact.apply(latitude, longitude);
  }

  /** The extent in the system, with some room. */
  Extent projected() {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (int row = 0; row <= PROBES; row++) {
      for (int column = 0; column <= PROBES; column++) {
        double[] place =
            exactly(
                extent.south() + (extent.north() - extent.south()) * row / PROBES,
                extent.west() + (extent.east() - extent.west()) * column / PROBES);
        if (Double.isFinite(place[0] + place[1])) {
          x.accept(place[0]);
          y.accept(place[1]);
        }
      }
    }
    double room = (x.getMax() - x.getMin() + y.getMax() - y.getMin()) / (PROBES * PROBES);
    return new Extent(y.getMin() - room, y.getMax() + room, x.getMin() - room, x.getMax() + room);
  }

  private synchronized double[] fill() {
    double[] all = knots;
    if (all == null) {
      all =
          IntStream.range(0, rows * columns)
              .boxed()
              .flatMapToDouble(
                  knot ->
                      DoubleStream.of(
                          exactly(
                              (south + Math.floorDiv(knot, columns)) / KNOTS_PER_DEGREE,
                              (west + knot % columns) / KNOTS_PER_DEGREE)))
              .toArray();
      knots = all;
    }
    return all;
  }

  /** Hands a place's x and y to a function. */
  double at(double latitude, double longitude, DoubleBinaryOperator function) {
    double up = latitude * KNOTS_PER_DEGREE - south;
    double along =
        (longitude + 360 * Math.rint((extent.west() - longitude) / 360)) * KNOTS_PER_DEGREE - west;
    int row = (int) (up + 0.5);
    int column = (int) (along + 0.5);
    if (row < 1 || column < 1 || row > rows - 2 || column > columns - 2) {
      double[] place = exactly(latitude, longitude);
      return function.applyAsDouble(place[0], place[1]);
    }
    double[] all = knots;
    all = all == null ? fill() : all;
    int knot = 2 * (row * columns + column);
    return function.applyAsDouble(
        near(all, knot, up - row, along - column), near(all, knot + 1, up - row, along - column));
  }

  /** From the nine knots around. */
  private double near(double[] all, int knot, double up, double along) {
    return parabola(
        inRow(all, knot - 2 * columns, along),
        inRow(all, knot, along),
        inRow(all, knot + 2 * columns, along),
        up);
  }

  private static double inRow(double[] all, int knot, double along) {
    return parabola(all[knot - 2], all[knot], all[knot + 2], along);
  }

  private static double parabola(double before, double middle, double after, double offset) {
    return middle + offset * (after - before + offset * (after - 2 * middle + before)) / 2;
  }
}
