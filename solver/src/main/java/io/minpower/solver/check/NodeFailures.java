package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.demand.KeptDemands;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What full power still serves once a node fails, and whether a plan does too. */
public final class NodeFailures {
  private final Reachability full;

  private final Demands demands;
  private final Workers workers;
  private final Map<Integer, List<KeptDemands>> known = new HashMap<>();

  private final Deadline deadline;
  private @Nullable BitSet weak;

  public NodeFailures(Reachability full, Demands demands, Workers workers, Deadline deadline) {

    this.deadline = deadline;
    this.full = full;

    this.demands = demands;
    this.workers = workers;
  }

  private BitSet joined(int origin, int failed) {
    BitSet both = full.reach(origin, demands.without(failed), workers).joined();
    both.clear(failed);
    return both;
  }

  /**
   * Whether full power leaves some demand unserved without this node. It must serve all with it.
   */
  public boolean isWeak(int failed) {
    weak = weak == null ? new WeakNodes(full, demands, deadline).find() : weak;
    return weak.get(failed);
  }

  /**
   * All the demands that stay, the largest part first. Two nodes that are both joined to a relay
   * are joined to each other. So one relay stands for its part's relays, and the first for its
   * clients too.
   */
  public List<KeptDemands> kept(int failed) {
    return known.computeIfAbsent(
        failed,
        unused -> {
          if (demands.hasGateways()) {
            return demands.without(failed).hasGateways()
                ? List.of(
                    new KeptDemands(KeptDemands.GATEWAYS, joined(KeptDemands.GATEWAYS, failed)))
                : List.of();
          }
          List<KeptDemands> parts = new ArrayList<>();
          BitSet covered = new BitSet();
          covered.set(failed);
          for (int node = 0; node < full.size(); node++) {
            if (!covered.get(node) && demands.relays(node)) {
              deadline.check();
              parts.add(new KeptDemands(node, joined(node, failed)));
              covered.or(parts.get(parts.size() - 1).nodes());
            }
          }
          parts.sort(Comparator.comparingInt(part -> -part.nodes().cardinality()));
          BitSet first = parts.isEmpty() ? new BitSet() : parts.get(0).nodes();
          IntStream.range(0, full.size())
              .filter(node -> node != failed && !demands.relays(node) && !first.get(node))
              .forEach(client -> parts.add(new KeptDemands(client, joined(client, failed))));
          return parts;
        });
  }

  /** The nodes that even full power leaves apart from the gateways, or from the largest part. */
  public int[] hanging(int failed) {
    List<KeptDemands> parts = kept(failed);
    IntPredicate apart =
        (parts.isEmpty() || (parts.get(0).origin() >= 0 && !demands.relays(parts.get(0).origin())))
            ? node -> parts.isEmpty() || parts.stream().anyMatch(part -> !part.nodes().get(node))
            : node -> !parts.get(0).nodes().get(node);
    return IntStream.range(0, full.size())
        .filter(node -> node != failed && apart.test(node))
        .toArray();
  }

  /** A demand that stays and that a plan does not serve; a gateway stands for all. */
  public Optional<Reachability.Gap> gap(Reachability plan, int failed) {
    Demands rest = demands.without(failed);
    for (KeptDemands part : kept(failed)) {
      Reachability.Reach reach = plan.reach(part.origin(), rest, workers);
      BitSet unserved = (BitSet) part.nodes().clone();
      unserved.andNot(reach.joined());
      if (!unserved.isEmpty()) {
        return Optional.of(reach.gapOf(unserved.nextSetBit(0)));
      }
    }
    return Optional.empty();
  }
}
