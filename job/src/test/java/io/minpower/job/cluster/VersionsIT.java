package io.minpower.job.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@EnabledIfSystemProperty(
    named = "minpower.spark.homes",
    matches = ".+",
    disabledReason = ".ci/spark-versions runs this")
class VersionsIT {
  /** Spilling sends more of Spark's own classes through Kryo. */
  private static final List<String> SPILL =
      List.of("--conf", "spark.shuffle.spill.numElementsForceSpillThreshold=1");

  static List<String> homes() {
    return List.of(System.getProperty("minpower.spark.homes").split(":"));
  }

  @ParameterizedTest
  @MethodSource("homes")
  void theSameJarGivesTheSameRows(Path home, @TempDir Path folder) throws Exception {
    Path inputs = Workload.inputs(folder);
    Workload.runLocally(Workload.arguments(inputs, folder.resolve("local"), "2,4"));
    try (Standalone cluster = new Standalone(home, folder)) {
      cluster.submit("client", Workload.arguments(inputs, folder.resolve("out"), "2")).expect(0);
      assertThat(
              cluster
                  .submit(
                      "client",
                      Stream.concat(
                              Workload.arguments(inputs, folder.resolve("out"), "2,4").stream(),
                              SPILL.stream())
                          .toList())
                  .expect(0))
          .contains("16 already stored");
      FrameExamples.assertJavaAndSqlRun(cluster, home, folder);
    }
    Workload.assertSame(folder.resolve("out"), folder.resolve("local"));
  }

  @Test
  void thePythonModuleRunsUnderPySparksOwnSparkSubmit(@TempDir Path folder) throws Exception {
    Path bin = Path.of(System.getProperty("minpower.python"), "bin");
    Path program = Files.writeString(folder.resolve("program.py"), FrameExamples.python());
    List<String> command =
        Stream.of(
                Stream.of(
                    "timeout",
                    "600",
                    bin.resolve("spark-submit").toString(),
                    "--master",
                    "local[2]"),
                Processes.settings(),
                Stream.of(
                    "--jars",
                    Processes.JAR.toString(),
                    "--py-files",
                    Processes.JAR.toString(),
                    program.toString()))
            .flatMap(part -> part)
            .toList();
    Path log = folder.resolve("log");
    ProcessBuilder submit =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    submit.environment().merge("PATH", bin.toString(), (rest, first) -> first + ":" + rest);
    submit.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    submit.environment().remove("SPARK_HOME");
    assertThat(new Processes.Running(submit.start(), log).expect(0).replaceAll(" *\\| *", "|"))
        .contains(
            "|2|exact|4.0|33.0|",
            "|c|4.0|2.0|",
            "|1|ok|1250.0|",
            "bare False ['a', 'b']",
            "IllegalArgumentException unknown option 'kapa'",
            "RuntimeError minpower needs a classic Spark session");
  }
}
