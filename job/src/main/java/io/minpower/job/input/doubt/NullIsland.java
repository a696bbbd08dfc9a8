package io.minpower.job.input.doubt;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;

/** Nodes at or near 0,0, which is what devices without a fix report. */
record NullIsland(Spread spread) implements Rule {
  /** In degrees; there is no land within {@link #OPEN_SEA} of it. */
  static final double NEAR = 0.1;

  private static final double OPEN_SEA = 4;

  @Override
  public void raise(NetworkData network, FileReading reading) {

    spread.tell(
        node -> spread.size(node) == 0,
        reading,
        Doubt.UNPLACED.of(
            "at 0,0, which is what lists hold for no position; --skip-unplaced leaves such nodes out"));
    boolean ashore = Math.hypot(spread.first, spread.second) > OPEN_SEA;
    spread.tell(
        node -> ashore && spread.size(node) > 0 && spread.size(node) <= NEAR,
        reading,
        Doubt.UNPLACED.of(
            "near 0,0 and far from the rest, as a device without a fix reports; mend or remove such rows"));
  }
}
