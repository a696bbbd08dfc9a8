package io.minpower.job.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Manual;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The manual's calls on DataFrames, as a user's program with none of the job's settings. */
final class FrameExamples {
  private static final String PAGE = "dataframes.md";
  private static final String BOTH =
"""
public class Both {
  public static void main(String[] arguments) {
    var spark = org.apache.spark.sql.SparkSession.builder().getOrCreate();
    io.minpower.spark.MinPower.register(spark);
    spark.sql(arguments[0]).show();
    var table = spark.sql("select id % 2 k, named_struct('id', id, 'at', array(id, 0)) node from range(6)");
    io.minpower.spark.MinPower.solve(table, java.util.List.of("k"), java.util.Map.of("columns", "x=node.at.1,y=node.at.2"))
        .selectExpr("k", "array_join(assignment.node, ' ')", "total_power").show();
    Example.main(arguments);
  }
}
""";

  private FrameExamples() {}

  static void assertJavaAndSqlRun(Standalone cluster, Path home, Path folder)
      throws IOException, InterruptedException {
    String classes =
        Stream.concat(
                Stream.of(Processes.JAR.toFile()),
                Stream.of(home.resolve("jars").toFile().listFiles()))
            .map(File::toString)
            .collect(Collectors.joining(":"));
    Path program =
        Manual.jar(folder.resolve("program"), classes, Manual.example(PAGE, "java"), BOTH);
    assertThat(
            cluster
                .program(
                    "--jars",
                    Processes.JAR.toString(),
                    "--class",
                    "Both",
                    program.toString(),
                    Manual.example(PAGE, "sql"))
                .expect(0)
                .replaceAll(" *\\| *", "|"))
        .contains(
            "|1|ok|1250.0|",
            "|2|ok|2.0|",
            "|1|1 3 5|12.0|",
            "|north|exact|9.5|",
            "|south|greedy|14.0|");
  }

  /** The manual's, and then what the module itself does. */
  static String python() throws IOException {
    return Manual.example(PAGE, "python")
        +
"""
minpower.register(spark)
spark.sql(\"""%s\""").show()
bare = minpower.solve(table, [], assignments=False, gateways=[["a"], ["b"]], seed=None, accept="all")
print("bare", "assignment" in bare.columns, sorted(row.gateways for row in bare.collect()))
from pyspark.sql.connect.session import SparkSession as Remote
for wrong in [lambda: minpower.solve(table, "network", kapa=2), lambda: minpower.register(object.__new__(Remote))]:
    try:
        wrong()
    except Exception as error:
        print(type(error).__name__, error)
"""
            .formatted(Manual.example(PAGE, "sql"));
  }
}
