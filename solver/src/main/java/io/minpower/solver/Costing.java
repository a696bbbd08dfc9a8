package io.minpower.solver;

import static java.util.Objects.requireNonNull;

import io.minpower.solver.radio.Levels;
import io.minpower.solver.radio.PathLoss;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the options turn distances and losses into costs. Equal costings give equal networks.
 *
 * @param loss less the gains of two usual antennas
 * @param levels null without a radio
 */
record Costing(PathLoss loss, @Nullable Levels levels, double megahertz, double terrainWeight) {
  static Costing of(Options options) {
    options
        .conflict()
        .ifPresent(
            conflict -> {
              throw new IllegalArgumentException(conflict);
            });
    Radio radio = options.radio().orElse(null);
    if (radio == null) {
      return plain(options.kappa());
    }
    return new Costing(
        new PathLoss(
            options.referenceLoss().orElse(PathLoss.freeSpace(radio.megahertz()))
                - 2 * options.antennaGain(),
            options.kappa()),
        levels(radio, options),
        radio.megahertz(),
        options.terrainWeight());
  }

  static Levels levels(Radio radio, Options options) {
    return new Levels(
        radio.dbm(),
        options.minimize() == Minimize.CURRENT ? radio.milliamperes() : radio.milliwatts(),
        radio.sensitivity() + options.margin());
  }

  static Costing plain(double kappa) {
    return new Costing(new PathLoss(0, kappa), null, 0, 0);
  }

  double kappa() {
    return loss.kappa();
  }

  /** Each level's cost: in full, or as the algorithms see it. There must be a radio. */
  double[] costs(boolean full) {
    Levels all = requireNonNull(levels);
    return IntStream.range(0, all.count()).mapToDouble(full ? all::cost : all::extra).toArray();
  }

  /** What every node pays, and the algorithms do not see. */
  double base() {
    return levels == null ? 0 : levels.cost(0);
  }

  /** The full power of one that the algorithms found. */
  double full(double power) {
    return levels == null ? power : levels.cost(levels.affordedByExtra(power));
  }
}
