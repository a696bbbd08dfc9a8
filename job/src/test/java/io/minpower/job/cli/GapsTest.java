package io.minpower.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** {@link Duck#assertWhole} compares the table gaps with a query of its own. */
class GapsTest extends Workspace {
  @Test
  void theTerminalTheSummaryAndTheReportShowTheWheelsTrueGap() throws IOException {
    run("--generate=wheel:n=8,40", "--algorithm=mst,greedy").expect(0);
    assertThat(Duck.texts(out, "select distinct proven from {gaps}")).containsExactly("false");
    Call sharpened = run("--generate=wheel:n=8,40", "--algorithm=exact").expect(0);
    Duck.assertWhole(out, 6);
    assertThat(
            Duck.texts(
                out,
                "select nodes, algorithm, round(total_power, 3), round(best_bound, 3), proven from {results} join {gaps} using (run_id) order by 1, 3"))
        .containsExactly(
            "45 exact 9.0 9.0 true",
            "45 greedy 14.0 9.0 true",
            "45 mst 16.0 9.0 true",
            "221 exact 41.0 41.0 true",
            "221 greedy 70.0 41.0 true",
            "221 mst 80.0 41.0 true");
    // The mean of 14/9 and 70/41.
    assertThat(sharpened.out()).containsPattern("greedy .* 1.6314 +1.6314 ");
    assertThat(
            Duck.texts(
                out,
                "select round(avg(ratio_to_best_bound_mean), 4), sum(proven) from '"
                    + out
                    + "/summary.csv' where algorithm = 'greedy'"))
        .containsExactly("1.6314 2");
    Document page = Jsoup.parse(out.resolve("report.html").toFile());
    String address = page.selectFirst("a[download=overall.csv]").attr("href");
    assertThat(
            new String(
                Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1)), UTF_8))
        .contains(
            "Algorithm,Saving over the tree,Gap to the best bound,Failed\n",
            "greedy,12.50%,63.14%,0\n");
    assertThat(page.selectFirst("#ratios-wheel").attr("data-lines"))
        .containsPattern("\\[\\[8.0,1.555\\d*],\\[40.0,1.707\\d*]]");
  }

  @Test
  void aWheelInAFileOrATableIsTheSameInstanceAndIsNotDoubted() {
    Call.of("generate", "wheel:n=8,eps=0.001", "--output", folder).expect(0);
    Call.of("generate", "wheel:n=8,eps=0.001", "--table=parquet", "--output", folder).expect(0);
    run("--input", folder, "--generate=wheel:n=8,eps=0.001").expect(0);
    assertThat(
            Duck.texts(
                out,
                "select count(*), count(distinct (node, power)), count(warnings) from {results} join {assignments} using (run_id)"))
        .containsExactly("135 45 0");
    assertThat(run("--generate=wheel:n=6").expect(2).err()).contains("multiple of 4");
    assertThat(
            Call.of("generate", "wheel,line:n=4", "--table=csv", "--output", folder)
                .expect(2)
                .err())
        .contains("both points and graphs");
  }

  @Test
  void copiesAreOneProblemAndAnEditedFileIsAnother() throws IOException {
    String points = "x\n0\n1\n1.01\n2.01\n2.02\n3.02\n";
    run("--input", write("a.csv", points), "--algorithm=exact", "--kappa=2,4").expect(0);
    run("--input", write("b.csv", points), "--algorithm=mst").expect(0);
    String query =
        "select ratio_to_best_power > 1.2, proven from {results} join {gaps} using (run_id) where algorithm = 'mst'";
    assertThat(Duck.texts(out, query)).containsExactly("true true");
    run("--input", write("a.csv", points + "9\n"), "--algorithm=exact").expect(0);
    assertThat(Duck.texts(out, query)).containsExactly("false false");
    Duck.assertWhole(out, 2);
  }

  @Test
  void theRunsOfAProblemMayLieInManyFiles() throws IOException {
    for (String algorithm : List.of("mst", "greedy", "exact")) {
      out = root.resolve(algorithm);
      run("--generate=uniform:size=12,count=30", "--algorithm", algorithm).expect(0);
    }
    for (String other : List.of("mst", "greedy")) {
      FileUtils.copyDirectory(
          root.resolve(other + "/results").toFile(), out.resolve("results").toFile());
    }
    String before = Files.readString(out.resolve("summary.csv"));
    Call.of("report", out).expect(0);
    assertThat(Files.readString(out.resolve("summary.csv"))).isNotEqualTo(before);
    assertThat(
            Duck.rows(
                out,
                "select round(ratio_to_best_bound_mean, 9) from '"
                    + out
                    + "/summary.csv' order by algorithm"))
        .hasSize(3)
        .isEqualTo(
            Duck.rows(
                out,
                "select round(avg(total_power / best), 9) from (select *, max(lower_bound) over (partition by instance) best from {results}) group by algorithm order by algorithm"));
  }
}
