package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.demand.KeptDemands;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What full power still serves once a node is lost, and whether a plan does too. */
public final class NodeFailures {
  private final Reachability full;
  private final List<Reachability.Way> ways;
  private final Demands demands;
  private final Workers workers;
  private final Map<Integer, List<KeptDemands>> known = new HashMap<>();

  private final Deadline deadline;
  private int @Nullable [] weak;

  public NodeFailures(
      Reachability full,
      List<Reachability.Way> ways,
      Demands demands,
      Workers workers,
      Deadline deadline) {
    this.deadline = deadline;
    this.full = full;
    this.ways = ways;
    this.demands = demands;
    this.workers = workers;
  }

  private BitSet joined(Reachability links, int origin, int lost) {
    boolean[][] found = links.found(ways, origin, demands.without(lost), workers);
    BitSet both = new BitSet();
    for (int node = 0; node < found[0].length; node++) {
      both.set(node, node != lost && found[0][node] && found[found.length - 1][node]);
    }
    return both;
  }

  /**
   * Whether full power leaves some demand unserved without this node. It must serve all with it.
   */
  public boolean isWeak(int lost) {
    weak = weak == null ? WeakNodes.of(full, ways, demands, deadline) : weak;
    return Arrays.binarySearch(weak, lost) >= 0;
  }

  /**
   * All the demands that stay, the largest part first. Two nodes that are both joined to a relay
   * are joined to each other. So one relay stands for its part's relays, and the first for its
   * clients too.
   */
  public List<KeptDemands> owed(int lost) {
    return known.computeIfAbsent(
        lost,
        unused -> {
          if (demands.hasGateways()) {
            return demands.without(lost).hasGateways()
                ? List.of(
                    new KeptDemands(KeptDemands.GATEWAYS, joined(full, KeptDemands.GATEWAYS, lost)))
                : List.of();
          }
          List<KeptDemands> parts = new ArrayList<>();
          BitSet covered = new BitSet();
          covered.set(lost);
          for (int node = 0; node < full.size(); node++) {
            if (!covered.get(node) && demands.relays(node)) {
              deadline.check();
              parts.add(new KeptDemands(node, joined(full, node, lost)));
              covered.or(parts.get(parts.size() - 1).nodes());
            }
          }
          parts.sort(Comparator.comparingInt(part -> -part.nodes().cardinality()));
          BitSet first = parts.isEmpty() ? new BitSet() : parts.get(0).nodes();
          IntStream.range(0, full.size())
              .filter(node -> node != lost && !demands.relays(node) && !first.get(node))
              .forEach(client -> parts.add(new KeptDemands(client, joined(full, client, lost))));
          return parts;
        });
  }

  /** The nodes that even full power leaves apart from the gateways, or from the largest part. */
  public int[] hanging(int lost) {
    List<KeptDemands> parts = owed(lost);
    IntPredicate apart =
        (parts.isEmpty() || (parts.get(0).origin() >= 0 && !demands.relays(parts.get(0).origin())))
            ? node -> parts.isEmpty() || parts.stream().anyMatch(part -> !part.nodes().get(node))
            : node -> !parts.get(0).nodes().get(node);
    return IntStream.range(0, full.size())
        .filter(node -> node != lost && apart.test(node))
        .toArray();
  }

  /** A demand that stays and that a plan does not serve; a gateway stands for all. */
  public Optional<Reachability.Gap> gap(Reachability plan, int lost) {
    Demands rest = demands.without(lost);
    for (KeptDemands part : owed(lost)) {
      boolean[][] found = plan.found(ways, part.origin(), rest, workers);
      int origin = part.origin() == KeptDemands.GATEWAYS ? rest.gateways()[0] : part.origin();
      for (int node = part.nodes().nextSetBit(0);
          node >= 0;
          node = part.nodes().nextSetBit(node + 1)) {
        if (!found[0][node] || !found[found.length - 1][node]) {
          return Optional.of(
              found[0][node]
                  ? new Reachability.Gap(node, origin)
                  : new Reachability.Gap(origin, node));
        }
      }
    }
    return Optional.empty();
  }
}
