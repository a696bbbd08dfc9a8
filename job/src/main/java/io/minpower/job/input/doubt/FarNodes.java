package io.minpower.job.input.doubt;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.Reading;
import java.util.function.IntPredicate;

/**
 * Nodes that a slip has put far from the rest: swapped coordinates, a lost sign, or a placeholder.
 */
final class FarNodes implements Doubt {
  /**
   * A stray is this many times as far from the middle as the others, or as it would be if mended.
   */
  private static final double FAR = 20;

  /** In degrees. */
  private static final double THOUSAND_KM = 9;

  @Override
  public void raise(NetworkData network, Reading reading) {
    Spread.of(network, reading)
        .ifPresent(
            spread -> {
              IntPredicate swapped =
                  node ->
                      spread.offset(node) > Math.max(1, FAR * spread.typical / 3)
                          && spread.offset(node)
                              > FAR
                                  * spread.offset(
                                      network.coordinate(node, 1), network.coordinate(node, 0));
              spread.tell(
                  swapped,
                  reading,
                  "far from the rest, and "
                      + (spread.earth ? "latitude and longitude" : "x and y")
                      + " look swapped there; mend such rows");
              IntPredicate away =
                  node ->
                      spread.earth
                          && spread.offset(node) > 1
                          && spread.size(node) > NullIsland.NEAR
                          && !swapped.test(node);
              IntPredicate unsigned =
                  node ->
                      away.test(node)
                          && Math.min(
                                  spread.offset(
                                      -network.coordinate(node, 0), network.coordinate(node, 1)),
                                  spread.offset(
                                      network.coordinate(node, 0), -network.coordinate(node, 1)))
                              <= 2 * Math.min(spread.reach, 2 * spread.typical)
                          && spread.offset(node)
                              > Math.min(FAR * spread.typical, 3 * spread.reach + THOUSAND_KM);
              spread.tell(
                  unsigned,
                  reading,
                  "far from the rest, and would be among them if a coordinate had the other sign; mend such rows");
              spread.tell(
                  node ->
                      away.test(node)
                          && !unsigned.test(node)
                          && (Math.abs(network.coordinate(node, 0)) == 90
                              ? spread.offset(node) > THOUSAND_KM
                              : spread.offset(node) > THOUSAND_KM + FAR / 2 * spread.reach),
                  reading,
                  "over a thousand kilometres from the rest; if that is a slip or a placeholder, mend or remove such rows");
            });
  }
}
