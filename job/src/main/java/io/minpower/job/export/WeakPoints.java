package io.minpower.job.export;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Words;
import io.minpower.solver.Coverage;
import io.minpower.solver.Options;
import io.minpower.solver.method.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a connected assignment is fragile or slow. Each island counts by itself. The time is cubic
 * in the nodes at worst, at 64 links a step.
 */
public final class WeakPoints {
  private static final int MOST_NODES = 5000;
  private static final int MOST_NAMED = 12;
  private static final int NONE = -1;

  private final int size;
  private final BitSet[] out;
  private final BitSet[] in;
  private final boolean mutual;
  private long oneWay;

  /** Of the last search: the nodes in the order found, with their hops and where each came from. */
  private final int[] order;

  private final int[] hops;
  private final int[] via;
  private final BitSet unseen = new BitSet();
  private final BitSet fresh = new BitSet();

  WeakPoints(int size, IntFunction<int[]> reached, boolean mutual) {
    this.size = size;
    this.mutual = mutual;
    out = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    in = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    for (int from = 0; from < size; from++) {
      for (int to : reached.apply(from)) {
        out[from].set(to);
        in[to].set(from);
      }
    }
    for (int node = 0; node < size; node++) {
      BitSet both = (BitSet) out[node].clone();
      both.and(in[node]);
      oneWay += out[node].cardinality() - both.cardinality();
      if (mutual) {
        out[node] = both;
        in[node] = both;
      }
    }
    order = new int[size];
    hops = new int[size];
    via = new int[size];
  }

  /** Lines for a terminal; none for a network too large. */
  public static List<String> lines(NetworkData network, Options options, double[] powers) {
    List<String> ids = network.ids();
    if (ids.size() > MOST_NODES || ids.size() < 2) {
      return List.of();
    }
    WeakPoints weak =
        new WeakPoints(
            ids.size(),
            new Coverage(network.instance(), options, powers)::reached,
            !Problem.of(options.connectivity()).countsOneWayLinks());
    int[] cuts = weak.cutNodes();
    int[] route = weak.longestRoute();
    String named =
        Arrays.stream(cuts)
            .limit(MOST_NAMED)
            .mapToObj(node -> BadInput.quote(ids.get(node)))
            .collect(Collectors.joining(", ", ": ", cuts.length > MOST_NAMED ? ", ..." : ""));
    return List.of(
        "  weak points  "
            + (cuts.length == 0
                ? "no single node's loss splits the network"
                : Words.count(cuts.length, "node") + " whose loss splits the network" + named),
        "               the longest route has "
            + Words.count(route[2], "hop")
            + ", from "
            + BadInput.quote(ids.get(route[0]))
            + " to "
            + BadInput.quote(ids.get(route[1])),
        "               "
            + Words.count(weak.oneWay, "one-way link")
            + (weak.oneWay == 0
                ? ""
                : weak.mutual
                    ? ", not counted on"
                    : "; if packets are acknowledged, plan with --connectivity symmetric"));
  }

  long oneWayLinks() {
    return oneWay;
  }

  /** Breadth first, around a node that is lost; returns the number found. */
  private int search(BitSet[] links, int start, int lost) {
    unseen.set(0, size);
    unseen.clear(start);
    if (lost != NONE) {
      unseen.clear(lost);
    }
    order[0] = start;
    hops[start] = 0;
    int found = 1;
    for (int next = 0; next < found && !unseen.isEmpty(); next++) {
      int node = order[next];
      fresh.clear();
      fresh.or(links[node]);
      fresh.and(unseen);
      for (int other = fresh.nextSetBit(0); other >= 0; other = fresh.nextSetBit(other + 1)) {
        unseen.clear(other);
        hops[other] = hops[node] + 1;
        via[other] = node;
        order[found++] = other;
      }
    }
    return found;
  }

  /** The nodes without which the rest of their island is not connected, rising. */
  int[] cutNodes() {
    BitSet cuts = new BitSet();
    BitSet done = new BitSet();
    for (int root = 0; root < size; root = done.nextClearBit(root)) {
      // Only a node that relays on some path from the root, or to it, can be missed.
      BitSet relays = new BitSet();
      int count = 0;
      for (BitSet[] links : List.of(out, in)) {
        count = search(links, root, NONE);
        Arrays.stream(order, 1, count).forEach(node -> relays.set(via[node]));
      }
      Arrays.stream(order, 0, count).forEach(done::set);
      int second = order[count - 1];
      for (int node = relays.nextSetBit(0); node >= 0; node = relays.nextSetBit(node + 1)) {
        int start = node == root ? second : root;
        cuts.set(
            node,
            search(out, start, node) < count - 1
                || (!mutual && search(in, start, node) < count - 1));
      }
    }
    return cuts.stream().toArray();
  }

  /** The start, the end and the hops of the longest among the shortest routes. */
  int[] longestRoute() {
    int[] longest = {0, 0, 0};
    for (int start = 0; start < size; start++) {
      int end = order[search(out, start, NONE) - 1];
      longest = hops[end] > longest[2] ? new int[] {start, end, hops[end]} : longest;
    }
    return longest;
  }
}
