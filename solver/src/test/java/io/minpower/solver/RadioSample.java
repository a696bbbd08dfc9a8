package io.minpower.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded instance with a radio. Its sample's costs are straight from the definitions, less the
 * cost of the lowest level.
 */
public record RadioSample(Sample sample, List<Double> costs) {
  public static final int KINDS = 6;

  /** A radio's sample, or a plain one, whose lowest level is free. */
  public static RadioSample random(int seed, int mostNodes, boolean radio) {
    return radio
        ? random(seed, mostNodes)
        : new RadioSample(Sample.random(seed, mostNodes), List.of(0.0));
  }

  /** It is connected, though perhaps only at the highest level, and may have coincident nodes. */
  public static RadioSample random(int seed, int mostNodes) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + Math.max(random.nextInt(mostNodes), random.nextInt(mostNodes));
    double kappa = random.nextDouble(2, 4.7);
    int kind = seed % KINDS;
    double[] xy = random.doubles(2L * size, 0, 12 * Math.sqrt(size)).toArray();
    for (int at = 0; at < xy.length; at++) {
      xy[at] =
          kind == 1
              ? 10 * Math.rint(xy[at] / 10)
              : kind == 2 && at >= 10 ? xy[at % 10] + 3 * random.nextGaussian() : xy[at];
    }
    Sample metres = Sample.points("", 2, 1, xy);
    double[][] loss = new double[size][size];
    int[] from = IntStream.range(0, size * size).map(pair -> pair / size).toArray();
    int[] to = IntStream.range(0, size * size).map(pair -> pair % size).toArray();
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        loss[u][v] =
            40
                + 10 * kappa * Math.log10(Math.max(1, metres.cost()[u][v]))
                + (kind == 3 ? random.nextInt(12) : 0);
        loss[v][u] = loss[u][v];
      }
    }
    Instance instance =
        switch (kind) {
          case 3 ->
              Instance.lossGraph(
                  size, from, to, Stream.of(loss).flatMapToDouble(Arrays::stream).toArray());
          case 4 ->
              Instance.distanceGraph(
                  size,
                  from,
                  to,
                  Stream.of(metres.cost())
                      .flatMapToDouble(Arrays::stream)
                      .map(d -> Double.isFinite(d) ? d : 0)
                      .toArray());
          default -> metres.instance();
        };
    int levels = random.nextInt(1, 12);
    double[] dbm = new double[levels];
    double[] currents = new double[levels];
    for (int level = 0; level < levels; level++) {
      dbm[level] = level == 0 ? -20 : dbm[level - 1] + random.nextInt(1, 9);
      currents[level] = level == 0 ? 8.5 : currents[level - 1] + 0.7 * random.nextInt(4);
    }
    double floor = dbm[levels - 1] - bottleneck(loss) - random.nextDouble(0.01, 8);
    Radio radio = Radio.of(2400, floor - 10, dbm).withCurrents(currents);
    Minimize minimize = random.nextBoolean() ? Minimize.CURRENT : Minimize.RADIATED;
    double[] costs = minimize == Minimize.CURRENT ? currents : radio.milliwatts();
    double[][] extra = new double[size][size];
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < size; v++) {
        double own = loss[u][v];
        extra[u][v] =
            IntStream.range(0, u == v ? 0 : levels)
                .filter(level -> dbm[level] - own >= floor - 1e-9)
                .mapToDouble(level -> costs[level] - costs[0])
                .findFirst()
                .orElse(Sample.NO_EDGE);
      }
    }
    Options options =
        Options.defaults()
            .withRadio(radio)
            .withKappa(kappa)
            .withReferenceLoss(40)
            .withMinimize(minimize);
    return new RadioSample(
        new Sample("radio seed " + seed + ", " + size + " nodes", instance, options, extra),
        Arrays.stream(costs).boxed().toList());
  }

  /** The dearest edge of a minimum spanning tree, by Prim. */
  private static double bottleneck(double[][] loss) {
    double[] nearest = loss[0].clone();
    Set<Integer> left = IntStream.range(1, loss.length).boxed().collect(Collectors.toSet());
    double worst = 40;
    while (!left.isEmpty()) {
      int next = Collections.min(left, Comparator.comparingDouble(node -> nearest[node]));
      left.remove(next);
      worst = Math.max(worst, nearest[next]);
      left.forEach(node -> nearest[node] = Math.min(nearest[node], loss[next][node]));
    }
    return worst;
  }

  /** Full powers as the sample's costs count them. */
  public double[] extras(double[] powers) {
    return Arrays.stream(powers).map(power -> power - costs.get(0)).toArray();
  }

  public RadioSample symmetric() {
    return new RadioSample(sample.symmetric(), costs);
  }

  public double base() {
    return sample.size() * costs.get(0);
  }
}
