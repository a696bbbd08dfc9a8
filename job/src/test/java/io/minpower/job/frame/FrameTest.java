package io.minpower.job.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.minpower.job.Manual;
import io.minpower.job.memory.Budget;
import io.minpower.spark.MinPower;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;

class FrameTest extends InSession {
  private static Dataset<Row> pair() {
    return table("k, id, x, y", "(1, 'a', 0, 0), (1, 'b', 3, 4)");
  }

  @Test
  void aBadNetworkIsAFailedRowAmongGoodOnes() {
    assertThat(
            texts(
                solve(
                    table(
                        "k, id, x, y",
                        "(1, 'a', 0, 0), (1, 'b', 3, 4), (2, 'b', 1, null), (2, 'a', 0, 0), (null, 'a', 0, 0)")),
                "k",
                "status",
                "total_power",
                "assignment is null",
                "split_part(error, ';', 1)"))
        .containsExactly(
            "1 ok 50.0 false null",
            "2 failed null true 2: the row with id 'b', x '1.0', y '': the value of 'y' is missing",
            "null ok 0.0 false null");
  }

  @Test
  void theCallStartsNoJobAndLeavesTheSessionAlone() {
    Object settings = spark.conf().getAll();
    Level level = LogManager.getRootLogger().getLevel();

    Dataset<Row> rows =
        solve(
            spark.sql(
                "select id k, double(if(id < 0, 0, raise_error('was read'))) x from range(2)"));
    assertThat(rows.columns()).startsWith("k", "run_id").endsWith("assignment");
    assertThat(texts(solve(pair()), "total_power")).containsExactly("50.0");
    assertThat(spark.conf().getAll()).isEqualTo(settings);
    assertThat(LogManager.getRootLogger().getLevel()).isEqualTo(level);
    assertThatThrownBy(rows::count).hasMessageContaining("was read");
  }

  @Test
  void keysAndIdsKeepTheirTypesAndValues() {
    Dataset<Row> table =
        table(
            "`a.b`, day, id, x",
            "('null', date '2020-01-02', 7S, 0), ('null', date '2020-01-02', 7S, 1), ('null', date '2020-01-02', null, 3), (null, date '2020-01-02', -1S, 0), ('p,q', null, 1S, 0)");
    Dataset<Row> rows = MinPower.solve(table, List.of("a.b", "DAY"), Map.of()).cache();
    assertThat(rows.selectExpr("`a.b`", "day", "assignment[0].node n").schema().simpleString())
        .isEqualTo("struct<a.b:string,day:date,n:smallint>");
    assertThat(texts(rows, "instance", "string(assignment.node)"))
        .containsExactly(
            "\"null\",2020-01-02 [null, 7, 7]", "\"p,q\",null [1]", "null,2020-01-02 [-1]");
    assertThat(
            texts(
                solve(
                    table(
                        "k, id, pos",
                        "(x'ff', ' a', named_struct('lat', 46.5, 'lon', 7)), (x'ff', 'b', named_struct('lat', 46.5, 'lon', 7))")),
                "instance",
                "string(assignment.node)",
                "reading"))
        .containsExactly("0xff [ a, b] rows id=id, lat=pos.lat, lon=pos.lon");
  }

  @Test
  void optionsTakeTheFormsOfFlagsAndOfSweeps() throws IOException {
    Path list = Files.writeString(folder.resolve("list.csv"), "instance,id,antenna_gain\n1,a,30\n");
    Dataset<Row> rows =
        solve(
            pair(),
            "--kappa",
            List.of(2, 3.5),
            "gateways",
            List.of(List.of("a"), List.of("a", "b")),
            "time_limit",
            5,
            "no-assignments",
            true,
            "radio",
            "cc2420",
            "nodes",
            list);
    assertThat(rows.columns()).doesNotContain("assignment");
    assertThat(
            texts(
                rows,
                "kappa",
                "gateways",
                "time_limit",
                "has_assignment",
                "nodes_hash is null",
                "status"))
        .containsExactly(
            "2.0 a 5.0 false false ok",
            "2.0 a,b 5.0 false false ok",
            "3.5 a 5.0 false false ok",
            "3.5 a,b 5.0 false false ok");
  }

  @Test
  void aWrongCallThrowsAtOnce() {
    Map<String, ThrowableAssert.ThrowingCallable> calls =
        Map.of(
            "unknown option 'kapa'", () -> solve(pair(), "kapa", 2),
            "kappa must be", () -> solve(pair(), "kappa", "2,x"),
            "given twice", () -> solve(pair(), "time-limit", 1, "time_limit", 2),
            "missing.csv", () -> solve(pair(), "nodes", folder.resolve("missing.csv")),
            "neither a position", () -> solve(pair().toDF("k", "id", "p", "q")),
            "not exactly one of the columns", () -> solve(pair().drop("k")),
            "withColumnRenamed",
                () ->
                    MinPower.solve(
                        pair().toDF("Instance", "id", "x", "y"), List.of("Instance"), Map.of()),
            "foreachBatch", () -> solve(spark.readStream().format("rate").load()));
    calls.forEach(
        (cause, call) ->
            assertThatThrownBy(call)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause));
  }

  @Test
  void aColumnThatOnlyItsValuesWouldChooseIsADoubt() {
    Dataset<Row> table =
        table(
            "k, id, x, y, type",
            "(1, 'a', 0, 0, 'repeater'), (1, 'b', 5, 0, 'client_mute'), (1, 'c', 9, 0, 'repeater'), (2, 'a', 0, 0, 'oak'), (2, 'b', 5, 0, 'elm')");
    assertThat(solve(table, "radio", "cc2420").orderBy("k").select("error").collectAsList())
        .extracting(row -> row.getString(0))
        .satisfiesExactly(
            error -> assertThat(error).contains("doubt [columns]", "role=type"),
            error -> assertThat(error).isNull());
    assertThat(
            texts(
                solve(table.where("k = 1"), "radio", "cc2420", "columns", "role=type"),
                "per_node",
                "status"))
        .containsExactly("true ok");
    assertThat(
            texts(
                solve(
                    table(
                        "k, id, x, y, router",
                        "(1, 'a', 0, 0, true), (1, 'b', 5, 0, false), (1, 'c', 9, 0, true)"),
                    "radio",
                    "cc2420"),
                "per_node",
                "status"))
        .containsExactly("true ok");
  }

  @Test
  void networksAreNeverJoinedOrSplitUnawares() {
    assertThat(
            texts(solve(table("k, instance, x", "(1, 'p', 0), (1, 'q', 1), (2, 'p', 0)")), "error"))
        .containsExactly(
            "1: its rows differ in 'instance', which tells networks apart; group by that column too, or drop it",
            "null");
    assertThat(
            texts(
                solve(
                    table("k, x", "('a', 0), ('A', 1), ('a', 2)")
                        .selectExpr("k collate utf8_lcase k", "x")),
                "nodes"))
        .containsExactly("3");
  }

  @Test
  void aRadioFileThatACellNamesIsReadForEachAction() throws IOException {
    Path radio = folder.resolve("own.conf");
    Dataset<Row> rows =
        solve(pair().withColumn("radio", functions.lit(radio.toString())), "radio", "cc2420");
    assertThat(texts(rows, "status")).containsExactly("failed");
    Files.writeString(radio, "like = cc2420, dbm = [10]");
    assertThat(texts(rows, "total_power")).containsExactly("20.0");
  }

  @Test
  void aLargeNetworkWaitsOnDiskAndOneBeyondItsShareOfTheHeapFails() {
    long beyond = Budget.besideSpark(0.6).most() / 300 / 2000 + 1;
    Dataset<Row> line = spark.sql("select 1 k, id, double(id) x, string(id) y from range(60000)");
    assertThat(texts(solve(line), "total_power", "size(assignment)", "assignment[59999].node"))
        .containsExactly("120000.0 60000 59999");
    assertThat(
            solve(line.where("id < " + beyond), "seed", IntStream.range(0, 2000).boxed().toList())
                .select("error")
                .distinct()
                .collectAsList())
        .singleElement()
        .asString()
        .contains("too large", "spark.executor.memory");
  }

  @Test
  void networksAreSpreadOverTasksThatAreNotMerged() {
    Dataset<Row> rows = solve(spark.sql("select id % 500 k, id x from range(1500)"));
    assertThat(spark.conf().get("spark.sql.adaptive.enabled")).isEqualTo("true");
    assertThat(Set.copyOf(texts(rows, "spark_partition_id()"))).hasSizeGreaterThan(60);
  }

  @Test
  void aCancelledJobStopsInTheMiddleOfASolve() throws Exception {
    Dataset<Row> rows =
        solve(
            spark.sql("select 1 k, rand(1) x, rand(2) y from range(3000)"),
            "algorithm",
            "improved",
            "effort",
            1_000_000);
    BooleanSupplier solving =
        () ->
            Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().startsWith("io.minpower.solver.search"));
    CompletableFuture<Long> count = CompletableFuture.supplyAsync(rows::count);
    assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          while (!solving.getAsBoolean()) {
            Thread.sleep(50);
          }
          spark.sparkContext().cancelAllJobs();
          while (spark.sparkContext().statusTracker().getExecutorInfos()[0].numRunningTasks() > 0
              || solving.getAsBoolean()) {
            Thread.sleep(50);
          }
        });
    assertThatThrownBy(count::join).hasMessageContaining("cancelled");
  }

  @Test
  void sqlGivesOneRowOfTheSameKind() throws IOException {
    MinPower.register(spark);
    assertThat(texts(spark.sql(Manual.example("dataframes.md", "sql")), "*"))
        .containsExactly("1 ok 1250.0", "2 ok 2.0");
    Dataset<Row> called =
        pair()
            .selectExpr("minpower_solve(collect_list(struct(id, x, y)), map('kappa', 3)) r")
            .select("r.*")
            .drop("solve_seconds");
    Dataset<Row> solved =
        MinPower.solve(pair().drop("k"), List.of(), Map.of("kappa", 3)).drop("solve_seconds");
    assertThat(called.collectAsList()).isEqualTo(solved.collectAsList());
    assertThat(texts(pair(), "minpower_solve(collect_list(struct(k instance, x)), map()).instance"))
        .containsExactly("1");
    Dataset<Row> nodes = pair().selectExpr("collect_list(struct(x, y)) a");
    assertThat(
            texts(
                nodes,
                "minpower_solve(slice(a, 1, 0), map()).error",
                "minpower_solve(null, map())"))
        .containsExactly("table: there are no rows null");
    Map.of(
            "a, map('kappa', '2,4')",
            "one value",
            "a, map('kappa', array(2))",
            "one value",
            "a.x, map()",
            "array of structs")
        .forEach(
            (arguments, cause) ->
                assertThatThrownBy(() -> texts(nodes, "minpower_solve(" + arguments + ")"))
                    .hasStackTraceContaining(cause));
  }
}
