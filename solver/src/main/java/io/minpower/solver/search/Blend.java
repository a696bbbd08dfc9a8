package io.minpower.solver.search;

import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.UnionFind;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Takes the better parts of another assignment. The nodes at which the two differ fall into groups,
 * joined where the arcs in question meet; a group changes over if that saves power and a search
 * finds the rest connected.
 */
public final class Blend {
  private static final int BUDGET = 100_000;

  private Blend() {}

  /** {@code kept} must be a valid plan. The result is too, and has no more power. */
  public static double[] of(
      Network network, SearchRules rules, double[] kept, double[] other, Deadline deadline) {
    Arcs arcs = Arcs.upTo(network, kept, other, deadline);
    Lowering search = rules.lowering(arcs);
    for (List<Integer> group : groups(arcs, other)) {
      deadline.check();
      if (group.stream().anyMatch(node -> other[node] < kept[node])) {
        change(arcs, search, group, other);
      }
    }
    return arcs.powers();
  }

  private static Collection<List<Integer>> groups(Arcs arcs, double[] other) {
    UnionFind joined = new UnionFind(arcs.size);
    for (int link = 0; link < arcs.target.length; link++) {
      int node = arcs.source[link];
      if (arcs.cost[link] > Math.min(arcs.power(node), other[node])) {
        joined.join(node, arcs.target[link]);
      }
    }
    return IntStream.range(0, arcs.size)
        .filter(node -> arcs.power(node) != other[node])
        .boxed()
        .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static void change(Arcs arcs, Lowering search, List<Integer> group, double[] other) {
    if (group.stream().mapToDouble(node -> arcs.power(node) - other[node]).sum() <= 0) {
      return;
    }
    int[] ends = group.stream().mapToInt(node -> arcs.end[node]).toArray();
    double before = group.stream().mapToDouble(arcs::power).sum();
    group.forEach(node -> arcs.setEnd(node, arcs.start[node + 1]));
    for (int node : group) {
      boolean lowering = true;
      while (lowering && arcs.power(node) > other[node]) {
        lowering = search.tryLower(node, BUDGET);
      }
    }
    if (group.stream().mapToDouble(arcs::power).sum() >= before) {
      IntStream.range(0, ends.length).forEach(index -> arcs.setEnd(group.get(index), ends[index]));
    }
  }
}
