package io.minpower.bench;

import io.minpower.solver.Algorithm;
import io.minpower.solver.AlgorithmInfo;
import io.minpower.solver.Bound;
import io.minpower.solver.Connectivity;
import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import io.minpower.solver.Survive;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a solve takes of the heap, and outside it. */
final class MemoryBenchmarks {
  private static final int HEAP_MEBIBYTES = 200;

  private MemoryBenchmarks() {}

  private static long live() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  /** The most that a collection leaves, over many during a solve; against what is set aside. */
  static void heap() throws InterruptedException {
    for (Connectivity connectivity : Connectivity.values()) {
      for (Algorithm algorithm :
          List.of(Algorithm.MST, Algorithm.GREEDY, Algorithm.IMPROVED, Algorithm.EXACT)) {
        Options options =
            Options.defaults().withConnectivity(connectivity).withAlgorithm(algorithm);
        if (options.conflict().isEmpty()) {
          heap(options);
        }
      }
    }
  }

  private static void heap(Options options) throws InterruptedException {
    int size = method(options).searches() ? 20_000 : 200_000;
    for (String family : List.of("uniform", "mixed", "uniform3d")) {
      heap(family, options, 0, () -> Instances.generated(family, size).instance());
    }
    heap("graph", options, 8L * size, () -> Instances.randomGraph(size, 8));
  }

  private static AlgorithmInfo method(Options options) {
    return AlgorithmInfo.of(options.algorithmName(), options.connectivity(), Bound.FAST);
  }

  static void heap(String name, Options options, long edges, Supplier<Instance> source)
      throws InterruptedException {
    long before = live();
    Instance instance = source.get();
    Thread solve = new Thread(() -> Solver.solve(instance, options.withTimeLimit(30)));
    solve.start();
    long peak = 0;
    for (long start = System.nanoTime();
        solve.isAlive();
        solve.join(10 + (System.nanoTime() - start) / 50_000_000)) {
      peak = Math.max(peak, live() - before);
    }
    boolean guarded = options.maxHops().isPresent() || options.survive() == Survive.NODE;
    long estimate = method(options).bytes(instance.size(), edges, guarded);
    Measure.print(
        "%-9s %-8s %-9s %,7d nodes: %,5d bytes a node, %.2f of the estimate",
        options.connectivity(),
        options.algorithm(),
        name,
        instance.size(),
        peak / instance.size(),
        (double) peak / estimate);
  }

  /**
   * Whole processes with a heap that is all resident from the start, so that the rest is what is
   * outside it.
   */
  static void engine() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("minpower-bench");
    try {
      for (int size : new int[] {100, 500, 1500, 5000}) {
        for (String family : List.of("uniform", "mixed")) {
          Path file = folder.resolve(family + size);
          JobBenchmarks.launch(
              Map.of(),
              List.of("generate", family + ":seed=2,size=" + size, "--output", file.toString()));
        }
        Measure.print(
            "%,d nodes, MiB beside the heap: %s",
            size,
            resident(
                Stream.of("uniform", "mixed").map(family -> folder.resolve(family + size)).toList(),
                "exact"));
      }
      Measure.print(
          "without the engine: %s", resident(List.of(folder.resolve("uniform100")), "greedy"));
    } finally {
      JobBenchmarks.delete(folder);
    }
  }

  private static List<Long> resident(List<Path> inputs, String algorithm)
      throws IOException, InterruptedException {
    List<Process> processes = new ArrayList<>();
    for (Path input : inputs) {
      processes.add(
          JobBenchmarks.start(
              Map.of(
                  "MINPOWER_MEMORY",
                  HEAP_MEBIBYTES + "m",
                  "MINPOWER_JAVA_OPTS",
                  "-XX:+AlwaysPreTouch"),
              List.of("solve", input.toString(), "--algorithm", algorithm, "--threads", "1")));
    }
    long[] peaks = new long[inputs.size()];
    while (processes.stream().anyMatch(Process::isAlive)) {
      Arrays.setAll(
          peaks,
          index ->
              Math.max(
                  peaks[index],
                  Measure.peakMebibytes(processes.get(index).pid()) - HEAP_MEBIBYTES));
      Thread.sleep(20);
    }
    return Arrays.stream(peaks).boxed().toList();
  }
}
