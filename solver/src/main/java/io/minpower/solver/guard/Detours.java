package io.minpower.solver.guard;

import io.minpower.solver.work.IntList;

/**
 * A link may go if no single failure takes away all its detours. By Menger's theorem that is so
 * just if it has two that share no inner node. With gateways, a route to them may take a detour to
 * any gateway, and likewise one from them.
 */
final class Detours implements Guard.Watch {
  /** Judges a failure that takes away all detours. */
  interface Excuse {
    boolean isHarmless(int failed, int budget);
  }

  private final LivePlan plan;
  private final GuardedNetwork network;
  private final Excuse excuse;
  private final int[] seen;
  private final int[] via;
  private final int[] queue;

  /**
   * The first detour, from its end back; and for its nodes, marked by the stamp of its search,
   * their places from the origin.
   */
  private final IntList path = new IntList();

  private final int[] onPath;
  private final int[] placeOf;
  private int stamp;
  private int left;

  Detours(LivePlan plan, Excuse excuse) {
    this.plan = plan;
    this.excuse = excuse;
    network = plan.network;
    seen = new int[plan.size];
    via = new int[plan.size];
    queue = new int[plan.size];
    onPath = new int[plan.size];
    placeOf = new int[plan.size];
  }

  @Override
  public boolean allows(IntList dropped, int budget) {
    for (int end = 0; end < dropped.size(); end += 2) {
      if (!hasDetours(dropped.get(end), dropped.get(end + 1), budget)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasDetours(int tail, int head, int budget) {
    // A node has few links to it, even where some have many from them. The end with fewer fails
    // sooner.
    boolean tailFirst = plan.links.count(true, tail) < plan.links.count(false, head);
    if (network.gateways.length == 0) {
      return tailFirst ? fan(tail, head, true, budget) : fan(head, tail, false, budget);
    }
    return tailFirst
        ? leads(tail, head, true, budget) && leads(head, tail, false, budget)
        : leads(head, tail, false, budget) && leads(tail, head, true, budget);
  }

  /** No route to or from a gateway goes on through a client, or needs to come to another. */
  private boolean leads(int origin, int goal, boolean leaving, int budget) {
    return network.isGateway(origin) || !network.relays(goal) || fan(origin, goal, leaving, budget);
  }

  private boolean fan(int origin, int goal, boolean leaving, int budget) {
    left = budget;
    int end = first(origin, goal, leaving);
    boolean found = end >= 0 && second(origin, goal, end, leaving, budget);
    plan.steps += budget - left + 4L;
    return found;
  }

  /** The end of a shortest detour, or -1. */
  private int first(int origin, int goal, boolean leaving) {
    seen[origin] = ++stamp;
    queue[0] = origin;
    for (int next = 0, count = 1; next < count && left > 0; next++) {
      int node = queue[next];
      int[] others = plan.links.of(leaving, node);
      int links = plan.links.count(leaving, node);
      left -= links;
      for (int link = 0; link < links; link++) {
        int other = others[link];
        if (seen[other] != stamp) {
          seen[other] = stamp;
          via[other] = node;
          if (other == goal || network.gateway[other]) {
            return other;
          }
          if (network.relays(other)) {
            queue[count++] = other;
          }
        }
      }
    }
    return -1;
  }

  /**
   * Whatever reaches a node of the first detour may go on from those before it. Where that ends,
   * one node is on all detours.
   */
  private boolean second(int origin, int goal, int end, boolean leaving, int budget) {
    path.clear();
    for (int node = end; node != origin; node = via[node]) {
      path.add(node);
    }
    stamp++;
    for (int back = 0; back < path.size(); back++) {
      onPath[path.get(back)] = stamp;
      placeOf[path.get(back)] = path.size() - back;
    }
    seen[origin] = stamp;
    queue[0] = origin;
    int count = 1;
    int furthest = 1;
    int opened = 0;
    for (int next = 0; left > 0; next++) {
      if (next == count) {
        int needed = path.get(path.size() - furthest);
        if (!excuse.isHarmless(needed, budget)) {
          return false;
        }
        if (needed == end) {
          return true;
        }
        queue[count++] = needed;
        opened = furthest;
      }
      int node = queue[next];
      int[] others = plan.links.of(leaving, node);
      int links = plan.links.count(leaving, node);
      left -= links;
      for (int link = 0; link < links; link++) {
        int other = others[link];
        if (other == goal) {
          return true;
        } else if (onPath[other] == stamp) {
          furthest = Math.max(furthest, placeOf[other]);
        } else if (seen[other] != stamp && network.relays(other)) {
          if (network.gateway[other]) {
            return true;
          }
          seen[other] = stamp;
          queue[count++] = other;
        }
      }
      while (opened < furthest - 1) {
        queue[count++] = path.get(path.size() - ++opened);
      }
    }
    return false;
  }
}
