package io.minpower.solver.greedy.far;

/**
 * Where Greedy changes its ways of bounding far stars. These change its work and memory, never its
 * stars.
 *
 * @param bands with more in the queue, bounds are given up
 * @param waitingBytes the most memory for the profiles of bands that wait in the queue
 * @param keptEdges the most that a profile keeps
 * @param members a band with more in reach is profiled along the tree, not node by node
 * @param giant the fewest members of the stars that get a {@link Fan}
 */
public record Thresholds(long bands, long waitingBytes, int keptEdges, int members, int giant) {
  public static Thresholds of(int nodes) {
    return new Thresholds(
        100_000 + 8L * nodes,
        (1 << 20) + 450L * nodes,
        Math.max(3000, Math.min(20_000, nodes / 5)),
        2000,
        Math.max(1000, nodes / 200));
  }
}
