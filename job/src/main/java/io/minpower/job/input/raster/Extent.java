package io.minpower.job.input.raster;

import io.minpower.job.model.NetworkData;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A box of latitudes and longitudes, or of x and y. Its longitudes may go on beyond 180. */
record Extent(double south, double north, double west, double east) {
  /** It holds the nodes and the shortest ways between them. */
  static Extent of(NetworkData network) {
    DoubleSummaryStatistics first = network.range(0);
    if (network.places() != NetworkData.Shape.EARTH) {
      return new Extent(
          network.range(1).getMin(), network.range(1).getMax(), first.getMin(), first.getMax());
    }
    double origin = Math.IEEEremainder(network.coordinate(0, 1), 360);
    DoubleSummaryStatistics east =
        network
            .axis(1)
            .map(longitude -> Math.IEEEremainder(longitude - origin, 360))
            .summaryStatistics();
    double spread = east.getMax() - east.getMin();
    if (spread >= 180) {
      return new Extent(-90, 90, -180, 180);
    }
    // A great circle bends towards the pole.
    DoubleUnaryOperator bent =
        latitude ->
            Math.toDegrees(
                StrictMath.atan(
                    StrictMath.tan(Math.toRadians(latitude))
                        / StrictMath.cos(Math.toRadians(spread / 2))));
    return new Extent(
        Math.min(first.getMin(), bent.applyAsDouble(first.getMin())),
        Math.max(first.getMax(), bent.applyAsDouble(first.getMax())),
        origin + east.getMin(),
        origin + east.getMax());
  }

  /** Whether it meets some cells of a lattice, or comes within one of them. */
  boolean meets(Lattice lattice, int column, int row, int columns, int rows) {
    double left = lattice.west() + (column - 1) * lattice.width();
    double right = left + (columns + 1) * lattice.width();
    double top = lattice.north() - (row - 1) * lattice.height();
    return south <= top
        && north >= top - (rows + 1) * lattice.height()
        && (lattice.system().isDegrees() ? IntStream.of(0, -360, 360) : IntStream.of(0))
            .anyMatch(turn -> west + turn <= right && east + turn >= left);
  }
}
