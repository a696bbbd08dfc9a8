package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Checks an assignment against the instance as it was given. It shares the definition of a cost and
 * the {@link Demands} with the algorithms and nothing else: not their numbering, their neighbour
 * lists or their index.
 */
public abstract sealed class Reachability permits PointReachability, GraphReachability {
  private static final int SHARED_FROM = 2000;

  /** Two nodes of which the first does not reach the second; a gateway stands for all. */
  public record Gap(int from, int to) {}

  /**
   * Whose power a step of a search needs: the node's that it leaves, the one's that it finds, or
   * both.
   */
  public enum Way {
    FORWARD,
    BACKWARD,
    MUTUAL;

    /** That of the routes which leave a search's origins, or of those which arrive at them. */
    public static Way of(Demands demands, boolean leaving) {
      return demands.areTwoWay() ? MUTUAL : leaving ? FORWARD : BACKWARD;
    }
  }

  /** The nodes that an origin reaches, and those that reach it; a gateway stands for all. */
  public record Reach(int origin, BitSet reached, BitSet reaching) {
    /** Those with routes both ways. */
    public BitSet joined() {
      BitSet both = (BitSet) reached.clone();
      both.and(reaching);
      return both;
    }

    /** The route that a node lacks, which must not be joined. */
    Gap gapOf(int node) {
      return reached.get(node) ? new Gap(node, origin) : new Gap(origin, node);
    }
  }

  /**
   * For each node, 1 more than the links over which a search from the origins finds it, or 0. It
   * goes on only from those and from relays. The links are the fewest if it goes {@code byLayers}.
   */
  abstract int[] search(Way way, int[] origins, Demands demands, boolean byLayers);

  abstract int size();

  /** Hears of a node, and returns the rank from which on no more are wanted. */
  interface Visitor {
    int visit(int node);
  }

  /** The single steps of a search. For one thread at a time. */
  interface Neighbours {
    /** Visits the nodes one step from this one whose rank is below the bound, in any order. */
    void below(int node, int bound, Visitor visitor);
  }

  /** Regions without a rank that is wanted are passed over, however many links lead there. */
  abstract Neighbours neighbours(Way way, int[] ranks);

  /** For each node, the others one step from it, rising. For one thread at a time. */
  public final IntFunction<int[]> steps(Way way) {
    Neighbours neighbours = neighbours(way, new int[size()]);
    IntList found = new IntList();
    Visitor all =
        other -> {
          found.add(other);
          return 1;
        };
    return node -> {
      found.clear();
      neighbours.below(node, 1, all);
      return found.toRising(size());
    };
  }

  /** The number of arcs that are not answered. */
  public final long oneWayArcs() {
    IntFunction<int[]> all = steps(Way.FORWARD);
    IntFunction<int[]> answered = steps(Way.MUTUAL);
    return IntStream.range(0, size())
        .mapToLong(node -> all.apply(node).length - answered.apply(node).length)
        .sum();
  }

  /** From the gateways, or where there are none from one node. */
  public final Reach reach(int origin, Demands demands, Workers workers) {
    int[] origins = demands.hasGateways() ? demands.gateways() : new int[] {origin};
    BitSet[] found = new BitSet[demands.areTwoWay() ? 1 : 2];
    // A thread takes longer to start than a small network to search.
    workers.forChunks(
        found.length,
        size() < SHARED_FROM ? 2 : 1,
        (worker, first, end) -> {
          for (int side = first; side < end; side++) {
            found[side] = found(search(Way.of(demands, side == 0), origins, demands, false));
          }
        });
    return new Reach(origins[0], found[0], found[found.length - 1]);
  }

  /**
   * Empty if every demand is served. Routes meet at any one relay; if there is none, each node is
   * tried.
   */
  public final Optional<Gap> gap(Demands demands, Workers workers) {
    int relay = demands.firstOrigin();
    for (int origin : relay < size() ? new int[] {relay} : IntStream.range(0, size()).toArray()) {
      Reach reach = reach(origin, demands, workers);
      int apart = reach.joined().nextClearBit(0);
      if (apart < size()) {
        return Optional.of(reach.gapOf(apart));
      }
    }
    return Optional.empty();
  }

  /**
   * A number for each node, the same for those with routes each way to the gateways, or else to one
   * relay.
   */
  public final int[] parts(Demands demands, Workers workers, Deadline deadline) {
    int[] parts = IntStream.range(0, size()).toArray();
    BitSet placed = new BitSet();
    Demands plain = demands.withoutGateways();
    for (int origin :
        IntStream.concat(IntStream.of(demands.gateways()), IntStream.range(0, size())).toArray()) {
      if (!placed.get(origin) && demands.relays(origin)) {
        deadline.check();
        BitSet part = reach(origin, demands.isGateway(origin) ? demands : plain, workers).joined();
        part.andNot(placed);
        part.stream().forEach(node -> parts[node] = origin);
        placed.or(part);
      }
    }
    return parts;
  }

  private static BitSet found(int[] links) {
    BitSet found = new BitSet(links.length);
    for (int node = 0; node < links.length; node++) {
      if (links[node] > 0) {
        found.set(node);
      }
    }
    return found;
  }
}
