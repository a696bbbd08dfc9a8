package io.minpower.bench;

import io.minpower.job.model.NetworkData;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.UnionFind;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/**
 * Greedy against our own spanning tree, and that against Tinfour's Delaunay triangulation followed
 * by Kruskal.
 */
final class TreeBenchmark {
  private TreeBenchmark() {}

  static void run() {
    NetworkData points = Instances.generated("uniform", 1_000_000);
    Instance instance = points.instance();
    Options tree = Options.defaults().withAlgorithm(Algorithm.MST);
    double ours = Solver.solve(instance, tree).mstCost();
    double theirs = delaunay(points);
    double[] seconds =
        Measure.medians(
            3,
            () -> delaunay(points),
            () -> Solver.solve(instance, tree),
            GreedyBenchmarks.greedy(instance, 2, 1));
    Measure.print(
        "1,000,000 uniform, one thread: Tinfour and Kruskal %.1f s (its tree differs by %.0e), mst %.1f s, greedy %.1f s (x %.1f)",
        seconds[0], Math.abs(theirs / ours - 1), seconds[1], seconds[2], seconds[2] / seconds[1]);
  }

  /** The tree's cost at kappa 2. */
  private static double delaunay(NetworkData points) {
    int size = points.ids().size();
    List<Vertex> vertices =
        IntStream.range(0, size)
            .mapToObj(
                node -> new Vertex(points.coordinate(node, 0), points.coordinate(node, 1), 0, node))
            .collect(Collectors.toList());
    new HilbertSort().sort(vertices);
    IncrementalTin triangles = new IncrementalTin(1 / Math.sqrt(size));
    triangles.add(vertices, null);
    Links edges = new Links();
    IntList ends = new IntList();
    for (IQuadEdge edge : triangles.edges()) {
      if (edge.getA() != null && edge.getB() != null) {
        edges.add(ends.size(), edge.getA().getDistanceSq(edge.getB()));
        ends.add(edge.getA().getIndex());
        ends.add(edge.getB().getIndex());
      }
    }
    edges.sort();
    UnionFind parts = new UnionFind(size);
    double cost = 0;
    for (int edge = 0; edge < edges.size(); edge++) {
      cost +=
          parts.join(ends.get(edges.target(edge)), ends.get(edges.target(edge) + 1))
              ? edges.cost(edge)
              : 0;
    }
    return cost;
  }
}
