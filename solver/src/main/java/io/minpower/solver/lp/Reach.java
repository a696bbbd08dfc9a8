package io.minpower.solver.lp;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For each node, its neighbours in cost order as far as any of its stars in a model goes.
 *
 * <p>Every solution gives each node at least its smallest star, its base. So bases are taken as
 * given, and models pay only for what lies beyond them.
 */
final class Reach {
  /** Hears of a node whose stars cross a cut from the given radius on. */
  interface Crossing {
    void from(int node, double radius);
  }

  final Network network;
  final int size;
  private final double[] base;
  private final int[][] targets;
  private final double[][] costs;

  /** For each node, those whose lists hold it. */
  private final IntList[] heardBy;

  private final Links scratch = new Links();
  private final boolean[] inside;
  private final boolean[] asked;

  Reach(Network network, Deadline deadline) {
    this.network = network;
    size = network.size();
    base = new double[size];
    targets = new int[size][0];
    costs = new double[size][0];
    heardBy = Stream.generate(IntList::new).limit(size).toArray(IntList[]::new);
    inside = new boolean[size];
    asked = new boolean[size];
    for (int node = 0; node < size; node++) {
      deadline.check();
      network.nearest(node, 1, scratch);
      base[node] = scratch.cost(0);
      extend(node, base[node]);
    }
  }

  double base(int node) {
    return base[node];
  }

  double totalBase() {
    return Sum.of(base);
  }

  /** Makes the node's list reach this radius. */
  void extend(int node, double radius) {
    int known = costs[node].length;
    if (known > 0 && radius <= costs[node][known - 1]) {
      return;
    }
    network.within(node, radius, scratch);
    targets[node] = IntStream.range(0, scratch.size()).map(scratch::target).toArray();
    costs[node] = IntStream.range(0, scratch.size()).mapToDouble(scratch::cost).toArray();
    for (int i = known; i < scratch.size(); i++) {
      heardBy[scratch.target(i)].add(node);
    }
  }

  /** The members of a star, its centre aside. */
  void members(int node, double radius, IntConsumer each) {
    for (int i = 0; i < costs[node].length && costs[node][i] <= radius; i++) {
      each.accept(targets[node][i]);
    }
  }

  /** Tells of each node whose list crosses the cut, with the least radius that does. */
  void crossings(Cut cut, Crossing crossing) {
    IntList centres = new IntList();
    for (int node : cut.nodes) {
      inside[node] = true;
    }
    for (int node : cut.nodes) {
      for (int i = 0; i < (cut.leaving ? 1 : heardBy[node].size()); i++) {
        int centre = cut.leaving ? node : heardBy[node].get(i);
        if (inside[centre] == cut.leaving && !asked[centre]) {
          asked[centre] = true;
          centres.add(centre);
        }
      }
    }
    for (int centre : centres.toArray()) {
      asked[centre] = false;
      int link = 0;
      while (link < targets[centre].length && inside[targets[centre][link]] == cut.leaving) {
        link++;
      }
      if (link < targets[centre].length) {
        crossing.from(centre, costs[centre][link]);
      }
    }
    for (int node : cut.nodes) {
      inside[node] = false;
    }
  }
}
