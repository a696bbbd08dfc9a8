package io.minpower.job.plan;

import io.minpower.job.model.Plan;
import io.minpower.solver.TimeLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The links that a plan's routes may use. A dense network has millions, which no picture has room
 * for, so only some are <i>listed</i> with their figures, and fewer are <i>drawn</i> at once.
 */
final class MapLinks {
  /** More directions of links than this are not held, but found again as they are needed. */
  static final int MOST_HELD = 5_000_000;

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
  private final TimeLimit deadline;
  private final boolean gateways;
  private final List<int[]> heldTo = new ArrayList<>();
  private final List<int[]> heldFrom = new ArrayList<>();
  private final int[] degrees;
  private final Set<Link> drawn;
  private final List<Link> listed;
  private final int[][] listedTo;

  /** Throws {@link TimeLimit.Reached} after the deadline. */
  private MapLinks(Plan plan, TimeLimit deadline, boolean held) {
    this.plan = plan;
    this.deadline = deadline;
    gateways = plan.hasGateways();
    degrees = new int[plan.network().ids().size()];
    for (int node = 0; node < degrees.length; node++) {
      if (held) {
        heldTo.add(to(node));
        heldFrom.add(from(node));
      }
      int own = node;
      forEachLink(node, (link, end) -> degrees[own]++);
    }
    Set<Link> chosen =
        strongest(
            count() <= MOST_LISTED
                ? degrees.length
                : Math.max(LEAST_LISTED, MOST_LISTED / degrees.length));
    drawn = count() <= MOST_DRAWN ? Set.copyOf(chosen) : forest();
    chosen.addAll(drawn);
    listed =
        chosen.stream()
            .sorted(Comparator.comparingInt(Link::first).thenComparingInt(Link::second))
            .toList();
    IntStream.Builder[] heads =
        Stream.generate(IntStream::builder).limit(degrees.length).toArray(IntStream.Builder[]::new);
    for (Link link : listed) {
      if (link.forth()) {
        heads[link.first()].add(link.second());
      }
      if (link.back()) {
        heads[link.second()].add(link.first());
      }
    }
    listedTo = Stream.of(heads).map(own -> own.build().toArray()).toArray(int[][]::new);
  }

  /** Empty if they are too many to hold, unless they are wanted {@code anyway}. */
  static Optional<MapLinks> of(Plan plan, boolean anyway, TimeLimit deadline) {
    long arcs = 0;
    for (int node = 0; node < plan.network().ids().size() && arcs <= MOST_HELD; node++) {
      deadline.check();
      arcs += plan.links(node).length;
    }
    return (arcs <= MOST_HELD || anyway)
        ? Optional.of(new MapLinks(plan, deadline, arcs <= MOST_HELD))
        : Optional.empty();
  }

  boolean areHeld() {
    return !heldTo.isEmpty();
  }

  /** The nodes to which a node has an arc, rising. */
  int[] to(int node) {
    if (node < heldTo.size()) {
      return heldTo.get(node);
    }
    deadline.check();
    return useful(node, plan.links(node));
  }

  /** The nodes that have an arc to it, rising. */
  private int[] from(int node) {
    return plan.isTwoWay()
        ? to(node)
        : node < heldFrom.size() ? heldFrom.get(node) : useful(node, plan.coverage().linksTo(node));
  }

  /** No route to or from a gateway joins two clients. */
  private int[] useful(int node, int[] others) {
    return (!gateways || plan.node(node).relays())
        ? others
        : Arrays.stream(others).filter(other -> plan.node(other).relays()).toArray();
  }

  /** How many links a node has, in one direction or both. */
  int degree(int node) {
    return degrees[node];
  }

  long count() {
    return Arrays.stream(degrees).asLongStream().sum() / 2;
  }

  /** All, or else the drawn ones and each node's strongest; in the order of their ends. */
  List<Link> listed() {
    return listed;
  }

  /** The nodes to which a node has an arc of a listed link, rising. */
  int[] listedTo(int node) {
    return listedTo[node];
  }

  /** All are, or else those with the most to spare that keep the nodes joined. */
  boolean isDrawn(Link link) {
    return drawn.contains(link);
  }

  /** Each with its other end. */
  private void forEachLink(int node, ObjIntConsumer<Link> action) {
    deadline.check();
    int[] to = to(node);
    int[] from = plan.isTwoWay() ? to : from(node);
    for (int out = 0, in = 0; out < to.length || in < from.length; ) {
      boolean leaves = in == from.length || (out < to.length && to[out] <= from[in]);
      boolean arrives = out == to.length || (in < from.length && from[in] <= to[out]);
      int end = leaves ? to[out] : from[in];
      out += leaves ? 1 : 0;
      in += arrives ? 1 : 0;
      action.accept(
          node < end ? new Link(node, end, leaves, arrives) : new Link(end, node, arrives, leaves),
          end);
    }
  }

  /** Without a radio all are equally strong. */
  private Rated rated(Link link, int end) {
    boolean relays = plan.node(link.first()).relays() && plan.node(link.second()).relays();
    return new Rated(
        link, end, Math.min(link.spareDb(plan), CLIENT_LAST / 2) - (relays ? 0 : CLIENT_LAST));
  }

  private Set<Link> strongest(int each) {
    Set<Link> chosen = new HashSet<>();
    Queue<Rated> best = new PriorityQueue<>(STRONGEST.reversed());
    for (int node = 0; node < degrees.length; node++) {
      forEachLink(
          node,
          (link, end) -> {
            Rated rated = rated(link, end);
            if (best.size() == each && rated.spare > best.element().spare) {
              best.remove();
            }
            if (best.size() < each) {
              best.add(rated);
            }
          });
      best.forEach(rated -> chosen.add(rated.link));
      best.clear();
    }
    return chosen;
  }

  /** The strongest links that join the nodes, by Prim's algorithm. */
  private Set<Link> forest() {
    Set<Link> forest = new HashSet<>();
    // A node that is joined has nothing better to wait for.
    double[] best = new double[degrees.length];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    Queue<Rated> open = new PriorityQueue<>(STRONGEST);
    for (int root = 0; root < degrees.length; root++) {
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
    forEachLink(
        node,
        (link, end) -> {
          Rated rated = best[end] < Double.POSITIVE_INFINITY ? rated(link, end) : null;
          if (rated != null && rated.spare > best[end]) {
            best[end] = rated.spare;
            open.add(rated);
          }
        });
  }
}
