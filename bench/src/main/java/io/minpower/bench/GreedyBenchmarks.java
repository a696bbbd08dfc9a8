package io.minpower.bench;

import io.minpower.job.generate.Series;
import io.minpower.job.model.NetworkData;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solution;
import io.minpower.solver.Solver;
import io.minpower.solver.greedy.PlainGreedy;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The speed of Greedy. Every time is of a whole solve: index, tree, stars and the final check. */
final class GreedyBenchmarks {
  static final List<Integer> KAPPAS = List.of(2, 4);

  private GreedyBenchmarks() {}

  static Runnable greedy(Instance instance, double kappa, int threads) {
    return () -> Solver.solve(instance, Options.defaults().withKappa(kappa).withThreads(threads));
  }

  static void small() {
    Series series = Instances.series("uniform:size=100");
    List<Instance> instances =
        IntStream.range(0, 4000).mapToObj(index -> series.generate(index).instance()).toList();
    for (int kappa : KAPPAS) {
      double seconds =
          Measure.medians(5, () -> instances.forEach(instance -> greedy(instance, kappa, 1).run()))[
              0];
      Measure.print(
          "kappa %d: %.0f instances of 100 nodes a second on one core",
          kappa, instances.size() / seconds);
    }
  }

  static void scaling() {
    for (String family : List.of("uniform", "clustered")) {
      Instance small = Instances.generated(family, 100_000).instance();
      Instance large = Instances.generated(family, 1_000_000).instance();
      for (int kappa : KAPPAS) {
        double[] seconds =
            Measure.medians(
                3, greedy(small, kappa, 2), greedy(large, kappa, 2), greedy(large, kappa, 1));
        Measure.print(
            "%s, kappa %d: 100,000 in %.2f s, 1,000,000 in %.2f s (x %.1f); one thread %.2f s (x %.2f)",
            family,
            kappa,
            seconds[0],
            seconds[1],
            seconds[1] / seconds[0],
            seconds[2],
            seconds[2] / seconds[1]);
      }
    }
  }

  /** Shapes in which a giant star wins, against the square at kappa 2. */
  static void cliffs() {
    int size = 100_000;
    double[] seconds =
        Measure.medians(
            3,
            greedy(Instances.generated("uniform", size).instance(), 2, 1),
            greedy(Instances.generated("uniform3d", size).instance(), 2, 1),
            greedy(sphere(size, new SplittableRandom(1)), 1, 1),
            greedy(evenLine(size), 1, 1));
    Measure.print(
        "100,000 nodes, one thread: the square %.2f s; the cube x %.1f; at kappa 1, the sphere x %.1f and an even line x %.1f",
        seconds[0], seconds[1] / seconds[0], seconds[2] / seconds[0], seconds[3] / seconds[0]);
  }

  static Instance sphere(int size, SplittableRandom random) {
    return Instance.geographic(
        IntStream.range(0, 2 * size)
            .mapToDouble(
                i ->
                    i % 2 == 0
                        ? Math.toDegrees(Math.asin(random.nextDouble(-1, 1)))
                        : random.nextDouble(-180, 180))
            .toArray());
  }

  private static Instance evenLine(int size) {
    return Instance.points(1, IntStream.range(0, size).asDoubleStream().toArray());
  }

  static void plain(Instances instances) throws IOException {
    instances
        .named("pla85900")
        .ifPresent(
            points ->
                KAPPAS.forEach(
                    kappa ->
                        Measure.print(
                            "pla85900, kappa %d: %.2f s",
                            kappa, Measure.medians(3, greedy(points.instance(), kappa, 2))[0])));
    instances
        .named("d18512")
        .ifPresent(points -> KAPPAS.forEach(kappa -> againstPlain(points, kappa)));
  }

  private static void againstPlain(NetworkData points, int kappa) {
    double fast = Measure.medians(5, greedy(points.instance(), kappa, 1))[0];
    double[] powers = Solver.solve(points.instance(), Options.defaults().withKappa(kappa)).powers();
    double plain =
        Measure.seconds(
            () -> {
              PlainGreedy twin =
                  new PlainGreedy(
                      powers.length,
                      (u, v) -> {
                        double span = Instances.span(points, u, v);
                        return kappa == 2 ? span : span * span;
                      });
              if (!Arrays.equals(twin.powers, powers)) {
                throw new IllegalStateException("the plain scan gives other powers");
              }
            });
    Measure.print(
        "d18512, kappa %d, one thread: %.3f s; the plain scan %.1f s (x %.0f), with the same powers",
        kappa, fast, plain, plain / fast);
  }

  static void shapes() {
    int size = 100_000;
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Instance> shapes = new LinkedHashMap<>();
    for (String family : List.of("uniform", "clustered", "uniform3d", "grid")) {
      shapes.put(family, Instances.generated(family, size).instance());
    }
    shapes.put("sphere", sphere(size, random));
    shapes.put(
        "full lattice",
        Instance.points(
            2,
            IntStream.range(0, size)
                .flatMap(i -> IntStream.of(i % 400, i / 400))
                .asDoubleStream()
                .toArray()));
    shapes.put(
        "coincident (100 to a place)",
        Instance.points(2, random.ints(2L * size, 0, 32).asDoubleStream().toArray()));
    shapes.put("collinear", Instance.points(1, random.doubles(size).toArray()));
    shapes.put("collinear, even", evenLine(size));
    Measure.print(
        "%-28s %9s %9s %9s   (100,000 nodes, two threads, seconds)",
        "", "kappa 1", "kappa 2", "kappa 4");
    shapes.forEach(
        (name, instance) ->
            Measure.print(
                "%-28s %9s %9s %9s",
                name, once(instance, 1), once(instance, 2), once(instance, 4)));
    Measure.print(
        "random graph, 250,000 nodes, 1,000,000 edges: %s s",
        once(Instances.randomGraph(250_000, 4), 2));
    Measure.print(
        "grid graph, 500,000 nodes, 1,000,000 edges: %s s",
        once(
            Instances.graph(
                500_000, random, (node, edge) -> Math.max(0, node - (edge == 0 ? 1 : 700)), 2),
            2));
  }

  private static String once(Instance instance, double kappa) {
    long start = System.nanoTime();
    Solution solution =
        Solver.solve(
            instance, Options.defaults().withKappa(kappa).withThreads(2).withTimeLimit(40));
    return String.format(
        Locale.ROOT,
        "%s%.2f",
        solution.timedOut() ? "over " : "",
        (System.nanoTime() - start) * 1e-9);
  }
}
