package io.minpower.solver;

import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** A seeded test instance together with its costs, computed the plain way. */
public record Sample(String name, Instance instance, Options options, double[][] cost) {
  public static final double NO_EDGE = Double.POSITIVE_INFINITY;
  public static final int KINDS = 12;
  private static final double[] KAPPAS = {2, 2, 4, 1, 3, 2.5, 8};

  /** Cycles through kinds of points and graphs with ties, zero costs and coincident nodes. */
  public static Sample random(int seed, int mostNodes) {
    return random(seed, mostNodes, KAPPAS);
  }

  /** The same, with one of these kappas. */
  public static Sample random(int seed, int mostNodes, double... kappas) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + Math.max(random.nextInt(mostNodes), random.nextInt(mostNodes));
    double kappa = kappas[random.nextInt(kappas.length)];
    int side = 2 + (int) Math.sqrt(size);
    String name =
        "seed " + seed + ", kind " + seed % KINDS + ", " + size + " nodes, kappa " + kappa;
    return switch (seed % KINDS) {
      case 0 -> points(name, 2, kappa, random.doubles(2L * size).toArray());
      case 1 -> points(name, 3, kappa, random.doubles(3L * size).toArray());
      case 2 -> points(name, 2, kappa, random.ints(2L * size, 0, side).asDoubleStream().toArray());
      case 3 -> points(name, 1, kappa, random.ints(size, 0, 3 * size).asDoubleStream().toArray());
      case 4 -> points(name, 2, kappa, clusters(random, size));
      case 5 ->
          points(
              name,
              2,
              kappa,
              Arrays.stream(clusters(random, size)).map(x -> Math.rint(x * 300)).toArray());
      case 6 ->
          points(
              name,
              2,
              kappa,
              IntStream.range(0, 2 * size)
                  .mapToDouble(i -> 0.1 * (i % 2 == 0 ? i / 2 % side : i / 2 / side))
                  .toArray());
      case 7 -> points(name, 2, kappa, spiral(size));
      case 8 -> places(name, kappa, random, size);
      case 9 -> graph(name, size, random, () -> random.nextInt(5), 2);
      case 10 -> graph(name, size, random, () -> random.nextDouble(), 1 + random.nextInt(20));
      default -> graph(name, size, random, () -> 1 + random.nextInt(1000), 1);
    };
  }

  private static double[] clusters(SplittableRandom random, int size) {
    double[] centres = random.doubles(3L * (1 + random.nextInt(8))).toArray();
    double[] xy = new double[2 * size];
    for (int node = 0; node < size; node++) {
      int at = 3 * random.nextInt(centres.length / 3);
      double spread = Math.pow(10, -1 - 2 * centres[at + 2]);
      xy[2 * node] = centres[at] + spread * random.nextGaussian();
      xy[2 * node + 1] = centres[at + 1] + spread * random.nextGaussian();
    }
    return xy;
  }

  /** Neighbours across turns are joined by very long tree paths. */
  private static double[] spiral(int size) {
    double[] xy = new double[2 * size];
    double angle = 200;
    for (int node = 0; node < size; node++) {
      xy[2 * node] = angle * Math.cos(angle);
      xy[2 * node + 1] = angle * Math.sin(angle);
      angle += 4.5 / angle;
    }
    return xy;
  }

  /** Whether powers in a network's numbering connect all; nodes that it has merged need none. */
  public boolean connects(Network network, double[] powers) {
    double[] byLabel = new double[size()];
    IntStream.range(0, network.size()).forEach(node -> byLabel[network.label(node)] = powers[node]);
    return connects(byLabel);
  }

  public static Sample points(String name, int dimensions, double kappa, double[] coordinates) {
    double[] xyz = new double[coordinates.length / dimensions * 3];
    for (int i = 0; i < coordinates.length; i++) {
      xyz[i / dimensions * 3 + i % dimensions] = coordinates[i];
    }
    return new Sample(
        name,
        Instance.points(dimensions, coordinates),
        Options.defaults().withKappa(kappa),
        costs(xyz, new Metric(false, kappa)));
  }

  private static Sample places(String name, double kappa, SplittableRandom random, int size) {
    double[] degrees = new double[2 * size];
    double[] xyz = new double[3 * size];
    for (int node = 0; node < size; node++) {
      degrees[2 * node] = random.nextInt(-17, 18) * 5;
      degrees[2 * node + 1] = random.nextInt(-35, 36) * 5;
      double latitude = Math.toRadians(degrees[2 * node]);
      double longitude = Math.toRadians(degrees[2 * node + 1]);
      xyz[3 * node] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
      xyz[3 * node + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
      xyz[3 * node + 2] = StrictMath.sin(latitude);
    }
    return new Sample(
        name,
        Instance.geographic(degrees),
        Options.defaults().withKappa(kappa),
        costs(xyz, new Metric(true, kappa)));
  }

  private static double[][] costs(double[] xyz, Metric metric) {
    int size = xyz.length / 3;
    double[][] cost = new double[size][size];
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < size; v++) {
        double span = 0;
        for (int axis = 0; axis < 3; axis++) {
          span += (xyz[3 * u + axis] - xyz[3 * v + axis]) * (xyz[3 * u + axis] - xyz[3 * v + axis]);
        }
        cost[u][v] = u == v ? NO_EDGE : metric.cost(span);
      }
    }
    return cost;
  }

  /** A random tree plus random edges, loops and parallel ones among them. */
  private static Sample graph(
      String name, int size, SplittableRandom random, DoubleSupplier weight, int extraPerNode) {
    int edges = size - 1 + extraPerNode * size;
    int[] from = new int[edges];
    int[] to = new int[edges];
    double[] weights = new double[edges];
    double[][] cost = new double[size][size];
    Arrays.stream(cost).forEach(row -> Arrays.fill(row, NO_EDGE));
    for (int edge = 0; edge < edges; edge++) {
      int u = edge < size - 1 ? edge + 1 : random.nextInt(size);
      int v = random.nextInt(edge < size - 1 ? u : size);
      from[edge] = u;
      to[edge] = v;
      weights[edge] = weight.getAsDouble();
      if (u != v) {
        cost[u][v] = Math.min(cost[u][v], weights[edge]);
        cost[v][u] = cost[u][v];
      }
    }
    return new Sample(name, Instance.graph(size, from, to, weights), Options.defaults(), cost);
  }

  public int size() {
    return cost.length;
  }

  public double kappa() {
    return options.kappa();
  }

  /** The same, where only two-way links count. */
  public Sample symmetric() {
    return new Sample(
        name + ", symmetric", instance, options.withConnectivity(Connectivity.SYMMETRIC), cost);
  }

  public Network network(Workers workers) {
    return new Problem(instance, options).costs.network(workers, Deadline.NEVER);
  }

  /** Connectivity, straight from the definition. */
  public boolean connects(double[] power) {
    return reachesAll(power, true) && reachesAll(power, false);
  }

  private boolean reachesAll(double[] power, boolean forward) {
    boolean[] found = new boolean[size()];
    int[] queue = new int[size()];
    int count = 1;
    found[0] = true;
    for (int next = 0; next < count; next++) {
      int u = queue[next];
      for (int v = 0; v < size(); v++) {
        if (!found[v]
            && cost[u][v]
                <= (options.connectivity() == Connectivity.SYMMETRIC
                    ? Math.min(power[u], power[v])
                    : power[forward ? u : v])) {
          found[v] = true;
          queue[count++] = v;
        }
      }
    }
    return count == size();
  }

  /** The distinct costs of a node's edges, rising. */
  public double[] radii(int node) {
    return Arrays.stream(cost[node]).filter(Double::isFinite).distinct().sorted().toArray();
  }

  /** The optimum, by trying every assignment. */
  public double bruteForce() {
    return size() == 1 ? 0 : bruteForce(new double[size()], 0, 0, Double.POSITIVE_INFINITY);
  }

  private double bruteForce(double[] power, int node, double total, double bestSoFar) {
    if (node == size()) {
      return connects(power) ? total : bestSoFar;
    }
    double best = bestSoFar;
    for (double radius : radii(node)) {
      if (total + radius < best) {
        power[node] = radius;
        best = bruteForce(power, node + 1, total + radius, best);
      }
    }
    return best;
  }

  @Override
  public String toString() {
    return name;
  }
}
