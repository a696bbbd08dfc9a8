package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.minpower.job.Duck;
import io.minpower.job.input.text.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResumeTest extends Workspace {
  @Test
  void onlyWhatIsMissingFailedOrChangedIsSolved() throws IOException {
    write("a.csv", "x\n0\n1\n");
    write("b.csv", "x\n0\n2\n");
    write("c.txt", "1 0 0\n2 0 3\n");
    assertThat(run("--input", folder).expect(1).err()).contains("2 runs solved, 1 failed");
    List<String> untouched =
        Duck.texts(out, "select * from {results} where instance like '%a.csv'");
    // Spilling sends more of Spark's own classes through Kryo.
    assertThat(
            run(
                    "--input",
                    folder,
                    "--kappa",
                    "2,4",
                    "--conf",
                    "spark.shuffle.spill.numElementsForceSpillThreshold=1",
                    "--conf",
                    "spark.shuffle.spill.initialMemoryThreshold=1")
                .expect(1)
                .err())
        .contains("2 runs solved, 2 failed, 2 already stored");
    Duck.assertWhole(out, 6);
    write("b.csv", "x\n0\n5\n");
    assertThat(run("--input", folder + "/?.csv", "--generate", "line:n=3").expect(0).err())
        .contains("2 runs solved, 0 failed, 1 already stored");
    assertThat(run("--input", folder.resolve("c.txt"), "--columns", "id,x,y").expect(0).err())
        .contains("1 run solved");
    Duck.assertWhole(out, 5);
    assertThat(
            Duck.texts(
                out,
                "select parse_filename(instance), kappa, total_power from {results} where family != 'line' order by all"))
        .containsExactly("a.csv 2.0 2.0", "a.csv 4.0 2.0", "b.csv 2.0 50.0", "c.txt 2.0 18.0");
    assertThat(
            Duck.texts(out, "select * from {results} where instance like '%a.csv' and kappa = 2"))
        .isEqualTo(untouched);
    assertThat(out.resolve("results").toFile().list()).hasSize(1);
  }

  @Test
  void aRunIsRepeatedForItsAssignmentOrForMoreTime() {
    run("--generate", "uniform:size=50", "--no-assignments").expect(0);
    assertThat(run("--generate", "uniform:size=50", "--time-limit", 500).expect(0).err())
        .contains("1 run solved");
    Object[] endless = {
      "--generate",
      "uniform:size=500",
      "--algorithm",
      "improved",
      "--connectivity",
      "symmetric",
      "--effort",
      1_000_000,
      "--time-limit",
      0.5
    };
    run(endless).expect(0);
    assertThat(run(endless).expect(0).err()).contains("0 runs solved");
    // Far longer, so that it gets further on a busy machine too, and replaces the stored run.
    endless[endless.length - 1] = 3;
    assertThat(run(endless).expect(0).err()).contains("1 run solved");
    Duck.assertWhole(out, 2);
    assertThat(Duck.texts(out, "select status, time_limit from {results} order by algorithm"))
        .containsExactly("ok 500.0", "time_limit 3.0");
  }

  @Test
  void aFileIsReadOnceAndAPassingErrorIsRetried() throws IOException {
    String file = "flaky://" + write("a.csv", "x\n0\n1\n");
    FlakyFileSystem.OPENS.set(0);
    // More failures than one attempt of a task puts up with.
    FlakyFileSystem.FAILURES_LEFT.set(4);
    run(
            "--input",
            file,
            "--conf",
            FlakyFileSystem.SETTING,
            "--kappa",
            "2,3,4",
            "--algorithm",
            "mst,greedy")
        .expect(0);
    assertThat(FlakyFileSystem.OPENS).hasValue(4 + 1);
    Duck.assertWhole(out, 6);
  }

  @Test
  void anInstanceTooLargeIsRefusedWithWhatItNeeds() {
    long nodes = Runtime.getRuntime().maxMemory() / 500;
    assumeTrue(nodes <= Limits.NODES);
    run("--generate", "uniform:size=10," + nodes).expect(1);
    assertThat(Duck.texts(out, "select error from {results} where status = 'failed'"))
        .singleElement()
        .asString()
        .contains("needs a heap of about");
  }

  @Test
  void corpusTablesGiveTheResultsOfTheirInstances() {
    String spec = "uniform,line:size=4,4000,count=3";
    Call.of("generate", spec, "--table", "csv", "--output", folder).expect(0);
    Call.of("generate", spec, "--table", "parquet", "--output", folder).expect(0);
    run("--input", folder, "--generate", spec).expect(0);
    Duck.assertWhole(out, 3 * 8);
    assertThat(
            Duck.texts(
                out,
                "select count(*), count(distinct total_power) from {results} group by string_split(instance, '#')[-1]"))
        .hasSize(8)
        .containsOnly("3 1");
    assertThat(
            Call.of("solve", folder.resolve("corpus.parquet"), "--json").expect(0).field("run_id"))
        .containsExactlyInAnyOrderElementsOf(
            Duck.texts(out, "select run_id from {results} where instance like '%parquet#%'"));
  }

  @Test
  void anEditedCorpusKeepsTheInstancesThatDidNotChange() throws IOException {
    Path table =
        write("links.csv", "instance,u,v,cost\na,1,2,3\nb,1,2,4\nc,1,2,5\na,2,3,3\nd,1,2,-1\n");
    assertThat(run("--input", table).expect(1).err()).contains("links.csv#d: line 6: negative");
    write("links.csv", "instance,u,v,cost\nb,1,2,6\nd\n");
    assertThat(run("--input", table).expect(1).err()).contains("links.csv: line 3");
    write("links.csv", "instance,u,v,cost\nb,1,2,6\na,1,2,3\na,2,3,3\n");
    assertThat(run("--input", table).expect(0).err())
        .contains("1 run solved, 0 failed, 1 already stored");
    Duck.assertWhole(out, 2);
    assertThat(Duck.texts(out, "select family, total_power from {results} order by instance"))
        .containsExactly("links 9.0", "links 12.0");
  }

  @Test
  void aParquetFileOfOneInstanceSurvivesARerun() {
    Path file = folder.resolve("one.parquet");
    Duck.rows(out, "copy (select range x from range(3)) to '" + file + "'");
    run("--input", file).expect(0);
    assertThat(run("--input", file).expect(0).err()).contains("1 already stored");
    Duck.assertWhole(out, 1);
  }

  @Test
  void anotherToolsPartsAreOneTable() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("sites"));
    for (int part = 0; part < 2; part++) {
      Duck.rows(
          out,
          "copy (select 7::int instance_id, "
              + part
              + "::smallint id, (1.5 * "
              + part
              + ")::decimal(20, 2) x, (2 * "
              + part
              + ")::float y) to '"
              + parts.resolve("part-" + part + ".parquet")
              + "'");
    }
    Files.write(
        folder.resolve("cut.parquet"),
        Arrays.copyOf(Files.readAllBytes(parts.resolve("part-0.parquet")), 100));
    assertThat(run("--input", folder).expect(1).err())
        .contains("cut.parquet: the Parquet file is truncated");
    assertThat(Duck.texts(out, "select instance, total_power from {results} where status = 'ok'"))
        .containsExactly(parts + "#7 12.5");
  }
}
