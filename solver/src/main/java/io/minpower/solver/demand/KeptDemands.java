package io.minpower.solver.demand;

import java.util.BitSet;

/**
 * Some of the demands that full power still serves once a node fails: these nodes have routes to an
 * origin and from it.
 *
 * @param origin a node, or {@link #GATEWAYS}
 * @param nodes the origin among them
 */
public record KeptDemands(int origin, BitSet nodes) {
  public static final int GATEWAYS = -1;
}
