package io.minpower.job.input.doubt;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import java.util.function.IntPredicate;

/**
 * Nodes that a slip has put far from the rest: swapped coordinates, a lost sign, or a placeholder.
 */
record FarNodes(Spread spread) implements Rule {
  /**
   * A stray is this many times as far from the middle as the others, or as it would be if mended.
   */
  private static final double FAR = 20;

  /** In degrees. */
  private static final double THOUSAND_KM = 9;

  @Override
  public void raise(NetworkData network, FileReading reading) {
    spread.tell(
        node -> isSwapped(network, node),
        reading,
        Doubt.MISPLACED.of(
            "far from the rest, and "
                + (spread.earth ? "latitude and longitude" : "x and y")
                + " look swapped there; mend such rows"));
    IntPredicate away =
        node ->
            spread.earth
                && spread.offset(node) > 1
                && spread.size(node) > NullIsland.NEAR
                && !isSwapped(network, node);
    IntPredicate unsigned = node -> lacksSign(network, node);
    spread.tell(
        away.and(unsigned),
        reading,
        Doubt.MISPLACED.of(
            "far from the rest, and would be among them if a coordinate had the other sign; mend such rows"));
    IntPredicate remote = away.and(unsigned.negate()).and(node -> isRemote(network, node));
    spread.tell(
        remote.and(node -> isAtPole(network, node)),
        reading,
        Doubt.UNPLACED.of(
            "at a pole and far from the rest, as a placeholder would be; mend or remove such rows"));
    spread.tell(
        remote.and(node -> !isAtPole(network, node)),
        reading,
        Remark.note("over a thousand kilometres from the rest"));
  }

  private boolean isSwapped(NetworkData network, int node) {
    double mended = spread.offset(network.coordinate(node, 1), network.coordinate(node, 0));
    return spread.offset(node) > Math.max(1, FAR * Math.max(spread.typical / 3, mended));
  }

  private boolean lacksSign(NetworkData network, int node) {
    double latitude = network.coordinate(node, 0);
    double longitude = network.coordinate(node, 1);
    double mended =
        Math.min(spread.offset(-latitude, longitude), spread.offset(latitude, -longitude));
    return mended <= 2 * Math.min(spread.reach, 2 * spread.typical)
        && spread.offset(node) > Math.min(FAR * spread.typical, 3 * spread.reach + THOUSAND_KM);
  }

  private static boolean isAtPole(NetworkData network, int node) {
    return Math.abs(network.coordinate(node, 0)) == 90;
  }

  private boolean isRemote(NetworkData network, int node) {
    return spread.offset(node)
        > THOUSAND_KM + (isAtPole(network, node) ? 0 : FAR / 2 * spread.reach);
  }
}
