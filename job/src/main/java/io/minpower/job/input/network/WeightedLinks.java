package io.minpower.job.input.network;

import io.minpower.job.model.Symmetrize;
import io.minpower.job.words.BadInput;
import io.minpower.solver.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The weighted links of a file, and what the two directions of a pair cost. */
final class WeightedLinks {
  /** The weight of a link that the file says is none. */
  static final double NONE = Double.POSITIVE_INFINITY;

  /** The weight of a direction that the file does not mention. */
  private static final double UNLISTED = -1;

  /** Its place in arrays that grow by half, and the instance's copy. */
  static final int BYTES_PER_LINK = 60;

  private int[] from = new int[16];
  private int[] to = new int[16];
  private double[] weights = new double[16];
  private long[] lines = new long[16];
  private EdgeList.Direction[] directions = new EdgeList.Direction[16];
  private int size;
  private boolean anyDirection;
  private boolean symmetrized;

  void add(int tail, int head, double weight, EdgeList.Direction direction, long line) {

    if (size == from.length) {
      int capacity = size + size / 2;
      from = Arrays.copyOf(from, capacity);
      to = Arrays.copyOf(to, capacity);
      weights = Arrays.copyOf(weights, capacity);
      lines = Arrays.copyOf(lines, capacity);
      directions = Arrays.copyOf(directions, capacity);
    }
    from[size] = tail;
    to[size] = head;
    weights[size] = weight;
    lines[size] = line;
    directions[size++] = direction;
    anyDirection |= direction != EdgeList.Direction.UNDIRECTED;
  }

  /**
   * Gives both directions of each pair one weight, or each arc a link of its own; and drops what is
   * no link.
   */
  void settle(List<String> ids, @Nullable Symmetrize rule) {
    if (rule == Symmetrize.NONE) {
      for (int link = size - 1; link >= 0; link--) {
        if (directions[link] == EdgeList.Direction.UNDIRECTED) {
          add(to[link], from[link], weights[link], EdgeList.Direction.DIRECTED, lines[link]);
        }
      }
      symmetrized = true;
    } else if (anyDirection) {
      settleDirections(ids, rule);
    }
    int kept = 0;
    for (int link = 0; link < size; link++) {
      from[kept] = from[link];
      to[kept] = to[link];
      weights[kept] = weights[link];
      kept += weights[link] == NONE ? 0 : 1;
    }
    size = kept;
  }

  /** Whether the rule was needed. */
  boolean symmetrized() {
    return symmetrized;
  }

  int size() {
    return size;
  }

  DoubleStream weights() {
    return Arrays.stream(weights, 0, size);
  }

  Instance instance(int nodes, Weights unit) {
    from = Arrays.copyOf(from, size);
    to = Arrays.copyOf(to, size);
    weights = Arrays.copyOf(weights, size);
    if (unit.inDecibels()) {
      return Instance.lossGraph(nodes, from, to, weights);
    }
    return unit == Weights.DISTANCE
        ? Instance.distanceGraph(nodes, from, to, weights)
        : Instance.graph(nodes, from, to, weights);
  }

  /**
   * Visits the links of each lower end together, so that a pair's two directions meet in arrays.
   */
  private void settleDirections(List<String> ids, @Nullable Symmetrize rule) {
    int nodes = 0;
    for (int link = 0; link < size; link++) {
      nodes = Math.max(nodes, Math.max(from[link], to[link]) + 1);
    }
    int[] first = new int[nodes];
    Arrays.fill(first, -1);
    int[] next = new int[size];
    for (int link = size - 1; link >= 0; link--) {
      if (from[link] != to[link]) {
        next[link] = first[Math.min(from[link], to[link])];
        first[Math.min(from[link], to[link])] = link;
      }
    }
    // The cheapest cost from the lower end to each node, and from each node to the lower end.
    double[] out = new double[nodes];
    double[] back = new double[nodes];
    for (int low = 0; low < nodes; low++) {
      for (int link = first[low]; link >= 0; link = next[link]) {
        out[Math.max(from[link], to[link])] = UNLISTED;
        back[Math.max(from[link], to[link])] = UNLISTED;
      }
      for (int link = first[low]; link >= 0; link = next[link]) {
        int high = Math.max(from[link], to[link]);
        boolean both = directions[link] == EdgeList.Direction.UNDIRECTED;
        out[high] = both || to[link] == high ? cheaper(out[high], weights[link]) : out[high];
        back[high] = both || to[link] == low ? cheaper(back[high], weights[link]) : back[high];
      }
      for (int link = first[low]; link >= 0; link = next[link]) {
        int high = Math.max(from[link], to[link]);
        weights[link] =
            to[link] == high
                ? settle(link, out[high], back[high], ids, rule)
                : settle(link, back[high], out[high], ids, rule);
      }
    }
  }

  private static double cheaper(double known, double weight) {
    return known == UNLISTED ? weight : Math.min(known, weight);
  }

  private double settle(
      int link, double cost, double reverse, List<String> ids, @Nullable Symmetrize rule) {
    if (cost == reverse
        || cost == NONE
        || (reverse == UNLISTED && directions[link] == EdgeList.Direction.UNSTATED)) {
      return cost;
    }
    if (rule == null) {
      String tail = BadInput.quote(ids.get(from[link]));
      String head = BadInput.quote(ids.get(to[link]));
      String fault =
          (reverse == UNLISTED || reverse == NONE)
              ? "the one-way arc from " + tail + " to " + head + " has no reverse"
              : "costs differ by direction: "
                  + tail
                  + " to "
                  + head
                  + " costs "
                  + cost
                  + " and the reverse "
                  + reverse;
      throw new BadInput(
          lines[link],
          fault
              + "; --symmetrize none plans with each direction's own cost, and --symmetrize min or --symmetrize max makes the graph undirected");
    }
    symmetrized = true;
    return reverse == UNLISTED
        ? cost
        : rule == Symmetrize.MAX ? Math.max(cost, reverse) : Math.min(cost, reverse);
  }
}
