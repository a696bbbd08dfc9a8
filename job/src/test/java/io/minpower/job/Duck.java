package io.minpower.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** DuckDB, as the independent reader of an output folder. */
public final class Duck {
  private Duck() {}

  /** Runs a statement in which {@code {results}} and the like stand for the folder's tables. */
  public static List<List<Object>> rows(Path output, String sql) {
    String folder = output.toString().replace("'", "''");
    String query =
        Pattern.compile("\\{(results|summary|assignments|gaps)}")
            .matcher(sql)
            .replaceAll(
                table ->
                    Matcher.quoteReplacement(
                        "read_parquet('" + folder + "/" + table.group(1) + "/**/*.parquet')"));
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      List<List<Object>> rows = new ArrayList<>();
      if (statement.execute(query)) {
        ResultSet result = statement.getResultSet();
        while (result.next()) {
          List<Object> row = new ArrayList<>();
          for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
            row.add(result.getObject(column));
          }
          rows.add(row);
        }
      }
      return rows;
    } catch (SQLException e) {
      throw new IllegalStateException(query, e);
    }
  }

  public static List<String> texts(Path output, String sql) {
    return rows(output, sql).stream()
        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(" ")))
        .toList();
  }

  public static double number(Path output, String sql) {
    return ((Number) rows(output, sql).get(0).get(0)).doubleValue();
  }

  /** Asserts that no row is partial, missing or doubled, in any table. */
  public static void assertWhole(Path output, int runs) {
    assertThat(texts(output, "select count(*), count(distinct run_id) from {results}"))
        .containsExactly(runs + " " + runs);
    assertThat(number(output, "select sum(solved + failed) from {summary}")).isEqualTo(runs);
    if (number(output, "select count(total_power) from {results}") > 0) {
      assertGapsAgree(output);
    }
    assertThat(
            texts(
                output,
                """
        select run_id from (from {results} where has_assignment)
        full join (select run_id, count(*) n, count(distinct node) d, sum(power) p from {assignments} group by 1) using (run_id)
        where n is distinct from nodes or d != n or abs(p - total_power) > 1e-9 * total_power
        """))
        .isEmpty();
  }

  /** The table gaps, and the summary's mean of it, against a query that knows only the manual. */
  private static void assertGapsAgree(Path output) {
    String expected =
"""
select run_id, min(total_power) over problem best_power, max(lower_bound) over problem best_bound,
  best_power <= best_bound * (1 + 1e-9) proven,
  if(total_power = best_power, 1, total_power / best_power), if(total_power = best_bound, 1, total_power / best_bound),
  count(*) over problem
from {results} where total_power is not null
window problem as (partition by content_hash, if(input = instance, reading, regexp_replace(reading, '^[^ ]*', '')), weights, symmetrize,
  nodes_hash, kappa, connectivity, split_part(radio, '@', -1), margin, minimize, sensitivity, max_dbm, min_dbm, reference_loss, per_island,
  megahertz, antenna_gain, per_node, gateways, max_eirp, node_radios, survive, max_hops, split_part(terrain, '@', -1), height,
  terrain_weight, adjusted, missing_ground)
order by 1
""";
    assertThat(
            rows(
                output,
                "select * exclude problem_id, count(*) over (partition by problem_id) from {gaps} order by 1"))
        .isEqualTo(rows(output, expected));
    assertThat(number(output, "select sum(solved * ratio_to_best_power_mean) from {summary}"))
        .isCloseTo(
            number(output, "select sum(ratio_to_best_power) from {gaps}"), withinPercentage(1e-7));
  }
}
