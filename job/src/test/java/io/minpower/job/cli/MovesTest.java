package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An instance that has moved keeps its rows, and their ids. */
class MovesTest extends Workspace {
  private static final String KEPT =
      "select run_id, total_power, solve_seconds from {results} order by 1";

  @BeforeEach
  void writeACorpus() throws IOException {
    write("old/a.csv", "x,y\n0,0\n3,4\n");
    write("old/twin.csv", "x,y\n0,0\n3,4\n");
    write("old/t.csv", "instance,x,y\np,0,0\nq,0,0\np,1,0\nq,2,0\n");
    write("old/parts/part-0.csv", "instance,x,y\nr,0,0\n");
    write("old/parts/part-1.csv", "instance,x,y\nr,0,3\n");
    run("--input", folder, "--kappa=2,4").expect(0);
  }

  private List<String> places() {
    return Duck.texts(
        out,
        "select distinct regexp_replace(concat_ws(' ', instance, family, input, moved_from), '[^ ]*/in/', '', 'g') from {results} order by 1");
  }

  @Test
  void aMovedCorpusIsNotSolvedAgain() throws IOException {
    List<String> before = Duck.texts(out, KEPT);
    Files.move(folder.resolve("old"), folder.resolve("new"));
    assertThat(run("--input", folder.resolve("new")).expect(0).err())
        .contains("have moved", "0 runs solved, 0 failed, 5 already stored")
        .doesNotContain("deleted");
    assertThat(places())
        .containsExactly(
            "new/a.csv new new/a.csv old/a.csv",
            "new/parts#r parts new/parts old/parts#r",
            "new/t.csv#p t new/t.csv old/t.csv#p",
            "new/t.csv#q t new/t.csv old/t.csv#q",
            "new/twin.csv new new/twin.csv old/twin.csv");
    assertThat(Duck.texts(out, KEPT)).isEqualTo(before);
    assertThat(Duck.texts(out, "select distinct family from {summary}"))
        .containsExactlyInAnyOrder("new", "parts", "t");
    Duck.assertWhole(out, 10);
    Files.move(folder.resolve("new"), folder.resolve("old"));
    run("--input", folder).expect(0);
    assertThat(Duck.number(out, "select count(moved_from) from {results}")).isZero();
    assertThat(Duck.texts(out, KEPT)).isEqualTo(before);
  }

  @Test
  void aCopyIsAnInstanceOfItsOwnEvenWhereTheOriginalWas() throws IOException {
    FileUtils.copyDirectory(folder.resolve("old").toFile(), folder.resolve("copy").toFile());
    assertThat(run("--input", folder.resolve("copy")).expect(0).err()).contains("5 runs solved");
    Files.move(folder.resolve("old"), folder.resolve("new"));
    assertThat(run("--input", folder).expect(0).err()).contains("0 runs solved");
    FileUtils.copyDirectory(folder.resolve("new").toFile(), folder.resolve("old").toFile());
    assertThat(run("--input", folder.resolve("old")).expect(0).err()).contains("5 runs solved");
    Duck.assertWhole(out, 20);
  }

  @Test
  void anInstanceMayBeRenamedOrChangeItsTableButNotItsContent() throws IOException {
    write("old/t.csv", "instance,x,y\ns,1,0\ns,0,0\nedited,0,0\nedited,0,7\n");
    write("old/parts/part-1.csv", "instance,x,y\nr,0,3\nq,0,0\nq,2,0\n");
    Files.delete(folder.resolve("old/twin.csv"));
    write("old/b.csv", "x,y\n0,0\n3,5\n");
    assertThat(run("--input", folder).expect(0).err())
        .contains("2 runs solved, 0 failed, 4 already stored");
    assertThat(places())
        .contains(
            "old/parts#q parts old/parts old/t.csv#q",
            "old/t.csv#s t old/t.csv old/t.csv#p",
            "old/twin.csv old old/twin.csv");
    Duck.assertWhole(out, 12);
  }

  @Test
  void aListThatSaysSomethingElseOfTheNewNameOutdatesTheRow() throws IOException {
    Path list =
        Files.writeString(
            root.resolve("list.csv"), "instance,id,gateway\na,1,yes\nc,1,yes\nc,2,yes\n");
    run("--input", folder.resolve("old/a.csv"), "--nodes", list).expect(0);
    Files.move(folder.resolve("old/a.csv"), folder.resolve("old/c.csv"));
    assertThat(run("--input", folder.resolve("old/c.csv"), "--nodes", list).expect(0).err())
        .contains("have moved", "1 run solved");
    assertThat(Duck.texts(out, "select total_power from {results} where nodes_file is not null"))
        .containsExactly("0.0");
  }
}
