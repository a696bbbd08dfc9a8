package io.minpower.bench;

import io.minpower.job.generate.Recipe;
import io.minpower.job.generate.Series;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.NetworkData;
import io.minpower.solver.Instance;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The instances that benchmarks run on. */
record Instances(@Nullable Path tsplib) {
  static Series series(String spec) {
    return Recipe.series(List.of(Recipe.parse(spec)), List.of(1L)).get(0);
  }

  /** From a seed on which no method was tuned. */
  static Series unseen(String family, int size) {
    return series(family + ":seed=2,size=" + size);
  }

  static NetworkData generated(String family, int size) {
    return series(family + ":size=" + size).generate(0);
  }

  /** Empty, with a word to the user, where no folder was given. */
  Optional<NetworkData> named(String name) throws IOException {
    if (tsplib == null) {
      Measure.print("%s is left out: it needs --tsplib DIR", name);
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(tsplib.resolve(name + ".tsp"))) {
      return Optional.of(
          Formats.read(in, null, new FileReading(ReadOptions.DEFAULTS, Reservation.apart())));
    }
  }

  static double span(NetworkData points, int u, int v) {
    double dx = points.coordinate(u, 0) - points.coordinate(v, 0);
    double dy = points.coordinate(u, 1) - points.coordinate(v, 1);
    return dx * dx + dy * dy;
  }

  static Instance graph(
      int nodes, SplittableRandom random, IntBinaryOperator earlierNode, int degree) {
    int[] from = IntStream.range(degree, nodes * degree).map(edge -> edge / degree).toArray();
    int[] to =
        IntStream.range(0, from.length)
            .map(edge -> earlierNode.applyAsInt(from[edge], edge % degree))
            .toArray();
    return Instance.graph(nodes, from, to, random.doubles(from.length).toArray());
  }

  static Instance randomGraph(int nodes, int degree) {
    SplittableRandom random = new SplittableRandom(1);
    return graph(nodes, random, (node, edge) -> random.nextInt(node), degree);
  }
}
