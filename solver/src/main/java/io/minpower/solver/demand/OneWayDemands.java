package io.minpower.solver.demand;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Demands where a route may use any arc. A client's power helps nobody else, so it is just that of
 * its cheapest arc to a relay; what is left of the client is a sink.
 *
 * <p>Precondition: full power serves the demands.
 */
public final class OneWayDemands extends DemandNetwork {
  private final double[] fixed;
  private final boolean anyClient;

  public OneWayDemands(Network arcs, Demands demands, Deadline deadline) {
    super(arcs, demands);
    fixed = new double[size()];
    Links links = new Links();
    for (int node = 0; node < fixed.length; node++) {
      deadline.check();
      if (clients[node]) {
        super.nearest(node, 1, links);
        fixed[node] = links.cost(0);
      }
    }
    anyClient = IntStream.range(0, size()).anyMatch(node -> clients[node]);
  }

  @Override
  protected boolean keeps(int tail, int head) {
    return !clients[tail] || !clients[head];
  }

  @Override
  public double fixedPower(int node) {
    return fixed[node];
  }

  @Override
  public boolean @Nullable [] sinks() {
    return anyClient ? clients : null;
  }

  @Override
  public boolean holdsMore(int node, double cost, int most) {
    return !clients[node] && super.holdsMore(node, cost, most);
  }

  @Override
  public void within(int node, double cost, Links out) {
    if (clients[node]) {
      out.clear();
      out.add(node, 0);
    } else {
      super.within(node, cost, out);
    }
  }

  @Override
  public void nearest(int node, int count, Links out) {
    if (clients[node]) {
      within(node, 0, out);
    } else {
      super.nearest(node, count, out);
    }
  }
}
