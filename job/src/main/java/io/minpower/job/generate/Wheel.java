package io.minpower.job.generate;

import io.minpower.job.model.NetworkData;
import io.minpower.solver.Instance;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * A hub and n leaves: spokes of cost 1, a ring of cost 1 + 2 eps, and a chord of cost 1 + eps from
 * each fourth leaf to the second after it. Each of those edges is a path of costs 0, c, 0 through
 * two nodes of its own, so that a sender pays for each edge apart.
 *
 * <p>Nodes are numbered as the edges first name them, so a file of the edges gives the same
 * instance.
 */
public final class Wheel {
  public final int[] from;
  public final int[] to;
  public final double[] costs;
  private int edges;
  private int nodes = 1;

  Wheel(int n, double eps) {
    from = new int[3 * (2 * n + n / 4)];
    to = new int[from.length];
    costs = new double[from.length];
    int[] leaves = new int[n];
    Arrays.setAll(leaves, leaf -> 3 * leaf + 3);
    for (int leaf : leaves) {
      join(0, leaf, 1);
      nodes++;
    }
    for (int leaf = 0; leaf < n; leaf++) {
      join(leaves[leaf], leaves[(leaf + 1) % n], 1 + 2 * eps);
    }
    for (int leaf = 0; leaf < n; leaf += 4) {
      join(leaves[leaf], leaves[leaf + 2], 1 + eps);
    }
  }

  private void join(int one, int other, double cost) {
    int[] path = {one, nodes++, nodes++, other};
    for (int step = 0; step < 3; step++) {
      from[edges] = path[step];
      to[edges] = path[step + 1];
      costs[edges++] = step == 1 ? cost : 0;
    }
  }

  NetworkData network() {
    return new NetworkData(
        Instance.graph(nodes, from, to, costs),
        NetworkData.numbered(nodes),
        NetworkData.Shape.GRAPH,
        NetworkData.Shape.GRAPH,
        DoubleBuffer.allocate(0),
        new NetworkData.Edges(edges, null, false, 0),
        new NetworkData.Scale("", Arrays.stream(costs).summaryStatistics()),
        "generated",
        List.of(),
        List.of());
  }
}
