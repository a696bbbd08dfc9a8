package io.minpower.solver.guard;

import io.minpower.solver.lp.cut.Sides;
import io.minpower.solver.work.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps each node's fewest links to some roots and from them, and so holds them to a limit. A
 * change costs about what it changes.
 */
final class Layers implements Guard.Watch {
  private final LivePlan plan;
  private final List<Side> sides = new ArrayList<>();
  private final IntList open = new IntList();

  Layers(LivePlan plan, int mostTo, int mostFrom, int... roots) {
    this.plan = plan;
    sides.add(new Side(roots, false, mostTo));
    if (!plan.network.isTwoWay()) {
      sides.add(new Side(roots, true, mostFrom));
    }
  }

  boolean holds() {
    return sides.stream()
        .allMatch(side -> Arrays.stream(side.hops).allMatch(hops -> hops <= side.limit));
  }

  @Override
  public void gained(IntList links) {
    for (Side side : sides) {
      for (int end = 0; end < links.size(); end++) {
        if (side.startsAt(end)) {
          side.shorten(links.get(end), links.get(end ^ 1));
        }
      }
      side.spread();
    }
  }

  @Override
  public boolean allows(IntList dropped, int budget) {
    for (Side side : sides) {
      open.clear();
      for (int end = 0; end < dropped.size(); end++) {
        if (side.startsAt(end)
            && side.hops[dropped.get(end ^ 1)] == side.hops[dropped.get(end)] + 1) {
          open.add(dropped.get(end ^ 1));
        }
      }
      if (!side.settle(budget)) {
        open.clear();
        return false;
      }
    }
    open.clear();
    return true;
  }

  /**
   * One direction. A node's parents are the relays next to it that are one link nearer to the
   * roots.
   */
  private final class Side {
    final int[] hops;
    final int limit;
    private final boolean outwards;

    Side(int[] roots, boolean outwards, int limit) {
      this.outwards = outwards;
      this.limit = limit;
      LayeredSearch walk =
          new LayeredSearch(plan.network).run(plan.links, outwards, roots, Sides.NONE, limit);
      hops = IntStream.range(0, plan.size).map(walk::hops).toArray();
    }

    /** Whether this end of a link, of tails and heads in turn, could be the other's parent. */
    boolean startsAt(int end) {
      return plan.network.isTwoWay() || (end % 2 == 0) == outwards;
    }

    void shorten(int parent, int node) {
      if (hops[parent] + 1 < hops[node] && plan.network.relays(parent)) {
        plan.write(hops, node, hops[parent] + 1);
        plan.hints.add(node);
        open.add(node);
      }
    }

    void spread() {
      for (int place = 0; place < open.size(); place++) {
        int node = open.get(place);
        int[] others = plan.links.of(outwards, node);
        int count = hops[node] < limit ? plan.links.count(outwards, node) : 0;
        plan.steps += count;
        for (int link = 0; link < count; link++) {
          shorten(node, others[link]);
        }
      }
      open.clear();
    }

    /** Moves each open node that has no parent left outwards, and opens its children. */
    boolean settle(int budget) {
      long stop = plan.steps + budget;
      while (!open.isEmpty()) {
        int node = open.pop();
        int nearest = nearestRelay(node);
        if (nearest >= hops[node]) {
          if (nearest >= limit || plan.steps > stop) {
            return false;
          }
          int[] others = plan.links.of(outwards, node);
          int count = plan.network.relays(node) ? plan.links.count(outwards, node) : 0;
          plan.steps += count;
          for (int link = 0; link < count; link++) {
            if (hops[others[link]] == hops[node] + 1) {
              open.add(others[link]);
            }
          }
          plan.write(hops, node, nearest + 1);
        }
      }
      return true;
    }

    private int nearestRelay(int node) {
      int[] others = plan.links.of(!outwards, node);
      int nearest = limit;
      int link = 0;
      for (int count = plan.links.count(!outwards, node);
          link < count && nearest >= hops[node];
          link++) {
        if (hops[others[link]] < nearest && plan.network.relays(others[link])) {
          nearest = hops[others[link]];
        }
      }
      plan.steps += link + 2L;
      return nearest;
    }
  }
}
