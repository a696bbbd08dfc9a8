package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.minpower.job.Duck;
import io.minpower.job.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
  @TempDir Path folder;

  @Test
  void aBadInstanceIsARowAndTheOthersGoOn() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.csv"), "x,y\n1,2\n3\n");
    Path out = folder.resolve("out");
    Call call =
        Call.of(
                "run",
                "--input",
                Reference.CHECKOUT.resolve("datasets"),
                "--input",
                bad,
                "--generate",
                "uniform:size=40,count=21",
                "--algorithm",
                "mst,greedy",
                "--kappa",
                "2,4",
                "--output",
                out)
            .expect(1);
    Duck.assertWhole(out, (4 + 1 + 21) * 4 + 2);
    assertThat(Duck.texts(out, "select distinct error from {results} where status = 'failed'"))
        .singleElement()
        .asString()
        .startsWith(bad + ": line 3");
    assertThat(
            Duck.texts(
                out,
                "select distinct kappa, weights from {results} where instance like '%relays.csv'"))
        .containsExactly("null cost");
    assertThat(
            Duck.number(
                out, "select count(*) from {assignments} where node = 'r1' and range is null"))
        .isEqualTo(2);
    assertThat(
            Duck.number(
                out,
                "select max(abs(range ^ kappa / power - 1)) from {assignments} join {results} using (run_id) where power > 0"))
        .isLessThan(1e-12);
    assertThat(call.out()).contains("greedy", "power/bound");
    for (String measure :
        List.of("total_power", "ratio_to_bound", "ratio_to_mst", "solve_seconds")) {
      String where = " where family = 'uniform' and kappa = 4 and algorithm = 'greedy'";
      List<Object> expected =
          Duck.rows(
                  out,
                  "select avg(#), stddev(#), min(#), median(#), quantile_cont(#, 0.95), max(#) from {results}"
                          .replace("#", measure)
                      + where)
              .get(0);
      List<Object> found =
          Duck.rows(
                  out,
                  "select #_mean, #_stddev, #_min, #_median, #_p95, #_max from {summary}"
                          .replace("#", measure)
                      + where)
              .get(0);
      IntStream.range(0, 6)
          .forEach(
              i ->
                  assertThat((double) found.get(i))
                      .isCloseTo((double) expected.get(i), withinPercentage(1e-7)));
    }
  }

  @Test
  void runAndSolveAgreeWhateverTheThreads() {
    Path out = folder.resolve("out");
    Path datasets = Reference.CHECKOUT.resolve("datasets");
    Call.of("run", "--input", datasets, "--threads", 4, "--no-assignments", "--output", out)
        .expect(0);
    Call solve = Call.of("solve", datasets, "--threads", 1, "--json").expect(0);
    assertThat(Duck.texts(out, "select run_id from {results} order by instance"))
        .isEqualTo(solve.field("run_id"));
    assertThat(
            Duck.texts(
                out, "select total_power from {results} where threads = 4 order by instance"))
        .isEqualTo(solve.field("total_power"));
    assertThat(out.resolve("assignments")).doesNotExist();
  }

  @Test
  void theWholeTsplibCorpusRuns() throws IOException {
    Path out = folder.resolve("out");
    Call.of(
            "run",
            "--input",
            Reference.path("tsplib"),
            "--algorithm",
            "mst,greedy",
            "--kappa",
            "2,4",
            "--output",
            out)
        .expect(0);
    int matrices =
        (int)
            Duck.number(out, "select count(distinct instance) from {results} where kappa is null");
    Duck.assertWhole(out, 4 * Reference.path("tsplib").toFile().list().length - 2 * matrices);
    assertThat(
            Duck.number(
                out, "select max(ratio_to_bound) from {results} where algorithm = 'greedy'"))
        .isBetween(1.0, 1.85);
    assertThat(
            Duck.number(
                out,
                "select count(*) from {results} r join read_csv('"
                    + Reference.path("values.tsv")
                    + "') v on ends_with(instance, file) and r.kappa = v.kappa where algorithm = 'greedy' and abs(total_power / greedy_power - 1) < 1e-9"))
        .isEqualTo(Reference.rows("values.tsv").size());
  }
}
