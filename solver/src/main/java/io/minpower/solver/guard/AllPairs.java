package io.minpower.solver.guard;

import io.minpower.solver.work.IntList;
import java.util.Arrays;

/**
 * Holds the routes of all pairs to a limit, by following them all anew: for 64 ends at a time, one
 * pass over the links for each hop.
 */
final class AllPairs implements Guard.Watch {
  private final LivePlan plan;
  private final int limit;
  private long[] reached;
  private long[] next;

  /** The end of a dropped link is the likeliest to be out of reach. */
  private int firstWord;

  AllPairs(LivePlan plan, int limit) {
    this.plan = plan;
    this.limit = limit;
    reached = new long[plan.size];
    next = new long[plan.size];
  }

  @Override
  public boolean allows(IntList dropped, int budget) {
    firstWord = dropped.get(1) / Long.SIZE;
    return holds();
  }

  boolean holds() {
    int words = (plan.size + Long.SIZE - 1) / Long.SIZE;
    for (int word = 0; word < words; word++) {
      if (!reachedByAll(Long.SIZE * ((firstWord + word) % words))) {
        return false;
      }
    }
    return true;
  }

  private boolean reachedByAll(int first) {
    int count = Math.min(Long.SIZE, plan.size - first);
    long all = -1L >>> (Long.SIZE - count);
    Arrays.fill(reached, 0);
    for (int end = 0; end < count; end++) {
      reached[first + end] = 1L << end;
    }
    for (int hop = 0; hop < limit; hop++) {
      long common = all;
      boolean grown = false;
      for (int node = 0; node < plan.size; node++) {
        long own = reached[node];
        int[] heads = plan.links.of(true, node);
        int link = 0;
        for (int links = plan.links.count(true, node); link < links && own != all; link++) {
          // A client passes on nothing, but the first hop has only the ends themselves.
          own |= (hop == 0 || plan.network.relays(heads[link])) ? reached[heads[link]] : 0;
        }
        plan.steps += 1 + link / 2;
        grown |= own != reached[node];
        next[node] = own;
        common &= own;
      }
      if (common == all || !grown) {
        return common == all;
      }
      long[] spare = reached;
      reached = next;
      next = spare;
    }
    return false;
  }
}
