package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersTest extends Workspace {
  private static final String LINE = "id,x\na,0\nb,1\nc,3\n";

  private String answers(String text) throws IOException {
    return "--answers=mine="
        + Files.writeString(root.resolve("answers.csv"), text.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "printf('%g', power)",
        "printf('%f', power)",
        "printf('%.5e', power)",
        "power::float"
      })
  void sixDigitsAreEnoughToTieWithTheOriginal(String written) throws IOException {
    String spec = "--generate=uniform:size=25,count=20";
    run(spec, "--kappa=1,2").expect(0);
    Path table =
        export(
            written.contains("float") ? "answers.parquet" : "answers.csv",
            "select instance, kappa, node, "
                + written
                + " as power, 7 as seconds from {results} join {assignments} using (run_id) order by random()");
    assertThat(run(spec, "--kappa=1,2", "--answers", "copy=" + table).expect(0).err())
        .contains("40 runs solved, 0 failed");
    assertThat(
            Duck.texts(
                out,
                "select max(ratio_to_best_power) < 1 + "
                    + (written.contains("float") ? "1e-6" : "1e-12")
                    + ", count(*) filter (solve_seconds = 7) from {gaps} join {results} using (run_id)"))
        .containsExactly("true 40");
    Duck.assertWhole(out, 80);
  }

  @Test
  void sixDecimalsMayRoundAPowerToNothing() throws IOException {
    Path close = write("p.csv", "x\n0\n0.0005\n");
    assertThat(
            solve(close, answers("node,power~1,0.000000~2,0.000000"))
                .expect(0)
                .field("total_power"))
        .containsExactly("5.0E-7");
    solve(close, answers("node,power~1,0~2,0")).expect(1);
  }

  @Test
  void anEditedAnswerIsCheckedAgainAndNoOther() throws IOException {
    write("p.csv", LINE);
    write("t.csv", "instance,id,x\nq,a,0\nq,b,2\n");
    String rows = "instance,node,power~q,a,4~q,b,4~p,a,1~p,c,4~p,b,%s~";
    assertThat(run("--input", folder, answers(rows.formatted(5))).expect(0).err())
        .contains("2 runs solved");
    assertThat(run("--input", folder, answers(rows.formatted(5))).expect(0).err())
        .contains("2 already stored");
    assertThat(run("--input", folder, answers(rows.formatted(6))).expect(0).err())
        .contains("1 run solved, 0 failed, 1 already stored");
    assertThat(powers()).containsExactly("p.csv 11.0", "t.csv#q 8.0");
    assertThat(run("--input", folder, answers(rows.formatted(3))).expect(1).err())
        .contains("no plan: node 'a' cannot reach node 'c'");
    assertThat(powers()).containsExactly("p.csv null", "t.csv#q 8.0");
    Duck.assertWhole(out, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "node,power~a,1~b,4|answers.csv: node 'c' has no power",
        "node,power~a,1~b,4~c,4~a,1|line 5: node 'a' is given twice",
        "node,power~a,1~b,4~c,4~d,1|line 5: node 'd' is not in the instance",
        "node,power~a,1~b,four~c,4|line 3: the power",
        "node,power~a,1~b,3.99998~c,4|no plan",
        "node,dbm~a,0~b,0~c,0|need --radio",
        "instance,node,power~other,a,1|there is no answer for it; the column instance must hold",
        "kappa,node,power~4,a,1|only under 'kappa 4'"
      })
  void aFaultyAnswerIsAFailedRowThatSaysWhy(String rows, String cause) throws IOException {
    Call call = solve(write("p.csv", LINE), "--algorithm=greedy", answers(rows)).expect(1);
    assertThat(call.field("status")).containsExactly("ok", "failed");
    assertThat(call.err()).contains(cause);
  }

  @Test
  void anAnswerWithoutAnAxisIsTriedUnderAllItsValues() throws IOException {
    Path file = write("p.csv", LINE);
    assertThat(
            solve(
                    file,
                    "--kappa=1,2,3",
                    answers("kappa;node;power~;a;1~;b;4,5~;c;4~3;a;1~3;b;8~3;c;8"))
                .expect(0)
                .field("total_power"))
        .containsExactly("9.5", "9.5", "17.0");
    assertThat(
            solve(file, "--radio=cc2420,nrf52840", answers("node,dbm~a,0~b,0~c,-10"))
                .expect(1)
                .field("total_power"))
        .containsExactly("2.1", "null");
  }

  @Test
  void aNameThatFitsTwoInstancesOrIsBuiltInIsRefused() throws IOException {
    write("one/p.csv", LINE);
    write("two/p.csv", LINE);
    String given = answers("instance,node,power~p,a,9~p,b,9~p,c,9");
    assertThat(run("--input", folder, given).expect(2).err())
        .contains("'p' fits both", "one/p.csv", "two/p.csv");
    assertThat(solve(folder, given).expect(2).err()).contains("'p' fits both");
    assertThat(
            run(
                    "--input",
                    folder.resolve("one"),
                    "--input",
                    write("t.csv", "instance,id,x\np,a,0\n"),
                    given)
                .expect(1)
                .err())
        .contains("'p' fits both", "t.csv#p");
    assertThat(run("--input", folder, given.replace("mine", "exact")).expect(2).err())
        .contains("built-in");
  }

  @Test
  void theCostsUnderARadioMakeAnAnswer() throws IOException {
    String[] problem = {
      "../datasets/campus.csv", "--radio=nrf52840", "--minimize=current", "--environment=free-space"
    };
    Path costs =
        write(
            "costs.csv",
            Call.of(Stream.concat(Stream.of("costs"), Stream.of(problem)).toArray())
                .expect(0)
                .out());
    Path own =
        export(
            "own.csv",
            "select instance, \"from\" node, max(cost) as power from '" + costs + "' group by all");
    Call call =
        solve(
                Stream.concat(
                        Stream.of(problem), Stream.of("--answers=loud=" + own, "--tolerance=0"))
                    .toArray())
            .expect(0);
    assertThat(Double.parseDouble(call.field("total_power").get(0)))
        .isCloseTo(Duck.number(out, "select sum(power) from '" + own + "'"), within(1e-9));
    assertThat(
            Call.of("costs", write("p.csv", LINE), "--nearest=1")
                .expect(0)
                .out()
                .replace(folder + "/", "")
                .lines())
        .containsExactly(
            "instance,from,to,cost",
            "p.csv,a,a,0.0",
            "p.csv,a,b,1.0",
            "p.csv,b,b,0.0",
            "p.csv,b,a,1.0",
            "p.csv,c,c,0.0",
            "p.csv,c,b,4.0");
  }
}
