package io.minpower.solver.twoway.lp;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The part of the two-way program that a model holds. It grows as cuts are found and links are
 * priced in.
 */
public final class ModelPart {
  private static final int FIRST_LINKS = 4;

  /** A link that need not be listed yet. */
  record Link(int tail, int head, double cost) {
    Link reversed(Network network) {
      return new Link(head, tail, network.back(tail, head, cost));
    }
  }

  Edges edges;

  /** The links that may lead to a parent; and those that have a level and a cone even so. */
  BitSet arcs;

  BitSet anchors;

  /** The arcs of the last plan that was added. */
  BitSet plan = new BitSet();

  final Set<Cut> starCuts;
  final Set<Cut> treeCuts;

  ModelPart(
      Edges edges,
      BitSet arcs,
      BitSet anchors,
      Collection<Cut> starCuts,
      Collection<Cut> treeCuts) {
    this.edges = edges;
    this.arcs = arcs;
    this.anchors = anchors;
    this.starCuts = new LinkedHashSet<>(starCuts);
    this.treeCuts = new LinkedHashSet<>(treeCuts);
  }

  /** No cuts, and each node's few cheapest links. */
  public static ModelPart cold(StarLists lists, double power, Deadline deadline) {
    Network network = lists.network;
    ModelPart part =
        new ModelPart(new Edges(lists, deadline), new BitSet(), new BitSet(), List.of(), List.of());
    List<Link> first = new ArrayList<>();
    Links links = new Links();
    for (int node = 0; node < network.size(); node++) {
      deadline.check();
      network.nearest(node, FIRST_LINKS, links);
      for (int link = 0;
          link < Math.min(FIRST_LINKS, links.size()) && links.cost(link) <= power;
          link++) {
        Link own = new Link(node, links.target(link), links.cost(link));
        if (own.reversed(network).cost <= power) {
          first.add(own);
          first.add(own.reversed(network));
        }
      }
    }
    part.add(first, List.of(), deadline);
    return part;
  }

  /**
   * Takes links as arcs, where they can be, and others for their levels alone. Returns whether any
   * was new.
   */
  boolean add(List<Link> newArcs, List<Link> newAnchors, Deadline deadline) {
    for (Link link : newArcs) {
      deadline.check();
      edges.lists.extend(link.tail, link.cost);
      edges.lists.extend(link.head, link.reversed(edges.lists.network).cost);
    }
    newAnchors.forEach(link -> edges.lists.extend(link.tail, link.cost));
    follow(deadline);
    int before = arcs.cardinality() + anchors.cardinality();
    newArcs.stream().mapToInt(this::find).filter(edges::isArc).forEach(arcs::set);
    newAnchors.stream().mapToInt(this::find).forEach(anchors::set);
    return arcs.cardinality() + anchors.cardinality() > before;
  }

  private int find(Link link) {
    return edges.find(link.tail, link.head, link.cost);
  }

  /** Takes the arcs of a plan, which keep every model feasible. */
  void add(double[] powers, Deadline deadline) {
    IntStream.range(0, powers.length).forEach(node -> edges.lists.extend(node, powers[node]));
    follow(deadline);
    plan = edges.arcsOf(powers, deadline);
    arcs.or(plan);
  }

  private void follow(Deadline deadline) {
    Edges earlier = edges;
    edges = edges.current(deadline);
    arcs = edges.carry(earlier, arcs);
    plan = edges.carry(earlier, plan);
    anchors = edges.carry(earlier, anchors);
  }

  /** Whether a link has a level at its tail, and a cone. */
  boolean isAnchor(int link) {
    return anchors.get(link)
        || arcs.get(link)
        || (edges.reverse[link] >= 0 && arcs.get(edges.reverse[link]));
  }
}
