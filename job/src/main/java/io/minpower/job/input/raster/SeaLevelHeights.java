package io.minpower.job.input.raster;

import static java.util.Objects.requireNonNull;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Tells heights above the sea from those of masts, by the ground under them. */
final class SeaLevelHeights {
  /** Masts above this many metres are rare, and hardly any is above the next. */
  private static final double TALL = 40;

  private static final double VERY_TALL = 100;

  /** How far a raster or a satellite fix may put an antenna below its ground, in metres. */
  private static final double ERROR = 30;

  private SeaLevelHeights() {}

  static Optional<Remark> doubt(NetworkData network, RasterGround ground) {
    int[] stated =
        IntStream.range(0, network.traits().size())
            .filter(node -> network.traits(node).height() != null)
            .toArray();
    IntToDoubleFunction height = node -> requireNonNull(network.traits(node).height());
    int[] alike =
        IntStream.of(stated)
            .filter(node -> height.applyAsDouble(node) > TALL)
            .filter(node -> isAboveTheSea(height.applyAsDouble(node), ground.under(node)))
            .toArray();

    return (2 * alike.length > stated.length
            || IntStream.of(alike).mapToDouble(height).anyMatch(own -> own > VERY_TALL))
        ? Optional.of(
            Doubt.HEIGHT.of(
                "the heights of "
                    + network.named(alike)
                    + " are about those of the ground there, so they seem to be above the sea; give each antenna's metres above the ground in their place"))
        : Optional.empty();
  }

  private static boolean isAboveTheSea(double height, double ground) {
    return height >= ground - ERROR && height <= ground + Math.min(ground, VERY_TALL);
  }
}
