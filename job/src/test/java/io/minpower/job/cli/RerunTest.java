package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import io.minpower.solver.Algorithm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a second job does to the rows of the first. */
class RerunTest extends Workspace {
  @Test
  void aDecimalMarkThatChangesTheReadingChangesTheRun() throws IOException {
    Path table = write("a.csv", "x;y\n0;0\n1,234;0\n");
    write("corpus.csv", "instance;x\np;0\np;1,234\n");
    write("plain.csv", "x;y\n0;0\n3;4\n");
    run("--input", folder, "--decimal", "comma").expect(0);
    assertThat(powers())
        .containsExactly("a.csv 3.045512", "corpus.csv#p 3.045512", "plain.csv 50.0");
    assertThat(run("--input", folder, "--decimal", "point").expect(0).err())
        .contains("2 runs solved, 0 failed, 1 already");
    assertThat(powers())
        .containsExactly("a.csv 3045512.0", "corpus.csv#p 3045512.0", "plain.csv 50.0");
    assertThat(solve(table, "--decimal", "comma").field("run_id"))
        .isEqualTo(solve(table).field("run_id"))
        .isNotEqualTo(solve(table, "--decimal", "point").field("run_id"));
  }

  @Test
  void missingOrWrongFlagsLoseNoRow() throws IOException {
    Path json = write("a.json", "[{\"p\":0,\"q\":0},{\"p\":3,\"q\":4}]");
    write("corpus.csv", "instance,p,q,x,y\nn,0,0,a,b\nn,0,1,c,d\n");
    run("--input", folder, "--columns", "x=p,y=q").expect(0);
    run("--input", folder).expect(1);
    assertThat(powers())
        .containsExactly("a.json 50.0", "a.json null", "corpus.csv#n 2.0", "corpus.csv#n null");

    Files.writeString(json, "[{\"title\":\"no network any more\"}]");
    run("--input", folder).expect(1);
    assertThat(powers()).containsExactly("corpus.csv#n 2.0", "corpus.csv#n null");
  }

  @Test
  void aProvenOptimumIsNotTradedForLess() {
    Object[] exact = {"--generate", "uniform:size=150", "--algorithm", "exact"};
    run(Stream.concat(Stream.of(exact), Stream.of("--no-assignments")).toArray()).expect(0);
    List<String> proven = Duck.texts(out, "from {results} where optimal");

    Call hurried = run(Stream.concat(Stream.of(exact), Stream.of("--time-limit", 1e-4)).toArray());
    assertThat(Duck.texts(out, "from {results}")).hasSize(1).isEqualTo(proven);
    assertThat(hurried.expect(0).err()).contains("1 stored run was better");

    run(exact).expect(0);
    Duck.assertWhole(out, 1);
    assertThat(Duck.texts(out, "select optimal, has_assignment from {results}"))
        .containsExactly("true true");
  }

  @Test
  void aRaisedAlgorithmVersionSolvesAgain() throws IOException {
    Object[] call = {"--generate", "line:n=3", "--algorithm", "mst,greedy"};
    run(call).expect(0);
    Path stored = out.resolve("results").toFile().listFiles()[0].toPath();
    Path older =
        export(
            "older.parquet",
            "select * replace (algorithm_version - (algorithm = 'greedy')::int as algorithm_version) from {results}");
    Files.move(older, stored, StandardCopyOption.REPLACE_EXISTING);
    assertThat(run(call).expect(0).err()).contains("1 run solved, 0 failed, 1 already stored");
    Duck.assertWhole(out, 2);
    assertThat(
            Duck.number(out, "select algorithm_version from {results} where algorithm = 'greedy'"))
        .isEqualTo(Algorithm.GREEDY.version());
  }

  @Test
  void aCorpusRewrittenAsOneInstanceLosesItsRowsAndBack() throws IOException {
    Path table = write("t.csv", "instance,x\na,0\na,1\nb,0\nb,2\n");
    write("t.csv#b.csv", "x\n0\n4\n");
    run("--input", folder).expect(0);
    write("t.csv", "x\n0\n3\n");
    run("--input", table).expect(0);
    assertThat(powers()).containsExactly("t.csv 18.0", "t.csv#b.csv 32.0");
    write("t.csv", "instance,x\na,0\na,1\n");
    run("--input", table).expect(0);
    assertThat(powers()).containsExactly("t.csv#a 2.0", "t.csv#b.csv 32.0");
    Duck.assertWhole(out, 2);
  }
}
