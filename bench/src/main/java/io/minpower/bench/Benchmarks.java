package io.minpower.bench;

import static java.util.Objects.requireNonNull;

import io.minpower.job.words.Values;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the named benchmarks, or all, and prints their figures. */
@Command(name = "benchmark", mixinStandardHelpOptions = true)
public final class Benchmarks implements Callable<Integer> {
  private interface Benchmark {
    void run() throws IOException, InterruptedException;
  }

  @Option(
      names = "--tsplib",
      paramLabel = "DIR",
      description = "A folder of TSPLIB files; benchmarks on those are left out without it.")
  private @Nullable Path tsplib;

  @Option(
      names = "--baseline",
      paramLabel = "JAR",
      description = "Another build's solver, for the benchmark of that name.")
  private @Nullable Path baseline;

  @Option(
      names = "--release",
      paramLabel = "DIR",
      description = "Another build's checkout or unpacked archive, for the benchmark of a table.")
  private @Nullable Path release;

  @Option(
      names = "--tile",
      paramLabel = "FILE",
      description = "An SRTM tile without voids, for the benchmark of terrain.")
  private @Nullable Path tile;

  @Parameters(paramLabel = "NAME", description = "See docs/benchmarks.md.")
  private List<String> names = new ArrayList<>();

  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Instances instances = new Instances(tsplib);
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("small", GreedyBenchmarks::small);
    all.put("scaling", GreedyBenchmarks::scaling);
    all.put("jgrapht", JgraphtBenchmark::run);
    all.put("trees", TreeBenchmark::run);
    all.put("shapes", GreedyBenchmarks::shapes);
    all.put("cliffs", GreedyBenchmarks::cliffs);
    all.put("plain", () -> GreedyBenchmarks.plain(instances));
    all.put("exact", () -> ExactBenchmarks.reference(instances));
    all.put("flow", ExactBenchmarks::flow);
    all.put("proofs", ExactBenchmarks::proofs);
    all.put("gaps", () -> GapBenchmarks.medium(instances));
    all.put("gaps-large", GapBenchmarks::large);
    all.put("gaps-others", GapBenchmarks::others);
    all.put("memory", ExactBenchmarks::memory);
    all.put("heap", MemoryBenchmarks::heap);
    all.put("engine", MemoryBenchmarks::engine);
    all.put("improved", ImprovedBenchmarks::quality);
    all.put("improved-scaling", ImprovedBenchmarks::scaling);
    all.put("baseline", () -> Baseline.compare(baseline));
    all.put("two-way", TwoWayBenchmarks::improved);
    all.put("two-way-exact", TwoWayBenchmarks::exact);
    all.put("limits", TwoWayBenchmarks::limits);
    all.put("demands", DemandBenchmarks::run);
    all.put("demands-heap", DemandBenchmarks::heap);
    all.put("survive", GuardBenchmarks::survive);
    all.put("hops", GuardBenchmarks::hops);
    all.put("first-plans", FirstPlanBenchmark::run);
    all.put("guards-heap", GuardBenchmarks::heap);
    all.put("terrain", () -> TerrainBenchmark.run(tile));
    all.put("radio", RadioBenchmarks::greedy);
    all.put("readers", ReaderBenchmark::run);
    all.put("sweeps", SweepBenchmark::run);
    all.put("start", JobBenchmarks::firstJob);
    all.put("storage", StorageBenchmark::run);
    all.put("corpus", JobBenchmarks::corpus);
    all.put("table", () -> TableBenchmark.reruns(release));
    all.put("table-scaling", TableBenchmark::scaling);
    all.put("frame", TableBenchmark::frame);
    all.put("throughput", JobBenchmarks::throughput);
    all.put("makespan", JobBenchmarks::makespan);
    for (String name : names) {
      if (!all.containsKey(name)) {
        throw Values.unknown("benchmark", name, List.copyOf(all.keySet()));
      }
    }
    if (names.size() == 1) {
      Measure.print("== %s", names.get(0));
      requireNonNull(all.get(names.get(0))).run();
      return 0;
    }
    int status = 0;
    for (String name : names.isEmpty() ? all.keySet() : names) {
      status = Math.max(status, runAlone(name));
    }
    return status;
  }

  /** In a process of its own, so that it inherits no compiled code and no memory from another. */
  private int runAlone(String name) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home", ""), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path", ""), getClass().getName(), name));
    if (tsplib != null) {
      command.add("--tsplib=" + tsplib);
    }
    if (tile != null) {
      command.add("--tile=" + tile);
    }
    if (release != null) {
      command.add("--release=" + release);
    }
    if (baseline != null) {
      command.add("--baseline=" + baseline);
    }
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }
}
