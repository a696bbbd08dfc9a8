package io.minpower.bench;

import io.minpower.spark.MinPower;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A program that solves a cached DataFrame of a table, in a session with Spark's default settings.
 * It prints the seconds of the first action, and of a second one.
 */
public final class FrameBenchmark {
  private FrameBenchmark() {}

  /** Takes the table's CSV file. All columns of the result are made, and none is stored. */
  public static void main(String[] arguments) throws IOException {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .getOrCreate()) {
      Dataset<Row> table =
          spark
              .read()
              .option("header", true)
              .schema("network string, id long, x double, y double")
              .csv(arguments[0])
              .cache();
      table.count();
      for (int action = 0; action < 2; action++) {
        System.out.println(
            Measure.seconds(
                () ->
                    MinPower.solve(table, List.of("network"), Map.of())
                        .write()
                        .format("noop")
                        .mode("overwrite")
                        .save()));
      }
    }
  }
}
