package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.spark.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/**
 * Outputs that the releases of formats 1 to 3 made of the inputs beside them. Their instances are
 * named under a mount point, so that the names are the same in every checkout.
 */
class UpgradeTest extends Workspace {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1").toAbsolutePath();
  private static final String MOUNT =
      "spark.hadoop.fs.viewfs.mounttable.fixture.link./in=" + FIXTURE.resolve("in").toUri();

  private void copyOutput(String name) throws IOException {
    copy(FIXTURE.resolve("out").resolve(name));
  }

  private void copy(Path source) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, out.resolve(source.relativize(file).toString()));
      }
    }
  }

  private Call resume(String input, Object... flags) {
    return run(
        Stream.concat(
                Stream.of("--conf", MOUNT, "--input", "viewfs://fixture/in/" + input),
                Stream.of(flags))
            .toArray());
  }

  private Call resumeSound(String kappas) {
    return resume(
        "sound",
        "--generate",
        "uniform:size=12",
        "--algorithm",
        "mst,greedy,exact",
        "--kappa",
        kappas);
  }

  @Test
  void itIsReportedOnAndLeftAsItIs() throws IOException {
    copyOutput("sound");
    List<String> before = Duck.texts(out, "from {results}");
    Call.of("report", out).expect(0);
    assertThat(Jsoup.parse(out.resolve("report.html").toFile()).text())
        .contains("39 runs", "the 13 cases");
    assertThat(Files.readAllLines(out.resolve("summary.csv")))
        .hasSize(1 + (int) Duck.number(out, "select count(*) from {summary}"));
    assertThat(Duck.texts(out, "from {results}")).isEqualTo(before);
    assertThat(out.resolve("_minpower").toFile().list()).containsExactly("format-1");
  }

  @Test
  void itIsResumedWithNothingSolvedAgainAndThenWidened() throws IOException {
    copyOutput("sound");
    String columns =
        String.join(", ", Duck.texts(out, "select column_name from (describe from {results})"));
    // An instance of a corpus table gets the hash of its sorted rows.
    String oldRows =
        "select "
            + columns.replace(
                "content_hash",
                "if(instance like '%#%' or reading like 'parquet%', '', content_hash)")
            + " from {results} where format_version = 1 order by run_id";
    List<String> before = Duck.texts(out, oldRows);

    assertThat(resumeSound("2").expect(0).err())
        .contains("0 runs solved, 0 failed, 39 already stored");
    assertThat(resumeSound("2,4").expect(0).err())
        .contains("36 runs solved, 0 failed, 39 already stored");
    assertThat(Duck.texts(out, oldRows)).hasSize(39).isEqualTo(before);
    Duck.assertWhole(out, 75);
    assertThat(out.resolve("_minpower").toFile().list())
        .contains("format-4")
        .doesNotContain("format-1");
    assertThat(
            Duck.texts(
                out, "select count(distinct coalesce(input, '')) from {results} group by instance"))
        .containsOnly("1");
    assertSparkReads(75);
  }

  @Test
  void formatTwoOpensWholeAndNothingIsSolvedAgain() throws IOException {
    copy(FIXTURE.resolveSibling("format-2"));
    String columns =
        String.join(", ", Duck.texts(out, "select column_name from (describe from {results})"));
    String rows = "select " + columns + " from {results} order by run_id";
    List<String> before = Duck.texts(out, rows);
    Call.of("report", out).expect(0);
    assertThat(Jsoup.parse(out.resolve("report.html").toFile()).text())
        .contains(before.size() + " runs");

    Call again =
        resume(
            "sound/points.csv",
            "--input",
            "viewfs://fixture/in/sound/corpus.csv",
            "--generate",
            "uniform:size=12",
            "--radio",
            "none,sx1262",
            "--environment=free-space",
            "--algorithm",
            "greedy,exact");
    assertThat(again.expect(0).err())
        .contains("to format 4", "0 runs solved, 0 failed, " + before.size() + " already stored");
    assertThat(Duck.texts(out, rows)).isEqualTo(before);
    assertThat(Duck.texts(out, "select distinct per_node, gateways, weak_points from {results}"))
        .containsExactly("false null null");
    Duck.assertWhole(out, before.size());
    assertSparkReads(before.size());
    // Today's program gives the same runs the same ids.
    Path stored = out;
    out = root.resolve("fresh");
    resume("sound/points.csv", "--radio", "none,sx1262", "--environment=free-space").expect(0);
    assertThat(Duck.texts(stored, "select run_id from {results}"))
        .containsAll(Duck.texts(out, "select run_id from {results}"));
  }

  @Test
  void ofFormatThreeOnlyTheRowsWithMeshtasticsLevelsAreSolvedAgain() throws IOException {
    copy(FIXTURE.resolveSibling("format-3/mesh"));
    String ids = "select run_id from {results} where (radio like 'meshtastic%') = ";
    List<String> wrong = Duck.texts(out, ids + true);
    List<String> right = Duck.texts(out, ids + false);
    Object[] flags = {
      "--radio=sx1262,meshtastic-long-fast,meshcore",
      "--kappa=2",
      "--survive=none,node",
      "--algorithm=improved"
    };
    assertThat(resume("sound/points.csv", flags).expect(0).err())
        .contains("2 runs solved, 0 failed, 4 already stored");
    assertThat(Duck.texts(out, ids + true)).hasSize(2).doesNotContainAnyElementsOf(wrong);
    assertThat(
            Duck.number(
                out,
                "select min(dbm) from {assignments} join {results} using (run_id) where radio like 'meshtastic%'"))
        .isEqualTo(1);
    Duck.assertWhole(out, 6);
    assertSparkReads(6);
    assertThat(resume("sound/points.csv", flags).expect(0).err()).contains("6 already stored");
    out = root.resolve("fresh");
    resume("sound/points.csv", flags).expect(0);
    assertThat(Duck.texts(out, ids + false)).containsExactlyInAnyOrderElementsOf(right);
  }

  private Call resumeDefaults(String input, Object... flags) {
    String mount =
        "spark.hadoop.fs.viewfs.mounttable.fixture.link./in="
            + FIXTURE.resolveSibling("format-3/in").toUri();
    return run(
        Stream.concat(
                Stream.of(
                    "--conf",
                    mount,
                    "--input",
                    "viewfs://fixture/in/nets" + input,
                    "--conf=spark.hadoop.fs.viewfs.impl.disable.cache=true",
                    "--radio=sx1262"),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void theStepsOfTheUpgradeGiveTheOldRowsAndTheNewDefaultsLoseNone() throws IOException {
    copy(FIXTURE.resolveSibling("format-3/defaults"));
    String old =
        "select run_id, total_power from {results} where format_version = 3 and instance not like '%km.csv' order by 1";
    List<String> before = Duck.texts(out, old);
    assertThat(before).hasSize(7);
    Object[] steps = {
      "--measured-at=14", "--environment=free-space", "--accept=all", "--no-per-node", "--min-pdr=0"
    };
    assertThat(resumeDefaults("", steps).expect(0).err())
        .contains("1 run solved, 0 failed, 6 already stored");
    // 9 km of free space need -3 dBm, where 9 m had the lowest level.
    assertThat(
            Duck.texts(
                out, "select round(total_power, 3) from {results} where instance like '%km.csv'"))
        .containsExactly("1.002");
    String terrain = "--terrain=viewfs://fixture/in/void.asc";
    assertThat(
            resumeDefaults("/plain.csv", terrain, "--environment=free-space", "--accept=no-ground")
                .expect(0)
                .err())
        .contains("0 runs solved, 0 failed, 1 already stored");

    for (int round = 0; round < 2; round++) {
      assertThat(resumeDefaults("", "--measured-at=14", "--environment=free-space").expect(1).err())
          .contains(
              "doubt [degrees]",
              round == 0
                  ? "3 runs solved, 1 failed, 3 already stored"
                  : "0 runs solved, 1 failed, 6 already stored")
          .doesNotContain("deleted");
      assertThat(resumeDefaults("/plain.csv", terrain, "--environment=free-space").expect(1).err())
          .contains("Ground is missing", "0 runs solved, 1 failed");
      Duck.assertWhole(out, 13);
    }
    assertThat(resumeDefaults("", steps).expect(0).err())
        .contains("0 runs solved, 0 failed, 7 already stored");
    assertThat(Duck.texts(out, old)).isEqualTo(before);
    assertSparkReads(12);

    Path stored = out;
    out = root.resolve("fresh");
    resumeDefaults("", steps).expect(0);
    resumeDefaults("/plain.csv", terrain, "--environment=free-space", "--accept=no-ground")
        .expect(0);
    assertThat(Duck.texts(stored, "select run_id from {results}"))
        .containsAll(Duck.texts(out, "select run_id from {results} where instance = input"));
  }

  @Test
  void theRowsOfItsTablesAreKeptAndThenOutlastAShuffleAndAMove() throws IOException {
    copy(FIXTURE.resolveSibling("format-3/tables"));
    String kept =
        "select run_id, total_power, solve_seconds, format_version from {results} where instance not like '%#u' order by 1";
    List<String> before = Duck.texts(out, kept);
    for (String name : List.of("named.csv", "unnamed.csv", "links.csv")) {
      write(
          "tables/" + name,
          Files.readString(FIXTURE.resolveSibling("format-3/in/tables").resolve(name)));
    }
    Function<String, String> resume =
        input ->
            run(
                    "--conf=spark.hadoop.fs.viewfs.mounttable.fixture.link./in=" + folder.toUri(),
                    "--conf=spark.hadoop.fs.viewfs.impl.disable.cache=true",
                    "--input=viewfs://fixture/in/" + input,
                    "--algorithm=greedy,exact")
                .expect(0)
                .err();
    Files.move(folder.resolve("tables"), folder.resolve("moved"));
    assertThat(resume.apply("moved")).contains("0 runs solved, 0 failed, 10 already stored");
    for (String name : List.of("named.csv", "unnamed.csv", "links.csv")) {
      List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("moved/" + name)));
      Collections.reverse(lines.subList(1, lines.size()));
      Files.write(folder.resolve("moved/" + name), lines);
    }
    // The nodes without ids were known by their places, and those have changed.
    assertThat(resume.apply("moved")).contains("2 runs solved, 0 failed, 8 already stored");
    assertThat(Duck.texts(out, kept)).hasSize(8).isEqualTo(before);
    Duck.assertWhole(out, 10);
  }

  /** Spark takes a table's columns from one of its files, whichever it meets first. */
  private void assertSparkReads(long runs) throws IOException {
    try (SparkSession spark =
        SparkSession.builder()
            .config(Session.configure(Map.of(), false))
            .config("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
            .getOrCreate()) {
      for (String table : List.of("results", "summary", "assignments")) {
        assertThat(spark.read().parquet(out.resolve(table).toString()).columns())
            .containsExactlyElementsOf(
                Duck.texts(out, "select column_name from (describe from {" + table + "})"));
      }
      assertThat(
              spark
                  .read()
                  .parquet(out.resolve("results").toString())
                  .where("input is not null or reading = 'generated'")
                  .count())
          .isEqualTo(runs);
    }
  }

  @Test
  void whatItMisreadIsCorrected() throws IOException {
    copyOutput("misread");
    resume("misread", "--weights", "distance", "--kappa", "2,8").expect(1);
    assertThat(Duck.texts(out, "select count(*) from {results} where format_version = 1"))
        .containsExactly("0");
    assertThat(
            Duck.texts(
                out,
                "select regexp_replace(instance, '.*/misread/', ''), total_power from {results} where kappa = 2 or status = 'failed' order by all"))
        .containsExactly(
            "batches#p 23.0",
            "macs.parquet 9.0",
            "number.json 3.045512",
            "thousands.csv 3.045512",
            "tiny.csv 2.0E-120",
            "tiny.csv null",
            "years/data_2023.parquet#p 2.0",
            "years/data_2024.parquet#p 8.0");
  }

  @Test
  void aRowMadeWithADecimalFlagServesThatFlag() throws IOException {
    copyOutput("misread");
    assertThat(resume("misread/thousands.csv", "--decimal", "point").expect(0).err())
        .contains("0 runs solved, 0 failed, 1 already stored");
    Duck.assertWhole(out, 7);
  }
}
