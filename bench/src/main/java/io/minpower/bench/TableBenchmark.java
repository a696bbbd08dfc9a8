package io.minpower.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.minpower.solver.Instance;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The job on one CSV table of very many networks of 20 nodes, through the launcher. */
final class TableBenchmark {
  private static final int NETWORKS = 200_000;
  private static final int NODES = 20;
  private static final int ROUNDS = 3;

  private final Path folder = Files.createTempDirectory("minpower-bench");
  private final Path table = folder.resolve("table.csv");
  private final Path output = folder.resolve("out");

  private TableBenchmark() throws IOException {}

  private static double[] points(int network) {
    return new SplittableRandom(network).doubles(2 * NODES, 0, 1000).toArray();
  }

  /** Of these networks; from 0, it starts anew. */
  private void write(int from, int to) throws IOException {
    try (Writer out =
        Files.newBufferedWriter(
            table,
            StandardOpenOption.CREATE,
            from == 0 ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND)) {
      out.write(from == 0 ? "instance,id,x,y\n" : "");
      for (int network = from; network < to; network++) {
        double[] points = points(network);
        for (int node = 0; node < NODES; node++) {
          out.write(
              "net"
                  + network
                  + ","
                  + node
                  + ","
                  + points[2 * node]
                  + ","
                  + points[2 * node + 1]
                  + "\n");
        }
      }
    }
  }

  private double run(Path home, boolean first) throws IOException, InterruptedException {
    if (first && Files.exists(output)) {
      JobBenchmarks.delete(output);
    }
    return JobBenchmarks.launch(
        home, Map.of(), List.of("run", "--input", table.toString(), "--output", output.toString()));
  }

  private static double median(double[] values) {
    return Measure.median(Arrays.stream(values));
  }

  /** Against the first run of another build, whose folder holds bin/minpower, if one is given. */
  static void reruns(@Nullable Path release) throws IOException, InterruptedException {
    TableBenchmark job = new TableBenchmark();
    Path other = requireNonNullElse(release, JobBenchmarks.HOME);
    // The first job after a build also records classes for all later ones.
    job.write(0, 1);
    job.run(other, true);
    job.run(JobBenchmarks.HOME, true);
    double bare =
        Measure.seconds(
            () ->
                IntStream.range(0, NETWORKS)
                    .parallel()
                    .forEach(
                        network ->
                            Solver.solve(Instance.points(2, points(network)), Options.defaults())));
    double[][] seconds = new double[4][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      job.write(0, NETWORKS);
      seconds[0][round] = job.run(other, true);
      seconds[1][round] = job.run(JobBenchmarks.HOME, true);
      seconds[2][round] = job.run(JobBenchmarks.HOME, false);
      job.write(NETWORKS, NETWORKS + 1);
      seconds[3][round] = job.run(JobBenchmarks.HOME, false);
    }
    print(
        seconds, "the other build's first run", "first run", "nothing to do", "one network added");
    Measure.print(
        "bare threads, from a cold start: %.1f s; the first run takes %.1f times that",
        bare, median(seconds[1]) / bare);
    JobBenchmarks.delete(job.folder);
  }

  static void scaling() throws IOException, InterruptedException {
    TableBenchmark job = new TableBenchmark();
    job.write(0, 1);
    job.run(JobBenchmarks.HOME, true);
    job.write(0, NETWORKS);
    double small = job.run(JobBenchmarks.HOME, true);
    job.write(NETWORKS, 10 * NETWORKS);
    double large = job.run(JobBenchmarks.HOME, true);
    Measure.print(
        "%,d networks in %.1f s, ten times as many in %.1f s (x %.1f)",
        NETWORKS, small, large, large / small);
    JobBenchmarks.delete(job.folder);
  }

  /** In a fresh process with the job's heap. */
  private double[] solveFrame() throws IOException, InterruptedException {
    Process program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
                "@" + JobBenchmarks.HOME.resolve("conf/jvm.options"),
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path", ""),
                FrameBenchmark.class.getName(),
                table.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String seconds = new String(program.getInputStream().readAllBytes(), UTF_8);
    if (program.waitFor() != 0) {
      throw new IOException("the DataFrame was not solved");
    }
    return seconds.lines().mapToDouble(Double::parseDouble).toArray();
  }

  static void frame() throws IOException, InterruptedException {
    TableBenchmark job = new TableBenchmark();
    job.write(0, 1);
    job.run(JobBenchmarks.HOME, true);
    job.write(0, NETWORKS);
    double[][] seconds = new double[3][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      seconds[0][round] = job.run(JobBenchmarks.HOME, true);
      double[] actions = job.solveFrame();
      seconds[1][round] = actions[0];
      seconds[2][round] = actions[1];
    }
    print(seconds, "run", "a session's first action", "its second");
    JobBenchmarks.delete(job.folder);
  }

  private static void print(double[][] seconds, String... names) {
    for (int kind = 0; kind < names.length; kind++) {
      Measure.print(
          "%-28s %5.1f s (x %.2f)",
          names[kind], median(seconds[kind]), median(seconds[kind]) / median(seconds[0]));
    }
  }
}
