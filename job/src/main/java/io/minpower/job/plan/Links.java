package io.minpower.job.plan;

import io.minpower.job.pipeline.Plan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The links that a plan's routes may use. A dense network has millions, which no picture has room
 * for, so only some are <i>listed</i> with their figures, and fewer are <i>drawn</i> at once.
 */
final class Links {
  private static final int MOST_LISTED = 50_000;
  private static final int MOST_DRAWN = 6000;

  /** Of each node's own, however many nodes there are. */
  private static final int LEAST_LISTED = 4;

  /** In dB; puts every link of a client behind every link between relays. */
  private static final double CLIENT_LAST = 1e6;

  private record Rated(Link link, int end, double spare) {}

  private static final Comparator<Rated> STRONGEST =
      Comparator.comparingDouble(Rated::spare).reversed().thenComparingInt(Rated::end);

  private final Plan plan;
  private final int[][] to;
  private final int[][] from;
  private final int[] degrees;
  private final Set<Link> drawn;
  private final Set<Link> listed;
  private final int[][] listedTo;

  private Links(Plan plan, int[][] to) {
    this.plan = plan;
    this.to = to;
    from = reversed(to);
    degrees = nodes().map(node -> (int) neighbours(node).count()).toArray();
    listed =
        strongest(
            count() <= MOST_LISTED ? to.length : Math.max(LEAST_LISTED, MOST_LISTED / to.length));
    drawn = count() <= MOST_DRAWN ? Set.copyOf(listed) : forest();
    listed.addAll(drawn);
    listedTo = new int[to.length][];
    Arrays.setAll(
        listedTo,
        node -> Arrays.stream(to[node]).filter(end -> listed.contains(link(node, end))).toArray());
  }

  /** Empty if they have more than {@code mostArcs} directions together. */
  static Optional<Links> of(Plan plan, long mostArcs) {
    boolean gateways = plan.hasGateways();
    int[][] to = new int[plan.network().ids().size()][];
    long arcs = 0;
    for (int node = 0; node < to.length && arcs <= mostArcs; node++) {
      // No route to or from a gateway joins two clients.
      boolean anyWillDo = !gateways || plan.node(node).relays();
      to[node] =
          Arrays.stream(plan.links(node))
              .filter(other -> anyWillDo || plan.node(other).relays())
              .toArray();
      arcs += to[node].length;
    }
    return arcs > mostArcs ? Optional.empty() : Optional.of(new Links(plan, to));
  }

  private static int[][] reversed(int[][] arcs) {
    IntStream.Builder[] tails =
        Stream.generate(IntStream::builder).limit(arcs.length).toArray(IntStream.Builder[]::new);
    for (int tail = 0; tail < arcs.length; tail++) {
      for (int head : arcs[tail]) {
        tails[head].add(tail);
      }
    }
    return Stream.of(tails).map(own -> own.build().toArray()).toArray(int[][]::new);
  }

  /** The nodes to which a node has an arc, rising. */
  int[] to(int node) {
    return to[node];
  }

  /** The nodes that have an arc to it, rising. */
  int[] from(int node) {
    return from[node];
  }

  /** How many links a node has, in one direction or both. */
  int degree(int node) {
    return degrees[node];
  }

  long count() {
    return Arrays.stream(degrees).asLongStream().sum() / 2;
  }

  long arcs() {
    return Stream.of(to).mapToLong(own -> own.length).sum();
  }

  /** All, or else the drawn ones and each node's strongest; in the order of their ends. */
  List<Link> listed() {
    return listed.stream()
        .sorted(Comparator.comparingInt(Link::first).thenComparingInt(Link::second))
        .toList();
  }

  /** The nodes to which a node has an arc of a listed link, rising. */
  int[] listedTo(int node) {
    return listedTo[node];
  }

  /** All are, or else those with the most to spare that keep the nodes joined. */
  boolean isDrawn(Link link) {
    return drawn.contains(link);
  }

  private IntStream nodes() {
    return IntStream.range(0, to.length);
  }

  private boolean hasArc(int tail, int head) {
    return Arrays.binarySearch(to[tail], head) >= 0;
  }

  private IntStream neighbours(int node) {
    return IntStream.concat(
        Arrays.stream(to[node]), Arrays.stream(from[node]).filter(other -> !hasArc(node, other)));
  }

  private Link link(int one, int other) {
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    return new Link(first, second, hasArc(first, second), hasArc(second, first));
  }

  /** Without a radio all are equally strong. */
  private Rated rated(int node, int end) {
    Link link = link(node, end);
    boolean relays = plan.node(node).relays() && plan.node(end).relays();
    return new Rated(
        link, end, Math.min(link.spareDb(plan), CLIENT_LAST / 2) - (relays ? 0 : CLIENT_LAST));
  }

  private Set<Link> strongest(int each) {
    Set<Link> chosen = new HashSet<>();
    nodes()
        .forEach(
            node ->
                neighbours(node)
                    .mapToObj(end -> rated(node, end))
                    .sorted(STRONGEST)
                    .limit(each)
                    .forEach(rated -> chosen.add(rated.link)));
    return chosen;
  }

  /** Prim's. */
  private Set<Link> forest() {
    Set<Link> forest = new HashSet<>();
    // A node that is joined has nothing better to wait for.
    double[] best = new double[to.length];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    Queue<Rated> open = new PriorityQueue<>(STRONGEST);
    for (int root = 0; root < to.length; root++) {
      if (best[root] < Double.POSITIVE_INFINITY) {
        join(root, best, open);
      }
      while (!open.isEmpty()) {
        Rated next = open.remove();
        if (best[next.end] < Double.POSITIVE_INFINITY) {
          forest.add(next.link);
          join(next.end, best, open);
        }
      }
    }
    return forest;
  }

  private void join(int node, double[] best, Queue<Rated> open) {
    best[node] = Double.POSITIVE_INFINITY;
    neighbours(node)
        .filter(end -> best[end] < Double.POSITIVE_INFINITY)
        .mapToObj(end -> rated(node, end))
        .filter(rated -> rated.spare > best[rated.end])
        .forEach(
            rated -> {
              best[rated.end] = rated.spare;
              open.add(rated);
            });
  }
}
