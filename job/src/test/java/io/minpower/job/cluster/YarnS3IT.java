package io.minpower.job.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.input.raster.MadeRasters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledIfSystemProperty(
    named = "minpower.yarn.home",
    matches = ".+",
    disabledReason = ".ci/yarn-s3 runs this")
class YarnS3IT {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static Processes processes;
  private static YarnWithS3 cluster;

  @BeforeAll
  static void start() throws Exception {
    Path home = Path.of(System.getProperty("minpower.yarn.home"));
    processes = new Processes(home, folder);
    cluster = new YarnWithS3(home, folder, processes);
  }

  @AfterAll
  static void stop() {
    processes.close();
  }

  private static void assertEnded(FinalApplicationStatus status, int attempts, String words)
      throws Exception {
    ApplicationReport report = cluster.lastApplication();
    assertThat(report.getDiagnostics()).containsPattern(words).doesNotContain("Shutdown hook");
    assertThat(report.getFinalApplicationStatus()).isEqualTo(status);
    assertThat(report.getCurrentApplicationAttemptId().getAttemptId()).isEqualTo(attempts);
  }

  private static void assertAsLocal(String output, Path local) throws Exception {
    cluster.files("-get", YarnWithS3.BUCKET + "/" + output, folder.toString()).expect(0);
    Workload.assertSame(folder.resolve(output), local);
  }

  @Test
  void aJobWithABadInstanceAndSpeculationEndsOnceWithLocalModesRows() throws Exception {
    Path inputs = Workload.inputs(folder);
    Files.move(
        inputs.resolve("relays [1].csv"),
        Files.createDirectories(inputs.resolve("a/b")).resolve("relays.csv"));
    Files.writeString(inputs.resolve("bad.csv"), "x,y\n1,oops\n");
    cluster.files("-put", inputs.toString(), YarnWithS3.BUCKET + "/in").expect(0);
    Path events = Files.createDirectory(folder.resolve("events"));
    // One task is far longer than the others.
    Function<Object[], List<String>> job =
        paths ->
            List.of(
                "--input",
                "" + paths[0],
                "--generate",
                "uniform:size=300000",
                "--algorithm",
                "mst,greedy",
                "--output",
                "" + paths[1]);
    cluster
        .submit(
            job.apply(new Object[] {YarnWithS3.BUCKET + "/in", YarnWithS3.BUCKET + "/mixed"}),
            cluster.twoHosts(),
            "spark.speculation=true",
            "spark.speculation.quantile=0.3",
            "spark.speculation.multiplier=1",
            "spark.speculation.efficiency.enabled=false",
            "spark.eventLog.enabled=true",
            "spark.eventLog.compress=false",
            "spark.eventLog.rolling.enabled=false",
            "spark.eventLog.dir=" + events.toUri())
        .expect(1);
    assertEnded(
        FinalApplicationStatus.FAILED,
        1,
        "(?s)has finished.*bad.csv: line 2.*16 runs solved, 2 failed");
    Path log =
        Stream.of(events.toFile().listFiles())
            .filter(file -> !file.isHidden())
            .findFirst()
            .orElseThrow()
            .toPath();
    assertThat(
            Files.readAllLines(log).stream()
                .filter(
                    event -> event.contains("TaskStart") && event.contains("\"Speculative\":true"))
                .count())
        .as("speculative tasks")
        .isPositive();
    Workload.runLocally(job.apply(new Object[] {inputs, folder.resolve("mixed-local")}), 1);
    assertAsLocal("mixed", folder.resolve("mixed-local"));
  }

  @Test
  void executorsReadRastersFromTheStore() throws Exception {
    Path tiles = Files.createDirectory(folder.resolve("tiles"));
    Files.write(
        tiles.resolve("N46E008.hgt.gz"),
        MadeRasters.gzipped(MadeRasters.hgt(1201, (column, row) -> column % 7)));
    Files.write(
        tiles.resolve("east.tif"),
        new MadeRasters.Tiff(4326, 9, 46.6, 0.001, 100, 200, (column, row) -> column % 9, 64)
            .bytes());
    Path sites =
        Files.writeString(
            folder.resolve("edge.csv"), "id,lat,lon\na,46.5,8.99\nb,46.51,9.001\nc,46.5,9.012\n");
    cluster.files("-put", tiles.toString(), sites.toString(), YarnWithS3.BUCKET + "/").expect(0);
    Function<String, List<String>> job =
        place ->
            List.of(
                "--input",
                place + "/edge.csv",
                "--radio",
                "sx1262",
                "--terrain",
                place + "/tiles",
                "--height",
                "8,20",
                "--output",
                place + (place.equals(YarnWithS3.BUCKET) ? "/terrain" : "/terrain-local"));
    cluster.submit(job.apply(YarnWithS3.BUCKET)).expect(0);
    Workload.runLocally(job.apply(folder.toString()));
    assertAsLocal("terrain", folder.resolve("terrain-local"));
  }

  @Test
  void aKilledDriversSecondAttemptGoesOn() throws Exception {
    Function<Object, List<String>> job =
        output -> List.of("--generate", "uniform:size=2000,count=1500", "--output", "" + output);
    Processes.Running submitted = cluster.submit(job.apply(YarnWithS3.BUCKET + "/killed"));
    while (cluster
            .files("-test", "-e", YarnWithS3.BUCKET + "/killed/results/*.parquet")
            .process()
            .waitFor()
        != 0) {
      assertThat(submitted.process().isAlive()).as(submitted::text).isTrue();
    }
    assertThat(cluster.drivers()).singleElement().matches(ProcessHandle::destroyForcibly);
    submitted.expect(0);
    assertEnded(
        FinalApplicationStatus.SUCCEEDED,
        2,
        "[1-9][\\d,]* runs solved, 0 failed, [1-9]\\d* already stored");
    Workload.runLocally(job.apply(folder.resolve("undisturbed")));
    assertAsLocal("killed", folder.resolve("undisturbed"));
  }

  @ParameterizedTest
  @CsvSource({"--kappa=99,kappa", "--input=s3a://corpus/absent,no such file"})
  void aWrongCallEndsOnceWhetherOrNotSparkHasStarted(String flag, String words) throws Exception {
    cluster
        .submit(List.of(flag, "--generate", "line:n=2", "--output", YarnWithS3.BUCKET + "/none"))
        .expect(1);
    assertEnded(FinalApplicationStatus.FAILED, 1, "(?s)called wrongly.*" + words);
  }
}
