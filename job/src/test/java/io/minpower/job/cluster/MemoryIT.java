package io.minpower.job.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.Reference;
import io.minpower.job.input.format.PackedTest;
import io.minpower.job.input.format.WorkbookTest;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Jobs in tight memory. A process that runs out of heap is ended at once, as YARN would end it. */
@EnabledIfSystemProperty(
    named = "minpower.memory",
    matches = "true",
    disabledReason = "run .ci/memory")
class MemoryIT {
  @TempDir Path folder;

  private Path write(String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    Files.createDirectories(folder.resolve("in"));
    try (Writer out = Files.newBufferedWriter(folder.resolve("in").resolve(name))) {
      out.write(header + "\n");
      for (int index = 0; index < rows; index++) {
        out.write(row.apply(index) + "\n");
      }
    }
    return folder.resolve("in");
  }

  private String run(String heap, int status, String... arguments) throws Exception {
    try (Processes processes = new Processes(Processes.EMBEDDED, folder)) {
      return processes
          .submit(
              Stream.of(
                  "-Xmx" + heap,
                  "-XX:+UseParallelGC",
                  "-XX:TieredStopAtLevel=4",
                  "-XX:+ExitOnOutOfMemoryError",
                  "-Xms" + heap,
                  "-XX:+AlwaysPreTouch",
                  Processes.SUBMIT),
              Stream.concat(Stream.of("--output", "out"), Stream.of(arguments)).toList())
          .expect(status);
    }
  }

  private List<String> rows() {
    return Duck.texts(
        folder.resolve("out"),
        "select parse_filename(instance), status, coalesce(error like '%memory%', false) from {results} order by all");
  }

  @Test
  void largeFilesTakeTurns() throws Exception {
    IntFunction<String> edge =
        index ->
            index % 300_000
                + ","
                + (index % 300_000 + 1 + index / 300_000)
                + ","
                + (1 + index % 977);
    for (String name : List.of("a", "b", "c")) {
      write(name + ".csv", "u,v,w", 3_000_000, edge);
    }
    write("d.csv", "instance,u,v,w", 3_000_000, index -> "big," + edge.apply(index));
    run("700m", 0, "--input", "in", "--algorithm", "mst", "--master", "local[4]");
    assertThat(rows())
        .containsExactly(
            "a.csv ok false", "b.csv ok false", "c.csv ok false", "d.csv#big ok false");
  }

  @Test
  void aFileThatCannotFitFailsAlone() throws Exception {
    write("healthy.csv", "x,y", 1000, index -> index + ",0");
    write("ids.csv", "id,x,y", 600_000, index -> "n".repeat(800) + index + "," + index + ",0");
    write(
        "record.json",
        "{\"x\":[",
        9_000_000,
        index ->
            index < 8_999_999
                ? "1,"
                : "1],\"y\":[1,2],\"lat\":1,\"lon\":2}\n{\"lat\":1,\"lon\":3}");
    run("600m", 1, "--input", "in", "--algorithm", "mst", "--master", "local[2]");
    assertThat(rows())
        .containsExactly("healthy.csv ok false", "ids.csv failed true", "record.json failed true");
  }

  @Test
  void smallFilesThatUnpackWithoutEndFailByNameAndLimit() throws Exception {
    Path in = write("healthy.csv", "x,y", 10, index -> index + ",0");
    Files.write(
        in.resolve("blank.gz"),
        PackedTest.pack("zstd", ("x,y\n1,2\n" + "\n".repeat(60_000_000)).getBytes(UTF_8)));
    String tree = "[]";
    for (int depth = 0; depth < 7; depth++) {
      tree = Collections.nCopies(8, tree).toString();
    }
    Files.writeString(
        in.resolve("tree.json"), "{\"nodes\":[{\"x\":1,\"y\":2}],\"extra\":" + tree + "}");
    Files.write(in.resolve("wide.xlsx"), WorkbookTest.book("x|y~" + "<c/>".repeat(100_000)));
    Files.write(
        in.resolve("fat.xlsx"),
        WorkbookTest.book("x|y~" + ("a".repeat(9_000_000) + "|").repeat(2)));
    Duck.rows(
        folder,
        "copy (select repeat('a', 17000000) id, 1 x, 2 y) to '"
            + in.resolve("cell.parquet")
            + "' (compression zstd)");
    assertEachFailsAtALimit("in");
  }

  @Test
  void soDoTheOversizedReferenceFiles() throws Exception {
    write("healthy.csv", "x,y", 10, index -> index + ",0");
    assertEachFailsAtALimit("in", "--input", Reference.path("oversized").toString());
  }

  private void assertEachFailsAtALimit(String... inputs) throws Exception {
    run(
        "600m",
        1,
        Stream.concat(Stream.of("--master", "local[2]", "--input"), Stream.of(inputs))
            .toArray(String[]::new));
    assertThat(
            Duck.texts(
                folder.resolve("out"),
                "select status, count(*) from {results} where status = 'ok' or (starts_with(error, instance) and error like '%over the limit of%') group by all order by all"))
        .containsExactly("failed 5", "ok 1");
    assertThat(folder.resolve("out/report.html")).exists();
  }

  @Test
  void theLargestEngineStopsWithItsBestAndIsTriedAgain() throws Exception {
    String[] job = {
      "--generate",
      "mixed:size=1500,seed=2",
      "--algorithm",
      "exact",
      "--time-limit",
      "600",
      "--conf",
      "spark.executor.memoryOverhead=350m"
    };
    assertThat(run("550m", 0, job)).contains("raise spark.executor.memoryOverhead");
    assertThat(
            Duck.texts(
                folder.resolve("out"),
                "select status, total_power <= mst_power, lower_bound > 0, solve_seconds < 300 from {results}"))
        .containsExactly("time_limit true true true");
    Duck.assertWhole(folder.resolve("out"), 1);
    job[5] = "1";
    job[7] = "spark.executor.memoryOverhead=4g";
    assertThat(run("550m", 0, job))
        .doesNotContain("already stored", "raise spark.executor.memoryOverhead");
  }
}
