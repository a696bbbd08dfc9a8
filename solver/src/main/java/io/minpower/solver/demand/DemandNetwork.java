package io.minpower.solver.demand;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.PointIndex;
import io.minpower.solver.network.ThinnedPoints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@link Demands} into connectivity. Gateways are chained by free links, so a plan serves the
 * demands just if it connects the relays and reaches every client.
 *
 * <p>Precondition: some node relays.
 */
public abstract class DemandNetwork implements Network {
  protected final Network arcs;
  final boolean[] clients;
  private final Demands demands;
  private final int root;

  /**
   * Each gateway's neighbours in the chain, or -1. Near nodes have near numbers, so the chain keeps
   * to one area for long.
   */
  private final int[] previous;

  private final int[] next;

  DemandNetwork(Network arcs, Demands demands) {
    this(arcs, demands, true);
  }

  /** Unless they are {@code chained}, each gateway has a free loop, since it may need no link. */
  protected DemandNetwork(Network arcs, Demands demands, boolean chained) {
    this.arcs = arcs;
    this.demands = demands;
    clients = new boolean[arcs.size()];
    previous = new int[clients.length];
    next = new int[clients.length];
    Arrays.fill(previous, -1);
    Arrays.fill(next, -1);
    for (int node = 0, last = -1; node < clients.length; node++) {
      clients[node] = !demands.relays(arcs.label(node));
      if (demands.isGateway(arcs.label(node))) {
        if (!chained) {
          previous[node] = node;
        } else if (last >= 0) {
          next[last] = node;
          previous[node] = last;
        }
        last = node;
      }
    }
    root =
        IntStream.range(0, clients.length).filter(node -> !clients[node]).findFirst().orElseThrow();
  }

  /** Whether one of the network's own arcs is of any use. */
  protected abstract boolean keeps(int tail, int head);

  /** What a node pays besides its power here. */
  public double fixedPower(int node) {
    return 0;
  }

  public final boolean isGateway(int node) {
    return demands.isGateway(label(node));
  }

  public final boolean isTwoWay() {
    return demands.areTwoWay();
  }

  private boolean isChained(int tail, int head) {
    return previous[tail] == head || next[tail] == head;
  }

  @Override
  public final int size() {
    return clients.length;
  }

  @Override
  public final int label(int node) {
    return arcs.label(node);
  }

  @Override
  public final boolean isPlain() {
    return false;
  }

  @Override
  public final boolean relays(int node) {
    return !clients[node];
  }

  @Override
  public final int root() {
    return root;
  }

  @Override
  public final @Nullable PointIndex points() {
    return arcs.points();
  }

  @Override
  public boolean holdsMore(int node, double cost, int most) {
    return arcs.holdsMore(node, cost, most);
  }

  @Override
  public final double cost(int tail, int head, double atMost) {
    return isChained(tail, head)
        ? 0
        : keeps(tail, head) ? arcs.cost(tail, head, atMost) : Double.POSITIVE_INFINITY;
  }

  @Override
  public void within(int node, double cost, Links out) {
    arcs.within(node, cost, out);
    adapt(node, out);
  }

  @Override
  public void candidates(int node, double cost, Links out) {
    if (arcs instanceof ThinnedPoints && !clients[node]) {
      arcs.candidates(node, cost, out);
      adapt(node, out);
    } else {
      within(node, cost, out);
    }
  }

  @Override
  public void nearest(int node, int count, Links out) {
    boolean all = false;
    out.clear();
    for (long asked = count; !all && out.size() < count; asked *= 2) {
      arcs.nearest(node, (int) Math.min(asked, size()), out);
      all = out.size() < asked;
      adapt(node, out);
    }
    out.keepCheapest(count);
  }

  private void adapt(int node, Links links) {
    links.retain(head -> !isChained(node, head) && keeps(node, head));
    if (previous[node] >= 0 || next[node] >= 0) {
      IntStream.of(previous[node], next[node])
          .filter(other -> other >= 0)
          .forEach(other -> links.add(other, 0));
      links.sort();
    }
  }
}
