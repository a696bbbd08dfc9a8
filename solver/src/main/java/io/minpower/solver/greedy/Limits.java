package io.minpower.solver.greedy;

/**
 * Where Greedy changes its ways of bounding far stars. These change its work and memory, never its
 * stars.
 *
 * @param bands with more in the queue, bounds are given up
 * @param keptEdges the most that a profile keeps
 * @param members a band with more in reach is profiled along the tree, not node by node
 * @param giant the fewest members of the stars that get a {@link Fan}
 */
record Limits(long bands, int keptEdges, int members, int giant) {
  static Limits of(int nodes) {
    boolean packs = nodes <= Profile.MOST_NODES;
    return new Limits(
        100_000 + 8L * nodes,
        packs ? Math.max(3000, Math.min(20_000, nodes / 5)) : 0,
        packs ? 2000 : 0,
        Math.max(1000, nodes / 200));
  }
}
