package io.minpower.solver;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.UnequalPoints;
import io.minpower.solver.radio.Levels;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each link of an instance costs under some options, in the instance's own numbering. For one
 * thread at a time.
 */
public sealed class LinkCosts permits Task {
  final Problem problem;
  private final Links found = new Links();
  private final Links labelled = new Links();
  private @Nullable Network arcs;

  /** Each node's place in {@code arcs}. */
  private int[] places = {};

  private volatile boolean closed;

  /** Throws {@link UnsolvableException} if the options give the instance no costs. */
  public LinkCosts(Instance instance, Options options) {
    this(new Problem(instance, options));
  }

  LinkCosts(Problem problem) {
    this.problem = problem;
  }

  /** Whoever still asks after this gets an exception, which ends most loops. */
  final void close() {
    closed = true;
  }

  private Network arcs() {
    if (closed) {
      throw new CancellationException("the run is over");
    }
    if (arcs == null) {
      arcs = problem.costs.arcs();
      places = new int[arcs.size()];
      for (int place = 0; place < places.length; place++) {
        places[arcs.label(place)] = place;
      }
    }
    return arcs;
  }

  /** The nodes are numbered from 0. */
  public final int size() {
    return problem.size();
  }

  /**
   * The power with which one node reaches another; infinite if none does. With a radio it is the
   * cost of a level.
   */
  public final double cost(int from, int to) {
    Network all = arcs();
    return from == to ? 0 : all.cost(places[from], places[to], Double.POSITIVE_INFINITY);
  }

  /** All nodes that a node can reach, the cheapest first, and among equals the lowest. */
  public final int[] neighbours(int node) {
    return neighbours(node, size());
  }

  /** The first so many of those; on a large network this is far quicker. */
  public final int[] neighbours(int node, int count) {
    Network all = arcs();
    if (count < 1) {
      return new int[0];
    }
    all.nearest(places[node], count, found);
    labelled.clear();
    for (int link = 0; link < found.size() && Double.isFinite(found.cost(link)); link++) {
      labelled.add(all.label(found.target(link)), found.cost(link));
    }
    labelled.sort();
    return IntStream.range(0, Math.min(count, labelled.size())).map(labelled::target).toArray();
  }

  /** What a node pays in any case: the cost of its radio's lowest level, or 0. */
  public final double leastPower(int node) {
    return problem.costing.base(node);
  }

  /**
   * The highest cost that a power pays for: that of one of the node's links, or with a radio of one
   * of its levels.
   */
  public final double afforded(int node, double power) {
    if (problem.costing.hasRadio()) {
      Levels levels = problem.costing.levels(node);
      return levels.cost(levels.afforded(power, true), true);
    }
    Network all = arcs();
    if (all instanceof UnequalPoints points) {
      return cost(node, all.label(points.farthest(places[node], power)));
    }
    all.within(places[node], power, found);
    return found.size() == 0 ? 0 : found.cost(found.size() - 1);
  }
}
