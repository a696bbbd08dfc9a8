package io.minpower.bench;

import io.minpower.job.generate.Series;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Spark job as a whole process, through bin/minpower, on all cores with a heap of 1 GB unless
 * said.
 */
final class JobBenchmarks {
  static final Path HOME = Path.of(System.getProperty("minpower.home", "."));

  private JobBenchmarks() {}

  static Process start(Map<String, String> environment, List<String> arguments) throws IOException {
    return start(HOME, environment, arguments);
  }

  private static Process start(Path home, Map<String, String> environment, List<String> arguments)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(home.resolve("bin/minpower").toString()), arguments.stream())
                    .toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("MINPOWER_MEMORY", "1g");
    builder.environment().putAll(environment);
    return builder.start();
  }

  static double launch(Map<String, String> environment, List<String> arguments)
      throws IOException, InterruptedException {
    return launch(HOME, environment, arguments);
  }

  static double launch(Path home, Map<String, String> environment, List<String> arguments)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (start(home, environment, arguments).waitFor() != 0) {
      throw new IOException("failed: " + arguments);
    }
    return (System.nanoTime() - start) * 1e-9;
  }

  private static double run(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    Path output = Files.createTempDirectory("minpower-bench");
    try {
      return launch(
          environment,
          Stream.concat(Stream.of("run", "--output", output.toString()), Stream.of(arguments))
              .toList());
    } finally {
      delete(output);
    }
  }

  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** The first job after a build also records classes for all later ones, so it is never timed. */
  private static void prepare() throws IOException, InterruptedException {
    run(Map.of(), "--generate", "uniform:size=20,count=1");
  }

  static void firstJob() throws IOException, InterruptedException {
    String[] first = {
      "--input", HOME.resolve("datasets").toString(), "--algorithm", "mst,greedy", "--kappa", "2,4"
    };
    prepare();
    Measure.print(
        "a run on the shipped datasets: %.1f s; without class data sharing %.1f s",
        run(Map.of(), first), run(Map.of("MINPOWER_JAVA_OPTS", "-Xshare:off"), first));
  }

  static void corpus() throws IOException, InterruptedException {
    prepare();
    double[] files = new double[2];
    double[] generated = new double[2];
    for (int i = 0; i < 2; i++) {
      int count = i == 0 ? 10_000 : 100_000;
      Path folder = Files.createTempDirectory("minpower-bench");
      launch(
          Map.of(),
          List.of("generate", "uniform:size=20,count=" + count, "--output", folder.toString()));
      files[i] = run(Map.of(), "--input", folder.toString());
      delete(folder);
      generated[i] = run(Map.of(), "--generate", "uniform:size=20,count=" + 10 * count);
    }
    Measure.print(
        "files of 20 nodes: 10,000 in %.1f s, 100,000 in %.1f s (x %.1f)",
        files[0], files[1], files[1] / files[0]);
    Measure.print(
        "generated, 20 nodes: 100,000 in %.1f s, 1,000,000 in %.1f s (x %.1f)",
        generated[0], generated[1], generated[1] / generated[0]);
  }

  /** Each instance's seconds, on a bare pool of as many threads as cores. */
  private static double[] pool(Series series) {
    return IntStream.range(0, series.count())
        .parallel()
        .mapToDouble(
            index ->
                Measure.seconds(
                    () -> Solver.solve(series.generate(index).instance(), Options.defaults())))
        .toArray();
  }

  static void throughput() throws IOException, InterruptedException {
    prepare();
    String spec = "uniform:size=2000,count=30000";
    // The bare threads do half as many before the job and again after it, so that drift cancels.
    Series half = Instances.series("uniform:size=2000,count=15000");
    double bare = Measure.seconds(() -> pool(half));
    double job = run(Map.of(), "--generate", spec);
    bare += Measure.seconds(() -> pool(half));
    Measure.print(
        "%s: bare threads %.0f s, the job with all its tables %.0f s (%.0f%% of their throughput)",
        spec, bare, job, 100 * bare / job);
  }

  static void makespan() throws IOException, InterruptedException {
    prepare();
    String small = "uniform:size=2000,count=9000";
    String giants = "uniform:size=1000000,count=3";
    double[] large = pool(Instances.series(giants));
    double ideal =
        Math.max(
            (Arrays.stream(pool(Instances.series(small))).sum() + Arrays.stream(large).sum())
                / Measure.CORES,
            Arrays.stream(large).max().orElseThrow());
    double job = run(Map.of("MINPOWER_MEMORY", "4g"), "--generate", small, "--generate", giants);
    Measure.print(
        "%s and %s, heap 4 GB: ideal %.0f s, the job %.0f s (x %.2f)",
        giants, small, ideal, job, job / ideal);
  }
}
