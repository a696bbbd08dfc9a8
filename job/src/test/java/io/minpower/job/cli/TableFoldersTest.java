package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a folder of parts says beside its parts. */
class TableFoldersTest extends Workspace {
  private static final String FIRST = "instance,x\na,0\na,1\nb,0\nb,2\n";
  private static final String SECOND = "instance,x\nb,4\nc,0\nc,3\n";
  private static final List<String> WHOLE = List.of("t#a 2.0", "t#b 12.0", "t#c 18.0");

  @ParameterizedTest
  @CsvSource({
    "_delta_log/0.json, Delta",
    ".hoodie/hoodie.properties, Hudi",
    "metadata/v1.metadata.json, Iceberg"
  })
  void aFolderThatAFormatOwnsIsRefusedHoweverItIsNamed(String mark, String format)
      throws IOException {
    Path first = write("t/data/day=1/part-0.csv", FIRST);
    Path second = write("t/data/day=1/part-1.csv", SECOND);
    write("t/" + mark, "{}");
    for (Call call :
        List.of(
            solve(folder),
            solve(folder.resolve("t")),
            solve(first.getParent()),
            solve(folder + "/t/*/*/part-0*"),
            solve(first, second),
            solve(folder, "--parts", "separate"))) {
      assertThat(powers(call.expect(1))).containsExactly("t null");
      assertThat(call.err()).contains(format + " table", "export");
    }
    assertThat(solve(first).expect(0).field("total_power")).containsExactly("2.0", "8.0");
  }

  @Test
  void aFolderOfOnesOwnMetadataIsNoIceberg() throws IOException {
    write("t/part-0.csv", FIRST);
    write("t/part-1.csv", SECOND);
    write("metadata/t.metadata.json", "{}");
    assertThat(powers(solve(folder.resolve("t")).expect(0))).isEqualTo(WHOLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "part-2.csv._COPYING_",
        "_temporary/0/part-2.csv",
        "day=2/.part-2.inprogress.1f",
        "part-2.csv.part",
        ".part-2.csv.Ab12Cd"
      })
  void somethingUnfinishedFailsTheTable(String name) throws IOException {
    Path first = write("t/part-0.csv", FIRST);
    write("t/" + name, SECOND);
    for (Call call : List.of(solve(folder), solve(first))) {
      assertThat(powers(call.expect(1))).containsExactly("t null");
      assertThat(call.err()).contains("not whole", "unfinished");
    }
  }

  @Test
  void anUnfinishedNetworkFailsAlone() throws IOException {
    write("a.csv", "x\n0\n1\n");
    Path half = write("b.csv._COPYING_", "x\n0\n2\n");
    assertThat(powers(solve(folder).expect(1)))
        .containsExactly("a.csv 2.0", "b.csv._COPYING_ null");
    assertThat(solve(half).expect(1).err()).contains("unfinished");
    solve(write("c.csv.tmp", "x\n0\n2\n")).expect(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t/part-2.csv._COPYING_", "t/_delta_log/0.json"})
  void aRefusalIsAFailedRowAndDeletesNothing(String name) throws IOException {
    write("t/part-0.csv", FIRST);
    write("t/part-1.csv", SECOND);
    run("--input", folder).expect(0);
    Path cause = write(name, SECOND);
    run("--input", folder).expect(1);
    assertThat(powers()).hasSize(4).containsAll(WHOLE);
    Files.delete(cause);
    Files.deleteIfExists(folder.resolve("t/_delta_log"));
    assertThat(run("--input", folder).expect(0).err()).contains("0 runs solved");
    assertThat(powers()).isEqualTo(WHOLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "parquet"})
  void aPartitionIsAColumn(String format) throws IOException {
    String rows =
        "select * from (values ('w', 0, 0, 'repeater'), ('m', 1, 0, 'companion'), ('e', 2, 0, 'repeater')) v(id, x, y, role)";
    export(
        "t/day=1/role=repeater/part-0." + format,
        "select id, x, y from (" + rows + ") where id <> 'm'");
    export(
        "t/day=1/role=companion/part-0." + format,
        "select id, x, y from (" + rows + ") where id = 'm'");
    assertThat(powers(solve(folder, "--per-node", "--connectivity", "symmetric").expect(0)))
        .containsExactly("t 9.0");
    assertThat(powers(solve(folder).expect(0))).containsExactly("t 3.0");
    assertThat(powers(solve(folder, "--per-node", "--columns", "role=_").expect(0)))
        .containsExactly("t 3.0");
    run("--input", folder, "--per-node", "--connectivity", "symmetric").expect(0);
    assertThat(powers()).containsExactly("t 9.0");
  }

  @Test
  void aPartitionMayBeACoordinateOrBeNamed() throws IOException {
    write("t/z=0/floor=0/part-0.csv", "x,y\n0,0\n");
    write("t/z=2/floor=3/part-0.csv", "x,y\n1,0\n");
    assertThat(powers(solve(folder).expect(0))).containsExactly("t 10.0");
    assertThat(powers(solve(folder, "--columns", "x=x,y=y,z=floor").expect(0)))
        .containsExactly("t 20.0");
  }

  @Test
  void aListOfNodesMayBeAFolder() throws IOException {
    Path network = write("net.csv", "id,x,y\nw,0,0\nm,1,0\ne,2,0\n");
    write("list/role=repeater/part-0.csv", "id\nw\ne\n");
    write("list/role=repeater/part-1.csv", "");
    write("list/role=companion/part-0.csv", "id\nm\n");
    Path list = folder.resolve("list");
    assertThat(
            powers(solve(network, "--nodes", list + "/", "--connectivity", "symmetric").expect(0)))
        .containsExactly("net.csv 9.0");
    run("--input", network, "--nodes", list, "--connectivity", "symmetric").expect(0);
    assertThat(powers()).containsExactly("net.csv 9.0");
    Path half = write("list/role=companion/part-1.csv._COPYING_", "id,x,y\nw,0,0\n");
    assertThat(solve(network, "--nodes", half).expect(2).err()).contains("unfinished");
    assertThat(solve(network, "--nodes", list).expect(2).err()).contains("not whole");
  }

  @Test
  void aWritersBookkeepingIsNotReported() throws IOException {
    write("t/part-0.csv", FIRST);
    write("t/_SUCCESS", "");
    write("t/.part-0.csv.crc", "crc");
    assertThat(solve(folder).expect(0).err()).doesNotContain("skipped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "parquet"})
  void aPartitionMayBeAnEndOfTheLinks(String format) throws IOException {
    export(
        "t/d=5/source=a/part-0." + format,
        "select 'b' as target, 2 as cost union all select 'c', 9");
    export("t/d=5/source=b/part-0." + format, "select 'c' as target, 3 as cost");
    assertThat(powers(solve(folder).expect(0))).containsExactly("t 8.0");
  }

  @Test
  void aFolderYIsACoordinateUnlessItIsAYear() throws IOException {
    write("t/y=0/part-0.csv", "x\n0\n");
    write("t/y=2/part-0.csv", "x\n1\n");
    write("u/y=0/m=1/part-0.csv", "x\n0\n");
    write("u/y=2/m=1/part-0.csv", "x\n1\n");
    assertThat(powers(solve(folder).expect(0))).containsExactly("t 10.0", "u 2.0");
  }

  @Test
  void anEndInTheFoldersServesJsonAndNumberedParts() throws IOException {
    for (String end : List.of("a", "b")) {
      write("json/source=" + end + "/part-00000.json", "{\"target\":\"c\",\"cost\":2}\n");
      write("csv/source=" + end + "/data_0.csv", "target,cost\nc,2\n");
    }
    assertThat(solve(folder.resolve("json")).expect(0).field("total_power")).containsExactly("6.0");
    solve(folder.resolve("csv")).expect(1);
    assertThat(solve(folder.resolve("csv"), "--parts=together").expect(0).field("total_power"))
        .containsExactly("6.0");
  }

  @Test
  void anIdThatAnotherPartOfAListHasIsNamedWithItsPart() throws IOException {
    Path links = write("links.csv", "source,target,cost\na,b,1\n");
    write("list/part-00000.csv", "id,relay\na,yes\n");
    write("list/part-00001.csv", "id,relay\nb,yes\na,no\n");
    assertThat(solve(links, "--nodes", folder.resolve("list")).expect(2).err())
        .contains("part-00001.csv", "line 3", "'a'");
  }
}
