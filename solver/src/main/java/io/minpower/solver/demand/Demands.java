package io.minpower.solver.demand;

import java.util.BitSet;

/**
 * What a plan must serve, by the nodes' labels. A route passes only through nodes that relay.
 * Without gateways every pair needs one each way; with them, every node needs one to some gateway
 * and one from some gateway. Routes may be limited in their links, and may have to outlast the
 * failure of any one node.
 */
public final class Demands {
  public static final int ANY_HOPS = Integer.MAX_VALUE;

  private final BitSet gateways;
  private final BitSet clients;
  private final boolean twoWay;
  private final int maxHops;
  private final boolean survives;

  /** A gateway relays, whatever {@code clients} says. */
  public Demands(BitSet gateways, BitSet clients, boolean twoWay, int maxHops, boolean survives) {
    this.gateways = (BitSet) gateways.clone();
    this.clients = (BitSet) clients.clone();
    this.clients.andNot(gateways);
    this.twoWay = twoWay;
    this.maxHops = maxHops;
    this.survives = survives;
  }

  private Demands withRoles(BitSet otherGateways, BitSet otherClients) {
    return new Demands(otherGateways, otherClients, twoWay, ANY_HOPS, false);
  }

  public Demands withAllRelaying() {
    return withRoles(gateways, new BitSet());
  }

  public Demands withoutGateways() {
    return withRoles(new BitSet(), clients);
  }

  /** The routes that remain once a node fails, which then is no gateway and passes nothing on. */
  public Demands without(int failed) {
    Demands rest = withRoles(gateways, clients);
    rest.gateways.clear(failed);
    rest.clients.set(failed);
    return rest;
  }

  /** Whether a route may use only links that are answered. */
  public boolean areTwoWay() {
    return twoWay;
  }

  public int maxHops() {
    return maxHops;
  }

  /** Whether what full power would still serve after any one node fails must stay served. */
  public boolean survives() {
    return survives;
  }

  /** Whether connectivity is not enough. */
  public boolean areGuarded() {
    return survives || maxHops < ANY_HOPS;
  }

  public boolean hasGateways() {
    return !gateways.isEmpty();
  }

  public boolean isGateway(int node) {
    return gateways.get(node);
  }

  public boolean relays(int node) {
    return !clients.get(node);
  }

  public int[] gateways() {
    return gateways.stream().toArray();
  }

  /** The first gateway, or else the first node that relays; the number of nodes if none does. */
  public int firstOrigin() {
    return hasGateways() ? gateways.nextSetBit(0) : clients.nextClearBit(0);
  }
}
