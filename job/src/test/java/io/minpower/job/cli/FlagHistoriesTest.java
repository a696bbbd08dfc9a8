package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.job.input.format.PackedTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What jobs with other reader flags or radios do to each other's rows. */
class FlagHistoriesTest extends Workspace {
  private List<String> rows() {
    return Duck.texts(
        out,
        "select parse_filename(instance), coalesce(weights, '-'), status from {results} order by all");
  }

  @Test
  void namingAnEmptySheetLosesNoRow() throws IOException {
    Files.write(folder.resolve("a.xlsx"), PackedTest.workbook("sites:x|y~0|0~3|4", "spare:"));
    Files.write(
        folder.resolve("b.xlsx"), PackedTest.workbook("sites:instance|x~p|0~p|2", "spare:"));
    run("--input", folder).expect(0);
    assertThat(run("--input", folder, "--records", "spare").expect(1).err())
        .contains("2 failed")
        .doesNotContain("deleted");
    assertThat(powers()).contains("a.xlsx 50.0", "b.xlsx#p 8.0");
  }

  @Test
  void theTerminalSaysWhenRowsAreDeleted() throws IOException {
    write("a.csv", "x\n0\n1\n");
    write("t.csv", "instance,x\np,0\np,1\nq,0\nq,2\n");
    run("--input", folder, "--kappa", "2,3", "--no-assignments").expect(0);
    assertThat(run("--input", folder).expect(0).err())
        .contains("3 runs solved")
        .doesNotContain("deleted");
    write("a.csv", "x\n");
    write("t.csv", "x\n0\n5\n");
    assertThat(run("--input", folder).expect(1).err())
        .contains("6 stored rows were deleted", "a.csv");
    assertThat(powers()).containsExactly("a.csv null", "t.csv 50.0");
  }

  @Test
  void eachRadioOfASweepGetsItsOwnReading() throws IOException {
    Path file = write("a.csv", "u,v,cost,loss\na,b,2,70\nb,c,3,80\n");
    write("t.csv", "instance,u,v,cost,loss\np,a,b,2,70\np,b,c,3,80\n");
    assertThat(solve(folder, "--radio", "none,cc2420").expect(0).field("weights"))
        .containsExactlyInAnyOrder("cost", "loss", "cost", "loss");
    run("--input", folder, "--radio", "none,cc2420").expect(0);
    List<String> both =
        List.of("a.csv cost ok", "a.csv loss ok", "t.csv#p cost ok", "t.csv#p loss ok");
    assertThat(rows()).isEqualTo(both);
    assertThat(Duck.texts(out, "select run_id from {results}"))
        .contains(solve(file).field("run_id").get(0));
    for (String radios : List.of("none", "cc2420", "cc2420,none")) {
      assertThat(run("--input", folder, "--radio", radios).expect(0).err())
          .contains("0 runs solved");
      assertThat(rows()).isEqualTo(both);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u,v,w~a,b,20|--radio cc2420|--weights distance",
        "u,v,loss~a,b,70|--seed 1|--radio cc2420",
        "u,v,w~a,b,1~c,d,1|--seed 1|--per-island"
      })
  void aFailureGoesOnceItsAdviceHasWorked(String table, String flags, String advice)
      throws IOException {
    String call = "--input " + write("a.csv", table.replace('~', '\n')) + " " + flags;
    assertThat(run((Object[]) call.split(" ")).expect(1).err()).contains(advice);
    assertThat(run((Object[]) (call + " " + advice).split(" ")).expect(0).err())
        .contains("1 stored row was deleted");
    assertThat(Duck.texts(out, "select status from {results}")).containsExactly("ok");
    assertThat(Jsoup.parse(out.resolve("report.html")).text()).doesNotContain(advice);
  }

  @Test
  void aSettingThatHasNoPlanStaysAResult() throws IOException {
    Path file = write("a.csv", "u,v,loss\na,b,80\n");
    run("--input", file, "--radio", "cc2420", "--margin", 30).expect(1);
    run("--input", file, "--radio", "cc2420").expect(0);
    assertThat(rows()).containsExactly("a.csv loss failed", "a.csv loss ok");
  }
}
