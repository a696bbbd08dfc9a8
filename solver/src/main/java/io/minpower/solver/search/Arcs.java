package io.minpower.solver.search;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.OfferedLinks;
import io.minpower.solver.work.Deadline;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An assignment as the arcs that it switches on, out of each node's list of candidate links. A node
 * has a prefix of its list on, which ends where the cost changes; such a run of equal costs is a
 * level.
 */
public final class Arcs {
  static final int NONE = -1;

  private static final OfferedLinks OFFERED = new OfferedLinks(12, 6, OfferedLinks.ALL);

  /** Stops the candidates for taking over from growing quadratically. */
  private static final int MOST_MEAN_CANDIDATES = 40;

  private static final int FREE_CANDIDATES = 2_000_000;

  public final int size;
  public final int[] start;
  public final int[] target;
  public final int[] source;
  public final double[] cost;

  /** The nodes that need only be reached; null if there are none. */
  final boolean @Nullable [] sinks;

  /** Whose numbering a {@link #part} does not share. */
  public final Network network;

  /** One past each node's last link that is on. */
  public final int[] end;

  /** The links that are on, in a doubly linked list for each target. */
  final int[] firstIn;

  final int[] nextIn;
  private final int[] previousIn;

  /**
   * Fills {@code out} with a node's candidates, in cost order; {@code before} is the number of all
   * so far.
   */
  private interface Lists {
    void fill(int node, int before, Links out);
  }

  private Arcs(
      Network network,
      boolean @Nullable [] sinks,
      double[] powers,
      Lists lists,
      Deadline deadline) {
    this.network = network;
    this.sinks = sinks;
    size = powers.length;
    start = new int[size + 1];
    Links all = new Links();
    Links own = new Links();
    for (int node = 0; node < size; node++) {
      deadline.check();
      lists.fill(node, all.size(), own);
      for (int i = 0; i < own.size(); i++) {
        all.add(own.target(i), own.cost(i));
      }
      start[node + 1] = all.size();
    }
    target = IntStream.range(0, all.size()).map(all::target).toArray();
    cost = IntStream.range(0, all.size()).mapToDouble(all::cost).toArray();
    source = new int[target.length];
    nextIn = new int[target.length];
    previousIn = new int[target.length];
    firstIn = new int[size];
    Arrays.fill(firstIn, NONE);
    end = Arrays.copyOf(start, size);
    for (int node = 0; node < size; node++) {
      Arrays.fill(source, start[node], start[node + 1], node);
      setPower(node, powers[node]);
    }
  }

  /** Starts at {@code powers}; {@code hints} are other powers worth being able to reach. */
  static Arcs around(Network network, double[] powers, double[] hints, Deadline deadline) {
    return new Arcs(
        network,
        network.sinks(),
        powers,
        (node, before, own) -> {
          if (before < FREE_CANDIDATES + (long) MOST_MEAN_CANDIDATES * node) {
            OFFERED.list(network, node, other -> Math.max(powers[other], hints[other]), own);
          } else {
            OFFERED.withoutRoom().list(network, node, other -> powers[other], own);
          }
        },
        deadline);
  }

  /** Starts at {@code powers}, with just the candidates that either assignment has on. */
  public static Arcs upTo(Network network, double[] powers, double[] other, Deadline deadline) {
    return new Arcs(
        network,
        network.sinks(),
        powers,
        (node, before, own) -> network.within(node, Math.max(powers[node], other[node]), own),
        deadline);
  }

  /**
   * A copy of some nodes, numbered in that order. Their other targets follow them, and have no
   * links.
   */
  Arcs part(int[] nodes, Deadline deadline) {
    int[] place = new int[size];
    Arrays.fill(place, NONE);
    int count = 0;
    for (int node : nodes) {
      place[node] = count++;
    }
    for (int node : nodes) {
      for (int link = start[node]; link < start[node + 1]; link++) {
        place[target[link]] = place[target[link]] == NONE ? count++ : place[target[link]];
      }
    }
    boolean[] ownSinks = sinks == null ? null : new boolean[count];
    for (int node = 0; ownSinks != null && node < size; node++) {
      if (place[node] != NONE) {
        ownSinks[place[node]] = isSink(node);
      }
    }
    return new Arcs(
        network,
        ownSinks,
        Arrays.copyOf(Arrays.stream(nodes).mapToDouble(this::power).toArray(), count),
        (index, before, own) -> {
          own.clear();
          if (index < nodes.length) {
            for (int link = start[nodes[index]]; link < start[nodes[index] + 1]; link++) {
              own.add(place[target[link]], cost[link]);
            }
          }
        },
        deadline);
  }

  /** Takes over the state of a {@link #part}. */
  synchronized void copyFrom(Arcs part, int[] nodes) {
    for (int index = 0; index < nodes.length; index++) {
      setEnd(nodes[index], start[nodes[index]] + part.end[index] - part.start[index]);
    }
  }

  /** Puts the links into each node in an order that does not depend on how they came to be on. */
  void tidy() {
    int[] ends = end.clone();
    Arrays.fill(firstIn, NONE);
    System.arraycopy(start, 0, end, 0, size);
    IntStream.range(0, size).forEach(node -> setEnd(node, ends[node]));
  }

  public boolean isSink(int node) {
    return sinks != null && sinks[node];
  }

  /** Whether another node has an arc to this one on. */
  boolean isReached(int node) {
    int link = firstIn[node];
    return link != NONE && (source[link] != node || nextIn[link] != NONE);
  }

  boolean hasLinks(int node) {
    return start[node] < start[node + 1];
  }

  /** Every node of a connected assignment has a link on. */
  public double power(int node) {
    return cost[end[node] - 1];
  }

  public double[] powers() {
    return IntStream.range(0, size).mapToDouble(this::power).toArray();
  }

  /** The end without the node's top level: its start, if it has only one. */
  int lowered(int node) {
    int link = end[node] - 1;
    while (link > start[node] && cost[link - 1] == cost[link]) {
      link--;
    }
    return link;
  }

  /** Drops a node's top level, but not its only one, if each of its links is then {@code spare}. */
  public boolean tryLower(int node, IntPredicate spare) {
    int before = end[node];
    int after = lowered(node);
    if (after == start[node]) {
      return false;
    }
    setEnd(node, after);
    for (int link = after; link < before; link++) {
      if (!spare.test(link)) {
        setEnd(node, before);
        return false;
      }
    }
    return true;
  }

  /** The end of the level that holds a link. */
  int endAfter(int link) {
    int after = link + 1;
    while (after < start[source[link] + 1] && cost[after] == cost[link]) {
      after++;
    }
    return after;
  }

  /** The link in the other direction; {@code NONE} if it is no candidate. */
  int reverse(int link) {
    int node = target[link];
    double most = network.isPlain() ? cost[link] : Double.POSITIVE_INFINITY;
    for (int back = start[node]; back < start[node + 1] && cost[back] <= most; back++) {
      if (target[back] == source[link]) {
        return back;
      }
    }
    return NONE;
  }

  /** The targets of a node's links that are on. */
  public int[] targets(int node) {
    return Arrays.copyOfRange(target, start[node], end[node]);
  }

  /** Switches on just the candidates that a power pays for. */
  public void setPower(int node, double power) {
    int link = start[node];
    while (link < start[node + 1] && cost[link] <= power) {
      link++;
    }
    setEnd(node, link);
  }

  void setEnd(int node, int newEnd) {
    for (int link = end[node]; link < newEnd; link++) {
      int first = firstIn[target[link]];
      nextIn[link] = first;
      previousIn[link] = NONE;
      if (first != NONE) {
        previousIn[first] = link;
      }
      firstIn[target[link]] = link;
    }
    for (int link = end[node] - 1; link >= newEnd; link--) {
      if (previousIn[link] == NONE) {
        firstIn[target[link]] = nextIn[link];
      } else {
        nextIn[previousIn[link]] = nextIn[link];
      }
      if (nextIn[link] != NONE) {
        previousIn[nextIn[link]] = previousIn[link];
      }
    }
    end[node] = newEnd;
  }
}
