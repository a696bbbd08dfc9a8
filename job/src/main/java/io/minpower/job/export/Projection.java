package io.minpower.job.export;

import io.minpower.job.model.NetworkData;
import io.minpower.solver.Instance;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A network's points in a plane, in its own unit of distance. Places on the Earth are put in the
 * azimuthal equidistant projection around their middle, north up, which has no seam at the date
 * line.
 */
final class Projection {
  /** Beyond this distance from the middle, a range no longer looks like a circle. */
  private static final double FLAT_METRES = 1_500_000;

  private static final int OUTLINE_POINTS = 36;

  final double[] x;
  final double[] y;
  private final NetworkData network;
  private double[] middle = {0, 0};

  Projection(NetworkData network) {
    this.network = network;
    int size = network.ids().size();
    x = new double[size];
    y = new double[size];
    if (isEarth()) {
      double[] sum = new double[3];
      for (int node = 0; node < size; node++) {
        double[] place = place(node);
        sum[0] += Math.cos(place[0]) * Math.cos(place[1]);
        sum[1] += Math.cos(place[0]) * Math.sin(place[1]);
        sum[2] += Math.sin(place[0]);
      }
      middle =
          new double[] {Math.atan2(sum[2], Math.hypot(sum[0], sum[1])), Math.atan2(sum[1], sum[0])};
    }
    for (int node = 0; node < size; node++) {
      double[] point =
          isEarth()
              ? project(place(node))
              : new double[] {network.coordinate(node, 0), network.coordinate(node, 1)};
      x[node] = point[0];
      y[node] = point[1];
    }
  }

  boolean isEarth() {
    return network.places() == NetworkData.Shape.EARTH;
  }

  private double[] place(int node) {
    return new double[] {
      Math.toRadians(network.coordinate(node, 0)), Math.toRadians(network.coordinate(node, 1))
    };
  }

  private double[] project(double[] place) {
    double turn = place[1] - middle[1];
    double east = Math.cos(place[0]) * Math.sin(turn);
    double north =
        Math.cos(middle[0]) * Math.sin(place[0])
            - Math.sin(middle[0]) * Math.cos(place[0]) * Math.cos(turn);
    double up =
        Math.sin(middle[0]) * Math.sin(place[0])
            + Math.cos(middle[0]) * Math.cos(place[0]) * Math.cos(turn);
    double distance = Instance.EARTH_RADIUS_METRES * Math.atan2(Math.hypot(east, north), up);
    double bearing = Math.atan2(east, north);
    return new double[] {distance * Math.sin(bearing), distance * Math.cos(bearing)};
  }

  /** The edge of a node's range as a polygon; no points where a circle is right. */
  List<double[]> outline(int node, double range) {
    if (!isEarth() || Math.hypot(x[node], y[node]) + range < FLAT_METRES) {
      return List.of();
    }
    double[] from = place(node);
    double angle = range / Instance.EARTH_RADIUS_METRES;
    return IntStream.range(0, OUTLINE_POINTS)
        .mapToObj(
            step -> {
              double bearing = 2 * Math.PI * step / OUTLINE_POINTS;
              double sine =
                  Math.sin(from[0]) * Math.cos(angle)
                      + Math.cos(from[0]) * Math.sin(angle) * Math.cos(bearing);
              double turn =
                  Math.atan2(
                      Math.sin(bearing) * Math.sin(angle) * Math.cos(from[0]),
                      Math.cos(angle) - Math.sin(from[0]) * sine);
              return project(
                  new double[] {Math.asin(Math.max(-1, Math.min(1, sine))), from[1] + turn});
            })
        .toList();
  }
}
