package io.minpower.job.input.doubt;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.BadInput;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Columns x and y that hold degrees. */
final class DegreesAsPlane implements Doubt {
  @Override
  public void raise(NetworkData network, Reading reading) {
    List<String> names = reading.columns();
    if (network.shape() == NetworkData.Shape.EARTH
        || network.shape().dimensions() < 2
        || names.isEmpty()
        || reading.options.asksForPoints()
        || !network.scale().unit().isEmpty()
        || !looksLikeDegrees(network)) {
      return;
    }
    String x = names.get(0);
    String y = names.get(1);
    reading.warn(
        BadInput.quote(x)
            + " and "
            + BadInput.quote(y)
            + " look like degrees, but were read as plane coordinates; "
            + (size(network.range(1)) <= 90
                ? Advice.columns("lon", x, "lat", y)
                : Advice.columns("lat", x, "lon", y))
            + " reads them as degrees, and "
            + (names.size() > 2
                ? Advice.columns("x", x, "y", y, "z", names.get(2))
                : Advice.columns("x", x, "y", y))
            + " keeps them");
  }

  private static double size(DoubleSummaryStatistics axis) {
    return Math.max(axis.getMax(), -axis.getMin());
  }

  /**
   * A local frame starts near its origin and is measured to the centimetre; degrees are finer, and
   * lie far out or span the globe.
   */
  private static boolean looksLikeDegrees(NetworkData network) {
    DoubleSummaryStatistics x = network.range(0);
    DoubleSummaryStatistics y = network.range(1);
    boolean apart =
        Stream.of(x, y)
            .anyMatch(
                axis ->
                    Math.max(axis.getMin(), -axis.getMax())
                        > Math.max(1, (axis.getMax() - axis.getMin()) / 2));
    boolean global = x.getMin() < -90 && x.getMax() > 90 && size(y) < 85;
    return x.getCount() > 1
        && Math.max(size(x), size(y)) <= 180
        && Math.min(size(x), size(y)) <= 90
        && (apart || global)
        && 2
                * network
                    .axis(0)
                    .filter(value -> Math.abs(value * 100 - Math.rint(value * 100)) > 1e-6)
                    .count()
            >= x.getCount();
  }
}
