package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Reference;
import io.minpower.job.generate.Recipe;
import io.minpower.job.generate.Series;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final Path CAMPUS = Reference.CHECKOUT.resolve("datasets/campus.csv");

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void jsonIsOneRowALineFailuresIncluded() throws IOException {
    Call call =
        Call.of(
                "solve",
                write("good.csv", "x,y\n0,0\n3,4\n"),
                write("bad.csv", "x,y\n0,0\n3,?\n"),
                write("graph.csv", "u,v,w\na,b,7\n"),
                "--kappa",
                "2,4",
                "--json")
            .expect(1);
    assertThat(call.out().lines())
        .hasSize(5)
        .allMatch(line -> line.startsWith("{") && line.endsWith("}"));
    assertThat(call.field("total_power")).containsExactly("50.0", "1250.0", "null", "null", "14.0");
    assertThat(call.field("kappa")).containsExactly("2.0", "4.0", "2.0", "4.0", "null");
    assertThat(call.err())
        .contains("bad.csv: line 3: the value of 'y' '?' is not a number", "read as csv x=x, y=y");
  }

  @Test
  void aDisconnectedGraphIsNamedByItsUsersIds() throws IOException {
    assertThat(Call.of("solve", write("g.csv", "u,v,w\na,b,1\nc,c,0\n")).expect(1).err())
        .contains("2 components", "'a', 'c'");
  }

  @Test
  void verifyAcceptsWhatSolveWroteAndNothingWeaker() throws IOException {
    Path instance = write("ids.csv", "id,x\n=1+1,0\n'=2,1\n\"a,\"\"b\"\"\",3\n-5,6\n# @c,10\n");
    Path powers = folder.resolve("powers.csv");
    Call.of("solve", instance, "--algorithm", "mst", "--assignment", powers).expect(0);
    assertThat(Files.readAllLines(powers))
        .containsExactly(
            "node,power,range",
            "'=1+1,1.0,1.0",
            "''=2,4.0,2.0",
            "\"a,\"\"b\"\"\",9.0,3.0",
            "-5,16.0,4.0",
            "\"# @c\",16.0,4.0");
    assertThat(Call.of("verify", instance, powers).expect(0).out()).contains("total power 46");
    Call.of("verify", instance, powers, "--kappa", 3).expect(1);
    Path weak = write("weak.csv", Files.readString(powers).replace("9.0", "8.999999"));
    assertThat(Call.of("verify", instance, weak).expect(1).out())
        .contains("'=1+1' cannot reach node '-5'");
    Call.of("verify", instance, weak, "--tolerance", 1e-6).expect(0);
    assertThat(
            Call.of("verify", instance, write("short.csv", "node,power\n-5,1\n")).expect(1).err())
        .contains("'=1+1' has no power");
    assertThat(Call.of("verify", instance, write("odd.csv", "node,power\nz,1\n")).expect(1).err())
        .contains("line 2", "not in the instance");
  }

  @Test
  void generatedFilesHoldTheVeryPointsOfTheGenerator() {
    Call.of("generate", "uniform3d:size=50,count=2", "--output", folder).expect(0);
    Series series = Recipe.series(List.of(Recipe.parse("uniform3d:size=50")), List.of(1L)).get(0);
    assertThat(Call.of("solve", folder, "--json").expect(0).field("total_power"))
        .containsExactlyElementsOf(
            IntStream.range(0, 2)
                .mapToObj(
                    index ->
                        ""
                            + Solver.solve(series.generate(index).instance(), Options.defaults())
                                .totalPower())
                .toList());
    assertThat(Call.of("generate", "uniform3d:size=50", "--output", folder).expect(2).err())
        .contains("not overwritten");
  }

  @Test
  void aWrongCallStartsNothing() throws IOException {
    Path output = folder.resolve("out");
    Call.of().expect(2);
    Call.of("solve", CAMPUS, "--kappa", "0.5").expect(2);
    Call.of("solve", CAMPUS, "--algorithm", "best").expect(2);
    Call.of("solve", CAMPUS, "--columns", "id,lat").expect(2);
    Call.of("solve", CAMPUS, "--kappa", "2,4", "--assignment", output).expect(2);
    Call.of("solve", CAMPUS, "--assignment", write("notes.csv", "precious")).expect(2);
    Call.of("run", "--output", output).expect(2);
    assertThat(Call.of("run", "--input", folder + "/*.tsp", "--output", output).expect(2).err())
        .contains("no instance matches");
    assertThat(
            Call.of("run", "--sweep", write("s.conf", "kapa = 2"), "--output", output)
                .expect(2)
                .err())
        .contains("s.conf: line 1", "'kapa'");
    assertThat(Call.of("run", "--input", CAMPUS, "--output", folder).expect(2).err())
        .contains("already holds");
    assertThat(output).doesNotExist();
    assertThat(folder.resolve("notes.csv")).hasContent("precious");
  }
}
