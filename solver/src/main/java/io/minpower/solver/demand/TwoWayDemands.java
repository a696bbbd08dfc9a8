package io.minpower.solver.demand;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;

/**
 * Demands where a link needs both its arcs. A client is then a leaf of the plan's tree. One that
 * has a free link keeps only that, so that free links join no relays through it.
 */
public final class TwoWayDemands extends DemandNetwork {
  /** The relay at the end of a client's free link, or -1. */
  private final int[] host;

  public TwoWayDemands(Network arcs, Demands demands, Deadline deadline) {
    super(arcs, demands);
    host = new int[size()];
    Links links = new Links();
    for (int node = 0; node < host.length; node++) {
      deadline.check();
      int client = node;
      links.clear();
      if (clients[node]) {
        arcs.within(node, 0, links);
        links.retain(relay -> !clients[relay] && arcs.back(client, relay, 0) == 0);
      }
      host[node] = links.size() == 0 ? -1 : links.target(0);
    }
  }

  @Override
  protected boolean keeps(int tail, int head) {
    if (host[tail] >= 0 || host[head] >= 0) {
      return host[tail] == head || host[head] == tail;
    }
    return !(clients[tail] && clients[head])
        && Double.isFinite(arcs.cost(/* tail= */ head, /* head= */ tail, Double.POSITIVE_INFINITY));
  }

  @Override
  public boolean holdsMore(int node, double cost, int most) {
    return host[node] < 0 && super.holdsMore(node, cost, most);
  }

  @Override
  public void within(int node, double cost, Links out) {
    super.within(node, host[node] < 0 ? cost : 0, out);
  }

  @Override
  public void nearest(int node, int count, Links out) {
    super.nearest(node, host[node] < 0 ? count : 1, out);
  }
}
