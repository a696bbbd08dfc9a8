package io.minpower.solver.reduce;

import io.minpower.solver.network.GroupSearch;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Neighbours;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.StepPoints;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.UnionFind;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The groups that links of cost 0 join, both ways and for nothing, and the links between groups.
 * With a radio a node may have thousands of links in its group, none of which says anything new.
 * Safe for many threads.
 */
public final class FreeGroups {
  final Network network;
  final Forest tree;
  private final double[] steps;
  private final int[] groupOf;
  private final @Nullable ThreadLocal<GroupSearch> searches;

  /** {@code steps} are the costs that a link can have, rising. */
  @SuppressWarnings("ThreadLocalUsage") // The scratch space is of this network, and goes with it.
  public FreeGroups(Network network, Forest tree, double[] steps) {
    this.network = network;
    this.tree = tree;
    this.steps = steps;
    UnionFind groups = new UnionFind(network.size());
    for (int edge = 0; edge < tree.edges(); edge++) {
      if (tree.cost(edge) == 0) {
        groups.join(tree.first(edge), tree.second(edge));
      }
    }
    int[] sets = groups.sets();
    groupOf = sets;
    searches =
        network instanceof StepPoints points
            ? ThreadLocal.withInitial(new GroupSearch(points, node -> sets[node])::copy)
            : null;
  }

  int of(int node) {
    return groupOf[node];
  }

  /**
   * Adds a node's links of at most this cost to other groups: all; or, if {@code most} is 0 or
   * points have more than that, a cheapest one to each.
   */
  void addForeign(int node, double cost, int most, Links out) {
    if (searches != null && network instanceof StepPoints points) {
      GroupSearch search = searches.get();
      int step = points.steps().within(cost);
      if (most == 0 || !search.allForeign(node, step, most)) {
        search.oneOfEach(0, node, node + 1, step);
      }
      for (int index = 0; index < search.found(); index++) {
        out.add(search.member(index), points.steps().costOf(search.step(index)));
      }
      return;
    }
    Neighbours near = network.near();
    Set<Integer> seen = new HashSet<>();
    for (int link = near.start(node); link < near.end(node) && near.cost(link) <= cost; link++) {
      int group = groupOf[near.target(link)];
      if (group != groupOf[node] && (most > 0 || seen.add(group))) {
        out.add(near.target(link), near.cost(link));
      }
    }
  }

  /** Whether a point has more than so many links of at most this cost to other groups. */
  boolean hasMoreForeign(int node, double cost, int most) {
    return most < network.size()
        && searches != null
        && network instanceof StepPoints points
        && !searches.get().allForeign(node, points.steps().within(cost), most);
  }

  /** {@link Network#nearest} for a view of these groups. */
  void nearest(Network view, int node, int count, Links out) {
    int step = 0;
    view.candidates(node, 0, out);
    while (out.size() < count && step < steps.length - 1) {
      step = Math.min(2 * step + 1, steps.length - 1);
      view.candidates(node, steps[step], out);
    }
    out.keepCheapest(count);
  }
}
