package io.minpower.solver.reduce;

import io.minpower.solver.network.Graph;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.PointIndex;
import io.minpower.solver.network.StepPoints;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A network in which the tree's edges stand for all links within a free group. It suits two-way
 * links.
 */
public final class ThinnedGroups implements Network, Reduction {
  private static final int MOST_CANDIDATES = 200;

  private final FreeGroups groups;
  private final Graph free;

  public ThinnedGroups(FreeGroups groups) {
    this.groups = groups;
    Forest tree = groups.tree;
    int[] edges = IntStream.range(0, tree.edges()).filter(edge -> tree.cost(edge) == 0).toArray();
    free =
        new Graph(
            groups.network.size(),
            Arrays.stream(edges).map(tree::first).toArray(),
            Arrays.stream(edges).map(tree::second).toArray(),
            new double[edges.length],
            new Workers(1));
  }

  @Override
  public Network network() {
    return this;
  }

  @Override
  public int size() {
    return free.size();
  }

  @Override
  public int label(int node) {
    return groups.network.label(node);
  }

  @Override
  public void within(int node, double cost, Links out) {
    list(node, cost, Integer.MAX_VALUE, out);
  }

  @Override
  public double cost(int tail, int head, double atMost) {
    return (groups.of(tail) == groups.of(head) ? free : groups.network).cost(tail, head, atMost);
  }

  @Override
  public @Nullable PointIndex points() {
    return groups.network instanceof StepPoints points ? points : null;
  }

  @Override
  public boolean holdsMore(int node, double cost, int most) {
    return groups.hasMoreForeign(node, cost, most);
  }

  @Override
  public void candidates(int node, double cost, Links out) {
    list(node, cost, MOST_CANDIDATES, out);
  }

  private void list(int node, double cost, int most, Links out) {
    free.within(node, cost, out);
    groups.addForeign(node, cost, most, out);
    out.sort();
  }

  @Override
  public void nearest(int node, int count, Links out) {
    groups.nearest(this, node, count, out);
  }
}
