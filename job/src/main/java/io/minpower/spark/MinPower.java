package io.minpower.spark;

import io.minpower.job.frame.FrameSolver;
import io.minpower.job.frame.SqlFunction;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Min-Power Strong Connectivity in your own Spark program. It needs no setting of the session, and
 * changes none.
 */
public final class MinPower {
  private MinPower() {}

  /**
   * Solves each network of a table, once an action asks for the result.
   *
   * @param table a row for each node or link
   * @param by the columns that tell networks apart; with none, the table is one network
   * @param options a sweep's keys, the reader flags and {@code assignments}, each with a value or a
   *     list of values
   * @return a row for each network and setting: the keys, the columns of {@code results}, and
   *     {@code assignment}; a bad network is a failed row
   * @throws IllegalArgumentException if the call is wrong
   */
  public static Dataset<Row> solve(Dataset<Row> table, List<String> by, Map<String, ?> options) {
    return FrameSolver.solve(table, by, options);
  }

  /**
   * Adds the SQL function {@code minpower_solve(array of structs, map of options)} to a session.
   */
  public static void register(SparkSession spark) {
    SqlFunction.register(spark);
  }
}
