package io.minpower.solver.demand;

import java.util.BitSet;

/**
 * What a plan must serve, by the nodes' labels. A route passes only through nodes that relay.
 * Without gateways every pair needs one each way; with them, every node needs one to some gateway
 * and one from some gateway. Routes may be limited in their links, and may have to outlast the loss
 * of any one node.
 */
public final class Demands {
  /** The paper's: all relay, and all reach all. */
  public static final Demands ALL_PAIRS = new Demands(new BitSet(), new BitSet());

  public static final int ANY_HOPS = Integer.MAX_VALUE;

  private final int maxHops;
  private final boolean survives;
  private final BitSet gateways;
  private final BitSet clients;

  /** A gateway relays, whatever {@code clients} says. */
  public Demands(BitSet gateways, BitSet clients) {
    this(gateways, clients, ANY_HOPS, false);
  }

  public Demands(BitSet gateways, BitSet clients, int maxHops, boolean survives) {
    this.maxHops = maxHops;
    this.survives = survives;
    this.gateways = (BitSet) gateways.clone();
    this.clients = (BitSet) clients.clone();
    this.clients.andNot(gateways);
  }

  public Demands withAllRelaying() {
    return new Demands(gateways, new BitSet());
  }

  /** The same ways once a node is lost, which then is no gateway and passes nothing on. */
  public Demands without(int lost) {
    Demands rest = new Demands(gateways, clients);
    rest.gateways.clear(lost);
    rest.clients.set(lost);
    return rest;
  }

  public int maxHops() {
    return maxHops;
  }

  /** Whether what full power would still serve after any one loss must stay served. */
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

  /** The first node that relays; the number of nodes if none does. */
  public int firstRelay() {
    return clients.nextClearBit(0);
  }
}
