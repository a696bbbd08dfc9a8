package io.minpower.bench;

import io.minpower.job.generate.Series;
import io.minpower.solver.Algorithm;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What the algorithms certify for two-way links. */
final class TwoWayBenchmarks {
  private static final Options IMPROVED =
      Options.defaults().withConnectivity(Connectivity.SYMMETRIC).withThreads(Measure.CORES);
  private static final Options EXACT = IMPROVED.withAlgorithm(Algorithm.EXACT);

  private TwoWayBenchmarks() {}

  static void improved() {
    for (String family : List.of("uniform", "mixed", "clustered")) {
      besideOneWay(family, 1000, 7);
      besideOneWay(family, 10_000, 3);
    }
    show("uniform3d", Instances.unseen("uniform3d", 10_000).generate(0).instance(), IMPROVED);
    show("the sphere", GreedyBenchmarks.sphere(10_000, new SplittableRandom(2)), IMPROVED);
    show("a grid graph", GapBenchmarks.grid(100), IMPROVED);
    Instance points = RadioBenchmarks.metres("uniform", 10_000);
    for (String radio : List.of("cc2420 radiated 3", "sx1262 current 10")) {
      show(
          radio,
          points,
          RadioBenchmarks.options(points, radio)
              .withConnectivity(Connectivity.SYMMETRIC)
              .withAlgorithm(Algorithm.IMPROVED));
    }
    show("uniform", Instances.unseen("uniform", 100_000).generate(0).instance(), IMPROVED);
  }

  private static void show(String name, Instance instance, Options options) {
    Measure.print("%s, %,d nodes: %s", name, instance.size(), Timed.solve(instance, options));
  }

  private static void besideOneWay(String family, int size, int count) {
    Series series = Instances.unseen(family, size);
    Options oneWay =
        IMPROVED.withAlgorithm(Algorithm.IMPROVED).withConnectivity(Connectivity.STRONG);
    List<Timed> ours = new ArrayList<>();
    List<Timed> others = new ArrayList<>();
    // The first instance is solved once more, to warm up.
    for (int index = -1; index < count; index++) {
      Instance instance = series.generate(Math.max(0, index)).instance();
      ours.add(Timed.solve(instance, IMPROVED));
      others.add(Timed.solve(instance, oneWay));
    }
    Measure.print(
        "%d %s instances of %,d nodes: two-way %s; one-way %s",
        count,
        family,
        size,
        summary(ours.subList(1, count + 1)),
        summary(others.subList(1, count + 1)));
  }

  private static String summary(List<Timed> runs) {
    return String.format(
        Locale.ROOT,
        "a median gap of %.2f%% (at worst %.2f%%) in %.2f s (at most %.2f s)",
        Measure.median(runs.stream().mapToDouble(Timed::gap)),
        runs.stream().mapToDouble(Timed::gap).max().orElseThrow(),
        Measure.median(runs.stream().mapToDouble(Timed::seconds)),
        runs.stream().mapToDouble(Timed::seconds).max().orElseThrow());
  }

  static void exact() {
    for (int size : new int[] {100, 300}) {
      Series series = Instances.unseen("uniform", size);
      List<Timed> runs =
          IntStream.range(0, 11)
              .mapToObj(
                  index ->
                      Timed.solve(
                          series.generate(index).instance(),
                          EXACT.withThreads(1).withTimeLimit(20)))
              .toList();
      Measure.print(
          "eleven uniform instances of %d nodes, one thread: %d proven; %s",
          size, runs.stream().filter(run -> run.solution().optimal()).count(), summary(runs));
    }
    for (int size : new int[] {1000, 10_000}) {
      for (String family : List.of("uniform", "mixed")) {
        show(
            family,
            Instances.unseen(family, size).generate(0).instance(),
            EXACT.withTimeLimit(120));
      }
    }
  }

  /** How long past a limit of one second a solve goes on, where degrees or paths are extreme. */
  static void limits() {
    int size = 100_000;
    SplittableRandom random = new SplittableRandom(2);
    Map<String, Instance> graphs = new LinkedHashMap<>();
    graphs.put("star", Instances.graph(size, random, (node, edge) -> 0, 1));
    graphs.put(
        "three hubs", Instances.graph(size, random, (node, edge) -> Math.min(edge, node - 1), 3));
    graphs.put("path", Instances.graph(size, random, (node, edge) -> node - 1, 1));
    graphs.put(
        "strip", Instances.graph(size, random, (node, edge) -> Math.max(0, node - 1 - edge), 2));
    graphs.put(
        "path with a hub", Instances.graph(size, random, (node, edge) -> edge * (node - 1), 2));
    Solver.solve(Instances.generated("uniform", 400).instance(), EXACT.withTimeLimit(2));
    graphs.forEach(
        (name, graph) -> {
          for (Connectivity connectivity : Connectivity.values()) {
            Options options = IMPROVED.withConnectivity(connectivity).withTimeLimit(1);
            Measure.print(
                "%s, %s: improved %s; exact %s",
                name,
                connectivity,
                Timed.solve(graph, options.withAlgorithm(Algorithm.IMPROVED)),
                Timed.solve(graph, options.withAlgorithm(Algorithm.EXACT)));
          }
        });
  }
}
