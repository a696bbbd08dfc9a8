package io.minpower.job.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.Manual;
import io.minpower.job.cli.Call;
import io.minpower.job.input.raster.MadeRasters;
import java.io.File;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterIT {
  @TempDir static Path folder;
  private static Standalone cluster;

  @BeforeAll
  static void start() throws Exception {
    cluster = new Standalone(Processes.EMBEDDED, folder);
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @Test
  void clientAndClusterModeOnHdfsEqualLocalMode() throws Exception {
    Path inputs = Workload.inputs(folder);
    Workload.runLocally(Workload.arguments(inputs, folder.resolve("local"), "2,4"));
    MiniDFSCluster hdfs =
        new MiniDFSCluster.Builder(new Configuration(), folder.resolve("hdfs").toFile()).build();
    try {
      String root = "hdfs://127.0.0.1:" + hdfs.getNameNodePort();
      hdfs.getFileSystem().mkdirs(new org.apache.hadoop.fs.Path("/in"));
      for (File file : inputs.toFile().listFiles()) {
        try (OutputStream out =
            hdfs.getFileSystem().create(new org.apache.hadoop.fs.Path("/in/" + file.getName()))) {
          Files.copy(file.toPath(), out);
        }
      }
      assertThat(
              cluster
                  .submit("client", Workload.arguments(root + "/in", root + "/out", "2"))
                  .expect(0))
          .contains("16 runs solved");
      assertThat(
              cluster
                  .submit("cluster", Workload.arguments(root + "/in", root + "/out", "2,4"))
                  .expect(0))
          .contains("FINISHED");
      hdfs.getFileSystem()
          .copyToLocalFile(
              false,
              new org.apache.hadoop.fs.Path("/out"),
              new org.apache.hadoop.fs.Path(folder.resolve("copy").toUri()),
              true);
    } finally {
      hdfs.shutdown();
    }
    Workload.assertSame(folder.resolve("copy"), folder.resolve("local"));
  }

  @Test
  void aUsersProgramSolvesDataFrames() throws Exception {
    FrameExamples.assertJavaAndSqlRun(cluster, Processes.EMBEDDED, folder);
  }

  @Test
  void theManualsHeuristicIsFoundOnTheDriverAndTheExecutors() throws Exception {
    Path jar = Manual.heuristics(folder.resolve("my jars/bip"));
    List<String> job =
        List.of(
            "run",
            "--generate",
            "uniform:size=30,count=4",
            "--algorithm",
            "bip",
            "--output",
            folder + "/bip-out");
    assertThat(
            cluster
                .program(
                    Stream.concat(
                            Stream.of("--jars", jar.toUri().toString(), Processes.JAR.toString()),
                            job.stream())
                        .toArray(String[]::new))
                .expect(0))
        .contains("4 runs solved, 0 failed");
    assertThat(
            cluster
                .launch(
                    Stream.concat(job.stream(), Stream.of("--kappa", "2,3")),
                    jar.getParent() + "/*")
                .expect(0))
        .contains("4 runs solved, 0 failed, 4 already stored");
    Duck.assertWhole(folder.resolve("bip-out"), 8);
  }

  @Test
  void aRadioFileReachesTheExecutors() throws Exception {
    Path radio =
        Files.writeString(
            folder.resolve("own.conf"),
            "megahertz = 868\nsensitivity = -90\ndbm = [-30, -10, 0, 20]\n");

    Function<Path, List<String>> job =
        output ->
            List.of(
                "--generate",
                "grid:size=80,count=4",
                "--radio",
                radio.toString(),
                "--kappa",
                "6",
                "--margin",
                "28",
                "--output",
                output.toString());
    cluster.submit("client", job.apply(folder.resolve("radio-cluster"))).expect(0);
    Workload.runLocally(job.apply(folder.resolve("radio-local")));
    Workload.assertSame(folder.resolve("radio-cluster"), folder.resolve("radio-local"));
  }

  @Test
  void aSweepOverNodesResumesAndSolvesJustWhatAnEditedListChanges() throws Exception {
    Path sites =
        Files.writeString(
            folder.resolve("sites.csv"),
            "instance,id,x,y,radio\np,a,0,0,far.conf\np,b,30,0,\np,c,60,0,\nq,a,0,0,\nq,b,40,0,\n");
    Files.writeString(folder.resolve("far.conf"), "like = cc2420, dbm = [-20, 5]");
    String rows = "instance,id,antenna_gain,relay\np,a,2,\np,b,2,no\np,c,2,\nq,a,2,\nq,b,%d,\n";
    Path list = Files.writeString(folder.resolve("masts.csv"), rows.formatted(2));
    Path sweep =
        Files.writeString(
            folder.resolve("nodes.conf"),
            "radio = cc2420, environment = free-space, max-eirp = 7, per-node = [false, true], gateways = [[], [a]], nodes = [none, \""
                + list
                + "\"]");
    Function<String, List<String>> job =
        output ->
            List.of(
                "--input",
                sites.toString(),
                "--sweep",
                sweep.toString(),
                "--output",
                folder.resolve(output).toString());
    Path output = folder.resolve("nodes-cluster");

    assertThat(cluster.submit("client", job.apply("nodes-cluster")).expect(0))
        .contains("16 runs solved, 0 failed");
    Workload.runLocally(job.apply("nodes-local"));
    Workload.assertSame(output, folder.resolve("nodes-local"));
    assertThat(
            Call.of(Stream.concat(Stream.of("run"), job.apply("nodes-cluster").stream()).toArray())
                .err())
        .contains("0 runs solved, 0 failed, 16 already stored");
    Files.writeString(list, rows.formatted(9));
    assertThat(cluster.submit("client", job.apply("nodes-cluster")).expect(0))
        .contains("4 runs solved, 0 failed, 12 already stored");
    Duck.assertWhole(output, 20);
    assertThat(
            Duck.texts(
                output,
                "select parse_filename(instance), count(distinct nodes_file), count(distinct node_radios), count(distinct (content_hash, reading)) from {results} where per_node group by all order by all"))
        .containsExactly("sites.csv#p 1 1 1", "sites.csv#q 2 0 1");
  }

  @Test
  void aSweepOverMarginsHeightsAndDemandsOnTerrainGivesTheLocalAnswers() throws Exception {
    Path tiles = Files.createDirectory(folder.resolve("tiles"));
    Files.write(
        tiles.resolve("hills.tif"),
        new MadeRasters.Tiff(
                4326,
                8.45,
                46.55,
                1 / 1200.0,
                200,
                100,
                (column, row) -> Math.abs(column % 24 - 12) * 3,
                64)
            .bytes());
    Path sites =
        Files.writeString(
            folder.resolve("hills.csv"),
            IntStream.range(0, 18)
                .mapToObj(
                    node ->
                        "site"
                            + node % 3
                            + ",n"
                            + node
                            + ","
                            + (46.5 + node * 7 % 11 * 0.002)
                            + ","
                            + (8.5 + node * 0.002)
                            + "\n")
                .collect(Collectors.joining("", "instance,id,lat,lon\n", "")));
    Function<String, List<String>> job =
        output ->
            List.of(
                "--input",
                sites.toString(),
                "--radio",
                "sx1262",
                "--environment=free-space",
                "--terrain",
                tiles.toString(),
                "--margin",
                "5,15",
                "--height",
                "2,20",
                "--survive",
                "none,node",
                "--effort",
                "1",
                "--output",
                folder.resolve(output).toString());
    assertThat(cluster.submit("client", job.apply("hills-cluster")).expect(0))
        .contains("24 runs solved, 0 failed");
    Workload.runLocally(job.apply("hills-local"));
    Workload.assertSame(folder.resolve("hills-cluster"), folder.resolve("hills-local"));
    assertThat(
            Duck.texts(
                folder.resolve("hills-cluster"),
                "select sum(total_power) filter (height = 2) > 2 * sum(total_power) filter (height = 20) from {results}"))
        .containsExactly("true");
  }

  @Test
  void sparksDefaultLogIsShownOnlyOnRequest() throws Exception {
    try (Processes processes = new Processes(Processes.EMBEDDED, folder)) {
      for (boolean verbose : List.of(false, true)) {
        String log =
            processes
                .submit(
                    Stream.concat(
                        Stream.of(Processes.SUBMIT, "--master", "local[1]"), Processes.settings()),
                    List.of(
                        "--generate",
                        "line:n=2",
                        "--output",
                        folder + "/log-" + verbose,
                        "--verbose=" + verbose))
                .expect(0);
        assertThat(log).contains("Spark's default log4j profile", "1 run solved");
        assertThat(log.contains("INFO SparkContext")).as(log).isEqualTo(verbose);
      }
    }
  }

  private static List<String> longJob(Path output) {
    return List.of("--generate", "uniform:size=1000,count=1200", "--output", output.toString());
  }

  private static int parts(Path output) {
    return Objects.requireNonNullElse(output.resolve("results").toFile().list(), new String[0])
        .length;
  }

  @Test
  void killingAnExecutorAndThenTheDriverLosesAndDoublesNothing() throws Exception {
    Path output = folder.resolve("survivor");
    Processes.Running first = cluster.submit("client", longJob(output));
    Processes.await(() -> parts(output) > 0 && cluster.executors().size() == 2);
    assertThat(Call.of("run", "--generate", "line:n=2", "--output", output).expect(2).err())
        .contains("another job");
    assertThat(cluster.executors().get(0).destroyForcibly()).isTrue();
    int before = parts(output);
    Processes.await(() -> first.text().contains("Lost executor") && parts(output) > before + 1);
    first.process().children().forEach(ProcessHandle::destroyForcibly);
    assertThat(first.process().waitFor()).isNotZero();
    assertThat(cluster.submit("client", longJob(output)).expect(0))
        .containsPattern("[1-9][\\d,]* runs solved, 0 failed, [1-9]\\d* already stored");
    Workload.runLocally(longJob(folder.resolve("undisturbed")));
    Workload.assertSame(output, folder.resolve("undisturbed"));
  }
}
