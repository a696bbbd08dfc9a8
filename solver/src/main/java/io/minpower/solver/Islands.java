package io.minpower.solver;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.IntList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The parts of a network that no power can join, the largest first, and otherwise by their lowest
 * nodes.
 */
public final class Islands {
  private final int[] islandOf;
  private final int[][] nodes;
  private final OptionalDouble missingDb;

  /** {@code parts} has a number for each node, the same within an island. */
  Islands(int[] parts, Demands demands, OptionalDouble missingDb) {
    this.missingDb = missingDb;
    Map<Integer, IntList> members = new LinkedHashMap<>();
    for (int node = 0; node < parts.length; node++) {
      members.computeIfAbsent(parts[node], unused -> new IntList()).add(node);
    }
    nodes =
        members.values().stream()
            .map(IntList::toArray)
            .sorted(
                Comparator.comparingInt(
                    own ->
                        (demands.hasGateways() && parts[own[0]] == parts[demands.firstOrigin()])
                            ? Integer.MIN_VALUE
                            : -own.length))
            .toArray(int[][]::new);
    islandOf = new int[parts.length];
    for (int island = 0; island < nodes.length; island++) {
      for (int node : nodes[island]) {
        islandOf[node] = island;
      }
    }
  }

  public int count() {
    return nodes.length;
  }

  /** The island of a node. */
  public int of(int node) {
    return islandOf[node];
  }

  /** An island's nodes, rising. */
  public int[] nodes(int island) {
    return nodes[island].clone();
  }

  /**
   * The dB that the highest level lacks to join them all; empty without a radio, or if no measured
   * links would.
   */
  public OptionalDouble missingDb() {
    return missingDb;
  }
}
