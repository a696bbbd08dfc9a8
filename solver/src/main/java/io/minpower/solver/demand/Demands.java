package io.minpower.solver.demand;

import java.util.BitSet;

/**
 * What a plan must serve, by the nodes' labels. A route passes only through nodes that relay.
 * Without gateways every pair needs one each way; with them, every node needs one to some gateway
 * and one from some gateway.
 */
public final class Demands {
  /** The paper's: all relay, and all reach all. */
  public static final Demands ALL_PAIRS = new Demands(new BitSet(), new BitSet());

  private final BitSet gateways;
  private final BitSet clients;

  /** A gateway relays, whatever {@code clients} says. */
  public Demands(BitSet gateways, BitSet clients) {
    this.gateways = (BitSet) gateways.clone();
    this.clients = (BitSet) clients.clone();
    this.clients.andNot(gateways);
  }

  public Demands withAllRelaying() {
    return new Demands(gateways, new BitSet());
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
