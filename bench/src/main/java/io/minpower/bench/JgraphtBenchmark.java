package io.minpower.bench;

import io.minpower.job.model.NetworkData;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * The whole of Greedy against JGraphT's graph of ten nearest neighbours and its spanning tree. The
 * neighbours are found beforehand, so JGraphT pays only for its own work.
 */
final class JgraphtBenchmark {
  private static final int NEIGHBOURS = 10;

  private JgraphtBenchmark() {}

  static void run() {
    NetworkData points = Instances.generated("uniform", 100_000);
    double[] powers = new double[points.ids().size()];
    // Even a corner of the square has ten nodes within this range, all but surely.
    Arrays.fill(powers, 60.0 / powers.length);
    int[][] nearest =
        Stream.of(points.instance().links(powers, 2))
            .map(all -> Arrays.stream(all).limit(NEIGHBOURS).toArray())
            .toArray(int[][]::new);
    for (int kappa : GreedyBenchmarks.KAPPAS) {
      double[] seconds =
          Measure.medians(
              7,
              () -> tree(points, nearest, kappa),
              GreedyBenchmarks.greedy(points.instance(), kappa, 1),
              GreedyBenchmarks.greedy(points.instance(), kappa, 2));
      Measure.print(
          "kappa %d: JGraphT %.2f s; Greedy %.2f s on one thread (x %.2f), %.2f s on two (x %.2f)",
          kappa,
          seconds[0],
          seconds[1],
          seconds[1] / seconds[0],
          seconds[2],
          seconds[2] / seconds[0]);
    }
  }

  private static void tree(NetworkData points, int[][] nearest, int kappa) {
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, nearest.length).forEach(graph::addVertex);
    for (int node = 0; node < nearest.length; node++) {
      for (int other : nearest[node]) {
        DefaultWeightedEdge edge = graph.addEdge(node, other);
        if (edge != null) {
          double span = Instances.span(points, node, other);
          graph.setEdgeWeight(edge, kappa == 2 ? span : span * span);
        }
      }
    }
    if (new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getEdges().size()
        != nearest.length - 1) {
      throw new IllegalStateException("the graph of nearest neighbours is disconnected");
    }
  }
}
