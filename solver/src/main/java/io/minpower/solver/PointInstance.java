package io.minpower.solver;

import io.minpower.solver.network.Metric;
import io.minpower.solver.terrain.Masts;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Points, kept in three dimensions; places on the Earth are unit vectors. */
final class PointInstance extends Instance {
  /** Greedy packs a node's number into 26 bits. */
  private static final int MOST_POINTS = 1 << 26;

  private final double[] xyz;
  private final boolean sphere;

  private PointInstance(double[] xyz, boolean sphere) {
    for (int i = 0; i < xyz.length; i++) {
      if (!Double.isFinite(xyz[i])) {
        throw new IllegalArgumentException(
            "node " + i / 3 + " has a coordinate that is not finite");
      }
      // Turns -0.0 into 0.0, so that coincident points have equal bits.
      xyz[i] += 0.0;
    }
    this.xyz = xyz;
    this.sphere = sphere;
  }

  static PointInstance euclidean(int dimensions, double[] coordinates) {
    double[] xyz = new double[3 * count(dimensions, coordinates)];
    for (int node = 0; node < xyz.length / 3; node++) {
      System.arraycopy(coordinates, dimensions * node, xyz, 3 * node, dimensions);
    }
    return new PointInstance(xyz, false);
  }

  static PointInstance places(double[] degrees) {
    int count = count(2, degrees);
    double[] xyz = new double[3 * count];
    for (int node = 0; node < count; node++) {
      double latitude = degrees[2 * node];
      if (Math.abs(latitude) > 90) {
        throw new IllegalArgumentException(
            "node " + node + " has the latitude " + latitude + ", outside -90 to 90");
      }
      // A pole, and a place on the date line, have one vector however they are written.
      double longitude = Math.IEEEremainder(degrees[2 * node + 1], 360);
      double angle = Math.toRadians(longitude == -180 ? 180 : longitude);
      double ring = Math.abs(latitude) == 90 ? 0 : StrictMath.cos(Math.toRadians(latitude));
      xyz[3 * node] = ring * StrictMath.cos(angle);
      xyz[3 * node + 1] = ring * StrictMath.sin(angle);
      xyz[3 * node + 2] = StrictMath.sin(Math.toRadians(latitude));
    }
    return new PointInstance(xyz, true);
  }

  private static int count(int dimensions, double[] coordinates) {
    if (dimensions < 1 || dimensions > 3) {
      throw new IllegalArgumentException("points have 1, 2 or 3 dimensions, not " + dimensions);
    }
    if (coordinates.length == 0 || coordinates.length % dimensions != 0) {
      throw new IllegalArgumentException(
          coordinates.length + " values are not one or more points of " + dimensions);
    }
    if (coordinates.length / dimensions > MOST_POINTS) {
      throw new IllegalArgumentException("more than " + MOST_POINTS + " points");
    }
    return coordinates.length / dimensions;
  }

  @Override
  public int size() {
    return xyz.length / 3;
  }

  @Override
  public boolean usesKappa() {
    return true;
  }

  @Override
  public OptionalDouble range(double power, double kappa) {
    return OptionalDouble.of(new Metric(sphere, kappa).range(power));
  }

  @Override
  Costs costs(Costing costing) {
    return new PointCosts(xyz, sphere, costing);
  }

  Masts masts(DoubleBinaryOperator ground, double step, double[] antennas) {
    if (!sphere && IntStream.range(0, size()).anyMatch(node -> xyz[3 * node + 2] != 0)) {
      throw new IllegalArgumentException("points on terrain have no third coordinate");
    }
    return new Masts(xyz, sphere, ground, step, antennas, false);
  }

  @Override
  List<Instance> split(Islands islands) {
    return IntStream.range(0, islands.count())
        .<Instance>mapToObj(
            island ->
                new PointInstance(
                    Arrays.stream(islands.nodes(island))
                        .flatMap(node -> IntStream.range(3 * node, 3 * node + 3))
                        .mapToDouble(at -> xyz[at])
                        .toArray(),
                    sphere))
        .toList();
  }
}
