package io.minpower.solver.network;

import io.minpower.solver.work.Workers;
import java.util.Optional;

/**
 * Checks an assignment against the instance as it was given. It shares the definition of a cost
 * with the algorithms and nothing else: not their numbering, their neighbour lists or their index.
 */
public abstract sealed class Reachability permits PointReachability, GraphReachability {
  /** Two nodes of which the first does not reach the second. */
  public record Gap(int from, int to) {}

  /** For each node, whether node 0 reaches it (forward) or it reaches node 0. */
  abstract boolean[] search(boolean forward);

  /** Empty if the assignment is strongly connected. */
  public final Optional<Gap> gap(Workers workers) {
    boolean[][] found = new boolean[2][];
    workers.forChunks(2, 1, (worker, side, end) -> found[side] = search(side == 0));
    for (int node = 0; node < found[0].length; node++) {
      if (!found[0][node]) {
        return Optional.of(new Gap(0, node));
      }
      if (!found[1][node]) {
        return Optional.of(new Gap(node, 0));
      }
    }
    return Optional.empty();
  }
}
