package io.minpower.job.generate;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The kinds of instance that can be generated. The same seed gives the same points on any machine.
 */
public enum Family {
  /** Uniform in the unit square. */
  UNIFORM,
  /** Uniform in the unit cube. */
  UNIFORM3D,
  /** Normal clusters of about a hundred nodes, around uniform centres in the unit square. */
  CLUSTERED,
  /**
   * Normal clusters of about sixty nodes, each with a deviation of 1/15, 1/60 or 1/400 of the side.
   */
  MIXED,
  /** A square lattice of unit spacing, with round holes over a fifth of it. */
  GRID,
  /** The paper's Figure 1: 2n points with gaps of 1 and eps in turn. */
  LINE,
  /** The paper's Figure 2: n + 1 points on every other side of a regular 2n-gon of side 1. */
  POLYGON,
  /** A graph on which Greedy tends to 7/4 of the optimum: see {@link Wheel}. */
  WHEEL;

  private static final int CLUSTER_SIZE = 100;
  private static final int MIXED_CLUSTER_SIZE = 60;
  private static final List<Integer> MIXED_SPREADS = List.of(15, 60, 400);
  private static final double HOLE_SHARE = 0.2;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isRandom() {
    return this != LINE && this != POLYGON && this != WHEEL;
  }

  /** Empty for a family that takes none. */
  OptionalDouble usualEps() {
    return this == LINE
        ? OptionalDouble.of(0.01)
        : this == WHEEL ? OptionalDouble.of(1e-6) : OptionalDouble.empty();
  }

  /** The n that gives so many nodes, for a family that has one instance of each size. */
  public OptionalLong n(long nodes) {
    long n =
        this == LINE
            ? nodes / 2
            : this == WHEEL ? 2 * (nodes - 1) / 11 : (long) Math.sqrt((double) nodes);
    return (!isRandom() && nodes(n) == nodes) ? OptionalLong.of(n) : OptionalLong.empty();
  }

  /** 0 for a graph. */
  public int dimensions() {
    return this == WHEEL ? 0 : this == LINE ? 1 : this == UNIFORM3D ? 3 : 2;
  }

  /** For the random families, size is the number of nodes; for the others, their n. */
  long nodes(long size) {
    return this == LINE
        ? 2 * size
        : this == POLYGON ? size * (size + 1) : this == WHEEL ? 1 + 11 * size / 2 : size;
  }

  double[] coordinates(int size, double eps, SplittableRandom random) {
    return switch (this) {
      case UNIFORM, UNIFORM3D ->
          DoubleStream.generate(random::nextDouble).limit((long) size * dimensions()).toArray();
      case CLUSTERED -> clustered(size, random);
      case MIXED -> mixed(size, random);
      case GRID -> grid(size, random);
      case LINE ->
          IntStream.range(0, 2 * size).mapToDouble(i -> (i >> 1) * (1 + eps) + (i & 1)).toArray();
      case POLYGON -> polygon(size);
      case WHEEL -> throw new IllegalStateException("a graph has no points");
    };
  }

  private static double[] clustered(int size, SplittableRandom random) {
    int clusters = Math.max(2, size / CLUSTER_SIZE);
    double[] centres = UNIFORM.coordinates(clusters, 0, random);
    return around(centres, cluster -> 0.1 / Math.sqrt(clusters), size, random);
  }

  private static double[] mixed(int size, SplittableRandom random) {
    int clusters = Math.max(2, size / MIXED_CLUSTER_SIZE);
    double[] centres = UNIFORM.coordinates(clusters, 0, random);
    double[] deviations =
        DoubleStream.generate(
                () -> 1.0 / MIXED_SPREADS.get((int) (random.nextDouble() * MIXED_SPREADS.size())))
            .limit(clusters)
            .toArray();
    return around(centres, cluster -> deviations[cluster], size, random);
  }

  private static double[] around(
      double[] centres, IntToDoubleFunction deviation, int size, SplittableRandom random) {
    int clusters = centres.length / 2;
    double[] xy = new double[2 * size];
    for (int node = 0; node < size; node++) {
      int cluster = (int) (random.nextDouble() * clusters);
      double distance =
          deviation.applyAsDouble(cluster)
              * Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
      double angle = 2 * Math.PI * random.nextDouble();
      xy[2 * node] = centres[2 * cluster] + distance * StrictMath.cos(angle);
      xy[2 * node + 1] = centres[2 * cluster + 1] + distance * StrictMath.sin(angle);
    }
    return xy;
  }

  private static double[] grid(int size, SplittableRandom random) {
    int side = (int) Math.ceil(Math.sqrt(size / (1 - HOLE_SHARE)));
    BitSet holes = new BitSet();
    for (int spare = side * side - size; spare > 0; ) {
      int centreX = (int) (random.nextDouble() * side);
      int centreY = (int) (random.nextDouble() * side);
      int radius = 1 + (int) (random.nextDouble() * Math.min(6, side / 8.0));
      for (int y = Math.max(0, centreY - radius); y <= Math.min(side - 1, centreY + radius); y++) {
        for (int x = Math.max(0, centreX - radius);
            x <= Math.min(side - 1, centreX + radius);
            x++) {
          boolean inside =
              (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY) <= radius * radius;
          if (inside && spare > 0 && !holes.get(y * side + x)) {
            holes.set(y * side + x);
            spare--;
          }
        }
      }
    }
    return IntStream.range(0, side * side)
        .filter(cell -> !holes.get(cell))
        .flatMap(cell -> IntStream.of(cell % side, cell / side))
        .asDoubleStream()
        .toArray();
  }

  private static double[] polygon(int n) {
    double step = Math.PI / n;
    double radius = 0.5 / StrictMath.sin(step / 2);
    double[] xy = new double[2 * n * (n + 1)];
    for (int node = 0; node < n * (n + 1); node++) {
      int group = node / (n + 1);
      double along = (double) (node % (n + 1)) / n;
      double from = 2 * group * step;
      xy[2 * node] =
          radius * ((1 - along) * StrictMath.cos(from) + along * StrictMath.cos(from + step));
      xy[2 * node + 1] =
          radius * ((1 - along) * StrictMath.sin(from) + along * StrictMath.sin(from + step));
    }
    return xy;
  }
}
