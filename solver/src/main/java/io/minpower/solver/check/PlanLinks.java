package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The links of a plan that serves its demands, and where it is fragile or slow. Each island counts
 * by itself.
 */
public final class PlanLinks {
  /** Up to so many nodes, links are bits, and the routes of all pairs are followed. */
  private static final int MOST_DENSE = 5000;

  /** A larger network's links are listed, up to this mean for a node. */
  private static final long MOST_PER_NODE = 300;

  private final int size;
  private final Demands demands;
  private final LinkRows out;
  private final LinkRows in;
  private final BitSet[] bits;
  private final long oneWay;

  private PlanLinks(
      int size, Demands demands, LinkRows out, LinkRows in, BitSet[] bits, long oneWay) {
    this.size = size;
    this.demands = demands;
    this.out = out;
    this.in = in;
    this.bits = bits;
    this.oneWay = oneWay;
  }

  /**
   * {@code reached} rises; with {@code mutual}, a link counts only if it is answered. Empty where
   * the links are too many to hold.
   */
  public static Optional<PlanLinks> of(
      int size, IntFunction<int[]> reached, boolean mutual, Demands demands) {
    return size <= MOST_DENSE
        ? Optional.of(dense(size, reached, mutual, demands))
        : listed(size, reached, mutual, demands);
  }

  private static PlanLinks dense(
      int size, IntFunction<int[]> reached, boolean mutual, Demands demands) {
    BitSet[] out = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    BitSet[] in = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    for (int from = 0; from < size; from++) {
      for (int to : reached.apply(from)) {
        out[from].set(to);
        in[to].set(from);
      }
    }
    long oneWay = 0;
    for (int node = 0; node < size; node++) {
      BitSet both = (BitSet) out[node].clone();
      both.and(in[node]);
      oneWay += out[node].cardinality() - both.cardinality();
      out[node] = mutual ? both : out[node];
      in[node] = mutual ? both : in[node];
    }
    return new PlanLinks(size, demands, LinkRows.of(out), LinkRows.of(in), out, oneWay);
  }

  static Optional<PlanLinks> listed(
      int size, IntFunction<int[]> reached, boolean mutual, Demands demands) {
    int[][] out = new int[size][];
    int[] counts = new int[size];
    long total = 0;
    for (int from = 0; from < size; from++) {
      out[from] = reached.apply(from);
      total += out[from].length;
      if (total > MOST_PER_NODE * size) {
        return Optional.empty();
      }
      Arrays.stream(out[from]).forEach(to -> counts[to]++);
    }
    int[][] in = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int from = size - 1; from >= 0; from--) {
      for (int to : out[from]) {
        in[to][--counts[to]] = from;
      }
    }
    for (int node = 0; node < size; node++) {
      int[] heard = in[node];
      int[] both =
          Arrays.stream(out[node])
              .filter(other -> Arrays.binarySearch(heard, other) >= 0)
              .toArray();
      total -= both.length;
      out[node] = mutual ? both : out[node];
      in[node] = mutual ? both : in[node];
    }
    return Optional.of(
        new PlanLinks(size, demands, LinkRows.of(out), LinkRows.of(in), new BitSet[0], total));
  }

  public long oneWayLinks() {
    return oneWay;
  }

  private BitSet gateways() {
    BitSet gateways = new BitSet();
    Arrays.stream(demands.gateways()).forEach(gateways::set);
    return gateways;
  }

  private BitSet dominators(BitSet origins) {
    BitSet found = Dominators.of(size, out, in, origins, demands::relays);
    found.or(Dominators.of(size, /* out= */ in, /* in= */ out, origins, demands::relays));
    return found;
  }

  /**
   * The nodes whose loss leaves a demand among the others unserved, rising. Without gateways, all
   * pairs have routes just if all have them to and from one relay; a second judges the loss of that
   * one.
   */
  public int[] weakPoints() {
    if (demands.gateways().length > 0) {
      return dominators(gateways()).stream().toArray();
    }
    BitSet firsts = new BitSet();
    BitSet seconds = new BitSet();
    BitSet needed = new BitSet();
    int[] hops = new int[size];
    for (int first = 0; first < size; first++) {
      if (hops[first] == 0 && demands.relays(first)) {
        int[] island = search(out, new int[] {first}, hops);
        firsts.set(first);
        OptionalInt second = Arrays.stream(island).skip(1).filter(demands::relays).findFirst();
        second.ifPresent(seconds::set);
        needed.set(first, second.isEmpty() && !areAllLinked(island));
      }
    }
    BitSet weak = dominators(firsts);
    weak.andNot(firsts);
    firsts.and(dominators(seconds));
    weak.or(firsts);
    weak.or(needed);
    return weak.stream().toArray();
  }

  /** Whether each but the first has a link to each other. */
  private boolean areAllLinked(int[] island) {
    return Arrays.stream(island)
        .skip(1)
        .allMatch(
            from ->
                Arrays.stream(island)
                    .skip(1)
                    .allMatch(to -> to == from || out.next(from, to - 1) == to));
  }

  /**
   * Breadth first; returns the nodes in the order found. Each gets its hops plus 1, and those that
   * have any are passed over.
   */
  private int[] search(LinkRows links, int[] origins, int[] hops) {
    IntList order = new IntList();
    for (int origin : origins) {
      order.add(origin);
      hops[origin] = 1;
    }
    for (int place = 0; place < order.size(); place++) {
      int node = order.get(place);
      for (int next = demands.relays(node) ? links.next(node, -1) : -1;
          next >= 0;
          next = links.next(node, next)) {
        if (hops[next] == 0) {
          hops[next] = hops[node] + 1;
          order.add(next);
        }
      }
    }
    return order.toArray();
  }

  /**
   * The start, the end and the links of the longest among the demands' shortest routes; -1 stands
   * for a gateway. Empty for a large network without gateways.
   */
  public Optional<int[]> longestRoute() {
    if (demands.gateways().length == 0) {
      return IntStream.range(0, bits.length).mapToObj(this::longestFrom).reduce(PlanLinks::longer);
    }
    int[] down = new int[size];
    int[] up = new int[size];
    int last = search(out, demands.gateways(), down)[size - 1];
    int first = search(in, demands.gateways(), up)[size - 1];
    return Optional.of(
        longer(new int[] {first, -1, up[first] - 1}, new int[] {-1, last, down[last] - 1}));
  }

  private static int[] longer(int[] one, int[] other) {
    return other[2] > one[2] ? other : one;
  }

  /** Layer by layer, at 64 links a step. */
  private int[] longestFrom(int start) {
    BitSet unseen = new BitSet();
    unseen.set(0, size);
    unseen.clear(start);
    int[] longest = {start, start, 0};
    for (BitSet layer = (BitSet) bits[start].clone(); !layer.isEmpty(); ) {
      longest = new int[] {start, layer.length() - 1, longest[2] + 1};
      unseen.andNot(layer);
      BitSet next = new BitSet(size);
      for (int node = unseen.isEmpty() ? -1 : layer.nextSetBit(0);
          node >= 0;
          node = layer.nextSetBit(node + 1)) {
        if (demands.relays(node)) {
          next.or(bits[node]);
        }
      }
      next.and(unseen);
      layer = next;
    }
    return longest;
  }
}
