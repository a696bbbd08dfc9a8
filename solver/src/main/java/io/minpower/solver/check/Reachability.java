package io.minpower.solver.check;

import io.minpower.solver.work.Workers;
import java.util.List;
import java.util.Optional;

/**
 * Checks an assignment against the instance as it was given. It shares the definition of a cost
 * with the algorithms and nothing else: not their numbering, their neighbour lists or their index.
 */
public abstract sealed class Reachability permits PointReachability, GraphReachability {
  /** Two nodes of which the first does not reach the second. */
  public record Gap(int from, int to) {}

  /**
   * Whose power a step of a search needs: the node's that it leaves, the one's that it finds, or
   * both.
   */
  public enum Way {
    FORWARD,
    BACKWARD,
    MUTUAL
  }

  public static final List<Way> STRONG = List.of(Way.FORWARD, Way.BACKWARD);
  public static final List<Way> TWO_WAY = List.of(Way.MUTUAL);

  /** For each node, whether a search from node 0 finds it. */
  abstract boolean[] search(Way way);

  /** Empty if each of the searches finds all nodes. */
  public final Optional<Gap> gap(List<Way> ways, Workers workers) {
    boolean[][] found = new boolean[ways.size()][];
    workers.forChunks(found.length, 1, (worker, side, end) -> found[side] = search(ways.get(side)));
    for (int node = 0; node < found[0].length; node++) {
      if (!found[0][node]) {
        return Optional.of(new Gap(0, node));
      }
      if (!found[found.length - 1][node]) {
        return Optional.of(new Gap(node, 0));
      }
    }
    return Optional.empty();
  }
}
