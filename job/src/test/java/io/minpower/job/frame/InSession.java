package io.minpower.job.frame;

import io.minpower.spark.MinPower;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A user's own session, with Spark's default settings. */
abstract class InSession {
  static SparkSession spark;
  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 2)
            .getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  /** Rows as SQL writes them, under these columns. */
  static Dataset<Row> table(String columns, String rows) {
    return spark.sql("select * from values " + rows + " as t(" + columns + ")");
  }

  /** By the column k, with keys and values in turn. */
  static Dataset<Row> solve(Dataset<Row> table, Object... options) {
    Map<String, Object> given = new HashMap<>();
    for (int at = 0; at < options.length; at += 2) {
      given.put((String) options[at], options[at + 1]);
    }
    return MinPower.solve(table, List.of("k"), given);
  }

  static List<String> texts(Dataset<Row> rows, String... expressions) {
    return rows.selectExpr(expressions).collectAsList().stream()
        .map(row -> row.mkString(" "))
        .sorted()
        .toList();
  }
}
