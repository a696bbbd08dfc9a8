package io.minpower.job.frame;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.cli.Call;
import io.minpower.spark.MinPower;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A shuffled DataFrame gives what run gives on the same table. */
class SameAsRunTest extends InSession {
  private static final String LATTICE =
      "select %s k, id div 12 id, cast(pmod(hash(id), 7) as double) x, cast(pmod(hash(id, 1), 7) / 10 as float) y from range(144)";

  static Stream<Arguments> tables() {
    return Stream.of(
        Arguments.of(
            LATTICE.formatted("id % 12"), Map.of("algorithm", "mst,greedy", "kappa", "2,4")),
        Arguments.of(
            "select concat('n', id % 6) k, concat('v', id div 6 % 9) source, concat('v', (id div 6 + 1 + id div 54) % 9) target, pmod(hash(id), 4) + 1 cost from range(162)",
            Map.of("algorithm", "greedy,exact")),
        Arguments.of(
            "select id % 3 k, cast(id div 3 % 5 as int) tx, (id div 3 + 1 + id div 15) % 5 rx, -60 - pmod(hash(id), 20) rssi from range(60)",
            Map.of("radio", "cc2420", "measured-at", "0", "symmetrize", "none")),
        Arguments.of(
            "select string(id % 4) k, id, pmod(hash(id), 30) x, id y, id < 4 gateway, id % 5 antenna_gain from range(32)",
            Map.of("radio", "none,cc2420", "max-hops", "3", "effort", "1")),
        Arguments.of(
            "select 7 k, * from csv",
            Map.of(
                "radio",
                "sx1262",
                "terrain",
                "../datasets/valley.asc",
                "survive",
                "node",
                "effort",
                "1")));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void inPowersAndHashes(String query, Map<String, String> options) {
    spark
        .read()
        .option("header", true)
        .option("inferSchema", true)
        .csv("../datasets/valley.csv")
        .createOrReplaceTempView("csv");
    Dataset<Row> table = spark.sql(query);
    Path input = folder.resolve("table");
    table.withColumnRenamed("k", "instance").write().parquet(input.toString());
    Dataset<Row> rows =
        MinPower.solve(table.orderBy(functions.rand(1)).repartition(3), List.of("k"), options)
            .cache();
    List<String> found =
        texts(
            rows.selectExpr(
                "k",
                "algorithm",
                "kappa",
                "radio",
                "content_hash",
                "lower_bound",
                "explode(assignment) a"),
            "k",
            "algorithm",
            "kappa",
            "radio",
            "content_hash",
            "lower_bound",
            "a.node",
            "a.power",
            "a.range",
            "a.dbm");
    assertThat(texts(rows, "status", "error")).containsOnly("ok null");
    assertThat(rows.schema().apply("k").dataType()).isEqualTo(table.schema().apply("k").dataType());

    // A process has one Spark at a time.
    stop();
    Path output = folder.resolve("out");
    try {
      Call.of(
              Stream.concat(
                      Stream.of("run", "--input", input, "--output", output),
                      options.entrySet().stream()
                          .map(own -> "--" + own.getKey() + "=" + own.getValue()))
                  .toArray())
          .expect(0);
    } finally {
      start();
    }
    assertThat(found)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            Duck.texts(
                output,
                "select split_part(instance, '#', 2), algorithm, kappa, radio, content_hash, lower_bound, node, power, range, dbm from {results} join {assignments} using (run_id)"));
  }
}
