package io.minpower.solver.tree;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.PointIndex;
import io.minpower.solver.network.Points;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.UnionFind;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shortest tree over the places of a network's relays. It has no edge if the network has no
 * places.
 */
public final class RelayTree {
  private final Network network;

  /** Edge e has its ends at 2e and 2e + 1. */
  private final IntList ends = new IntList();

  public RelayTree(Network network, Deadline deadline) {
    this.network = network;
    PointIndex index = network.points();
    if (index != null) {
      int[] relays = IntStream.range(0, network.size()).filter(network::relays).toArray();
      double[] xyz =
          IntStream.range(0, 3 * relays.length)
              .mapToDouble(at -> index.xyz()[3 * relays[at / 3] + at % 3])
              .toArray();
      Workers one = new Workers(1);
      Points places = new Points(xyz, new Metric(false, 2), one, deadline);
      Forest tree = Forest.of(places, one, deadline);
      for (int edge = 0; edge < tree.edges(); edge++) {
        ends.add(relays[places.label(tree.first(edge))]);
        ends.add(relays[places.label(tree.second(edge))]);
      }
    }
  }

  /**
   * Each node's neighbours in the tree. They lead across the gaps between clusters, which near
   * links do not.
   */
  public IntList[] neighbours() {
    IntList[] neighbours =
        Stream.generate(IntList::new).limit(network.size()).toArray(IntList[]::new);
    for (int end = 0; end < ends.size(); end++) {
      neighbours[ends.get(end)].add(ends.get(end ^ 1));
    }
    return neighbours;
  }

  /**
   * A lower bound on the relays' power. The first arcs of their routes to the gateways, or to any
   * one relay, span them once the gateways count as one; and no arc costs less than the index says
   * of its span.
   */
  public double bound(IntPredicate isGateway) {
    PointIndex index = network.points();
    if (index == null) {
      return 0;
    }
    UnionFind joined = new UnionFind(network.size());
    int[] gateways = IntStream.range(0, network.size()).filter(isGateway).toArray();
    Links order = new Links();
    for (int end = 0; end < ends.size(); end += 2) {
      order.add(end, index.span(ends.get(end), ends.get(end + 1)));
    }
    order.sort();
    // The tree holds one relay for each place, which need not be the gateway there.
    Set<List<Double>> places =
        Arrays.stream(gateways).mapToObj(node -> place(index, node)).collect(Collectors.toSet());
    for (int end = 0; end < ends.size() && !places.isEmpty(); end++) {
      if (places.contains(place(index, ends.get(end)))) {
        joined.join(gateways[0], ends.get(end));
      }
    }
    Sum sum = new Sum();
    for (int edge = 0; edge < order.size(); edge++) {
      if (joined.join(ends.get(order.target(edge)), ends.get(order.target(edge) + 1))) {
        sum.add(index.costs().cost(order.cost(edge)));
      }
    }
    return sum.value();
  }

  private static List<Double> place(PointIndex index, int node) {
    return Arrays.stream(index.xyz(), 3 * node, 3 * node + 3).boxed().toList();
  }
}
