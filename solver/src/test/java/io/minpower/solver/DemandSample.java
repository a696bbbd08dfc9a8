package io.minpower.solver;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.guard.GuardedNetwork;
import io.minpower.solver.method.Formulations;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A seeded instance with directed costs or unequal nodes, and its full costs straight from the
 * definitions.
 */
public record DemandSample(
    String name, Instance instance, Options options, double[][] cost, double[] floors) {
  public static final int KINDS = 6;
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Radio WIDE =
      Radio.of(2400, -95, -25, -15, -7, -3, 0).withCurrents(8, 9, 12, 12, 17);
  private static final Radio FINE =
      Radio.of(2450, -101, -17, -12, -9, -2, 3).withCurrents(5, 7, 8, 11, 20);

  /**
   * Cycles through graphs and points, with and without radios; the seed draws gateways, clients and
   * the connectivity.
   */
  public static DemandSample random(int seed, int leastNodes, int mostNodes) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(leastNodes, mostNodes + 1);
    int kind = seed % KINDS;
    boolean radio = kind >= 3;
    boolean directed = kind == 0 || kind == 5;
    double gateways = new double[] {0, 0.03, 0.3}[random.nextInt(3)];
    double clients = new double[] {0, 0.3, 0.7}[random.nextInt(3)];
    List<Node> nodes = new ArrayList<>();
    for (int index = 0; index < size; index++) {
      Node node =
          Node.PLAIN
              .withGateway(random.nextDouble() < gateways)
              .withRelay(random.nextDouble() >= clients);
      Radio own =
          (random.nextBoolean() ? WIDE : FINE)
              .from(random.nextInt(-60, -5))
              .upTo(random.nextInt(-2, 20));
      nodes.add(radio ? node.withRadio(own).withAntennaGain(random.nextInt(-2, 6)) : node);
    }
    Options options =
        Options.defaults()
            .withNodes(nodes)
            .withDirected(directed)
            .withKappa(radio ? 3 : 2)
            .withReferenceLoss(40)
            .withAntennaGain(seed % 4)
            .withMinimize(random.nextBoolean() ? Minimize.CURRENT : Minimize.RADIATED)
            .withConnectivity(Connectivity.values()[random.nextInt(2)]);
    double[][] weight = new double[size][size];
    Instance instance =
        (kind == 2 || kind == 3 || kind == 4)
            ? points(random, weight, radio, kind != 3)
            : graph(random, weight, radio, directed);
    double[] floors = new double[size];
    for (int u = 0; u < size; u++) {
      weight[u][u] = NONE;
      if (radio) {
        Radio own = nodes.get(u).radio().orElseThrow();
        double[] costs =
            options.minimize() == Minimize.CURRENT ? own.milliamperes() : own.milliwatts();
        floors[u] = costs[0];
        for (int v = 0; v < size; v++) {
          double gains =
              kind == 5
                  ? 0
                  : nodes.get(u).antennaGain().orElseThrow()
                      + nodes.get(v).antennaGain().orElseThrow();
          double least =
              weight[u][v]
                  - gains
                  + nodes.get(v).radio().orElseThrow().sensitivity()
                  + options.margin()
                  - 1e-9;
          weight[u][v] =
              IntStream.range(0, costs.length)
                  .filter(level -> own.dbm()[level] >= least)
                  .mapToDouble(level -> costs[level])
                  .findFirst()
                  .orElse(NONE);
        }
      }
    }
    return new DemandSample(
        "seed " + seed + ", kind " + kind + ", " + size + " nodes, " + options.connectivity(),
        instance,
        radio ? options.withRadio(WIDE) : options,
        weight,
        floors);
  }

  /** On a lattice there are ties and coincident points. */
  private static Instance points(
      SplittableRandom random, double[][] weight, boolean radio, boolean lattice) {
    double[] xy =
        random
            .doubles(2L * weight.length, 0, 13 * Math.sqrt(weight.length))
            .map(value -> lattice ? 5 * Math.rint(value / 5) : value)
            .toArray();
    for (int u = 0; u < weight.length; u++) {
      for (int v = 0; v < weight.length; v++) {
        double span =
            Math.pow(xy[2 * u] - xy[2 * v], 2) + Math.pow(xy[2 * u + 1] - xy[2 * v + 1], 2);
        weight[u][v] = radio ? 40 + 30 * Math.log10(Math.max(1, Math.sqrt(span))) : span;
      }
    }
    return Instance.points(2, xy);
  }

  /** With loops, parallel edges and free ones. */
  private static Instance graph(
      SplittableRandom random, double[][] weight, boolean radio, boolean directed) {
    int size = weight.length;
    int edges = Math.min(size * size, (directed ? 40 : 12) * size) * 3 / 2;
    int[] from = random.ints(edges, 0, size).toArray();
    int[] to =
        Arrays.stream(from)
            .map(node -> Math.floorMod(node + random.nextInt(-14, 15), size))
            .toArray();
    double[] weights =
        random.ints(edges, 0, 30).mapToDouble(value -> radio ? 60 + value : value).toArray();
    Arrays.stream(weight).forEach(row -> Arrays.fill(row, NONE));
    for (int edge = 0; edge < edges; edge++) {
      weight[from[edge]][to[edge]] = Math.min(weight[from[edge]][to[edge]], weights[edge]);
      weight[to[edge]][from[edge]] =
          directed ? weight[to[edge]][from[edge]] : weight[from[edge]][to[edge]];
    }
    return radio
        ? Instance.lossGraph(size, from, to, weights)
        : Instance.graph(size, from, to, weights);
  }

  public int size() {
    return cost.length;
  }

  public DemandSample strong() {
    return new DemandSample(
        name, instance, options.withConnectivity(Connectivity.STRONG), cost, floors);
  }

  /** What the algorithms see. */
  public DemandNetwork network() {
    Problem problem = new Problem(instance, options);
    return Formulations.serving(
        problem.costs.network(new Workers(1), Deadline.NEVER), problem.demands, Deadline.NEVER);
  }

  /** The same for the guards, without any. */
  public GuardedNetwork guarded() {
    Problem problem = new Problem(instance, options);
    return new GuardedNetwork(
        problem.costs.network(new Workers(1), Deadline.NEVER),
        problem.demands.withAllRelaying(),
        lost -> false,
        lost -> List.of());
  }

  /** Whether powers in that network serve the demands. */
  public boolean serves(DemandNetwork network, double[] powers) {
    return serves(new Problem(instance, options).powers(network, powers));
  }

  boolean links(int u, int v, double[] power) {
    return cost[u][v] <= power[u]
        && (options.connectivity() == Connectivity.STRONG || cost[v][u] <= power[v]);
  }

  /** Each demand by itself. */
  public boolean serves(double[] power) {
    boolean[][] route = new boolean[size()][size()];
    for (int origin = 0; origin < size(); origin++) {
      Deque<Integer> open = new ArrayDeque<>(List.of(origin));
      route[origin][origin] = true;
      while (!open.isEmpty()) {
        int u = open.pop();
        for (int v = 0; v < size() && (u == origin || options.nodes().get(u).relays()); v++) {
          if (!route[origin][v] && links(u, v, power)) {
            route[origin][v] = true;
            open.add(v);
          }
        }
      }
    }
    int[] gateways =
        IntStream.range(0, size()).filter(node -> options.nodes().get(node).gateway()).toArray();
    return IntStream.range(0, size())
        .allMatch(
            u ->
                gateways.length == 0
                    ? IntStream.range(0, size()).allMatch(v -> route[u][v])
                    : IntStream.of(gateways).anyMatch(g -> route[u][g])
                        && IntStream.of(gateways).anyMatch(g -> route[g][u]));
  }

  /** A node's powers that are worth having, rising. */
  public double[] radii(int node) {
    return DoubleStream.concat(DoubleStream.of(floors[node]), Arrays.stream(cost[node]))
        .filter(Double::isFinite)
        .distinct()
        .sorted()
        .toArray();
  }

  public double[] fullPowers() {
    return IntStream.range(0, size())
        .mapToDouble(node -> Arrays.stream(radii(node)).max().orElseThrow())
        .toArray();
  }

  /**
   * The optimum, by trying every assignment that full power at the later nodes does not rule out;
   * infinite if there is none.
   */
  public double bruteForce() {
    return bruteForce(this::serves);
  }

  /** The same for any demands that more power never breaks. */
  double bruteForce(Predicate<double[]> valid) {
    return bruteForce(valid, fullPowers(), 0, 0, NONE);
  }

  private double bruteForce(
      Predicate<double[]> valid, double[] power, int node, double total, double bestSoFar) {
    if (total >= bestSoFar || !valid.test(power)) {
      return bestSoFar;
    }
    if (node == size()) {
      return total;
    }
    double best = bestSoFar;
    for (double radius : radii(node)) {
      power[node] = radius;
      best = bruteForce(valid, power, node + 1, total + radius, best);
    }
    return best;
  }

  @Override
  public String toString() {
    return name;
  }
}
