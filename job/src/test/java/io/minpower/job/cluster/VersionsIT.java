package io.minpower.job.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
    }
    Workload.assertSame(folder.resolve("out"), folder.resolve("local"));
  }
}
