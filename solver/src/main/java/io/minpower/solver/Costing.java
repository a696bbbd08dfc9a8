package io.minpower.solver;

import io.minpower.solver.radio.Levels;
import io.minpower.solver.radio.PathLoss;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** How some options turn a link's loss into a cost for the node that sends. */
final class Costing {
  final Options options;

  /** Less the gains of two usual antennas. */
  final PathLoss loss;

  /** The dB that are added to every signal. */
  final double extraDb;

  /** Each of these has one entry where all nodes are alike, and none without a radio. */
  private final Levels[] levels;

  /** Each node's antenna gain in dB, less the one that all have by default. */
  private final double[] gains;

  /** The weakest signal that counts at each node, in dBm. */
  private final double[] floors;

  Costing(Options options, double extraDb) {
    this.options = options;
    this.extraDb = extraDb;
    double usualGain = options.antennaGain();
    loss =
        new PathLoss(
            options
                .radio()
                .map(radio -> options.referenceLoss().orElse(radio.freeSpaceLoss()) - 2 * usualGain)
                .orElse(0.0),
            options.kappa());
    int count = options.radio().isEmpty() ? 0 : Math.max(1, options.nodes().size());
    levels = new Levels[count];
    gains = new double[count];
    floors = new double[count];
    Map<Radio, Levels> known = new HashMap<>();
    for (int node = 0; node < count; node++) {
      Radio radio = options.radioOf(node).orElseThrow();
      levels[node] =
          known.computeIfAbsent(radio, own -> new Levels(own.dbm(), options.minimize().costs(own)));
      gains[node] = options.node(node).antennaGain().orElse(usualGain) - usualGain;
      floors[node] = radio.sensitivity() + options.margin() - extraDb;
    }
  }

  private int entry(int node) {
    return levels.length == 1 ? 0 : node;
  }

  boolean hasRadio() {
    return levels.length > 0;
  }

  Levels levels(int node) {
    return levels[entry(node)];
  }

  double gain(int node) {
    return gains[entry(node)];
  }

  /** For each kind of levels, the best gain of a node that has them. */
  Map<Levels, Double> senders() {
    Map<Levels, Double> best = new HashMap<>();
    IntStream.range(0, levels.length)
        .forEach(node -> best.merge(levels[node], gains[node], Math::max));
    return best;
  }

  /** The dB that each receiver adds to the loss which a level overcomes. */
  DoubleSummaryStatistics receivers() {
    return IntStream.range(0, floors.length)
        .mapToDouble(node -> gains[node] - floors[node])
        .summaryStatistics();
  }

  /** No arc that any level closes has a greater loss; 0 without a radio. */
  double budget() {
    double keenest = receivers().getMax();
    return senders().entrySet().stream()
        .mapToDouble(
            own -> keenest + (own.getKey().budget(own.getKey().count() - 1) + own.getValue()))
        .max()
        .orElse(0);
  }

  /** The level that an arc needs, in dBm. A measured loss includes the antennas. */
  double needed(int tail, int head, double decibels, boolean measured) {
    return decibels + floors[entry(head)] - (measured ? 0 : gain(tail) + gain(head));
  }

  /** In full, or as the algorithms see it; infinite where no level closes the arc. */
  double cost(int tail, int head, double decibels, boolean measured, boolean full) {
    Levels own = levels(tail);
    int level = own.closing(needed(tail, head, decibels, measured));
    return level == own.count() ? Double.POSITIVE_INFINITY : own.cost(level, full);
  }

  /** What each level costs where all nodes are alike; none without a radio. */
  double[] steps(boolean full) {
    double[] steps = new double[hasRadio() ? levels[0].count() : 0];
    Arrays.setAll(steps, level -> levels[0].cost(level, full));
    return steps;
  }

  /** What a node pays in any case, and the algorithms do not see. */
  double base(int node) {
    return hasRadio() ? levels(node).cost(0, true) : 0;
  }

  /** The full power of one that the algorithms found. */
  double full(int node, double power) {
    return hasRadio() ? levels(node).cost(levels(node).afforded(power, false), true) : power;
  }
}
