package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an edit of an input or of a side file does to the stored rows, whenever it comes. */
class EditsTest extends Workspace {
  @AfterEach
  void stopWatching() {
    FlakyFileSystem.afterChange = () -> {};
    FlakyFileSystem.beforeOpen = name -> {};
  }

  @Test
  void anEditedListLeavesTheOtherInstancesOneLabel() throws IOException {
    Path table =
        write("t.csv", "instance,id,x,y\np,a,0,0\np,b,1,0\np,c,5,0\nq,a,0,0\nq,b,2,0\nq,c,7,0\n");
    String list = "instance,id,gateway\nq,a,yes\np,%s,yes\n";
    Path nodes = Files.writeString(root.resolve("list.csv"), list.formatted("a"));
    run("--input", table, "--nodes", nodes, "--kappa=2,3").expect(0);
    List<String> ids = Duck.texts(out, "select run_id from {results}");
    Files.writeString(nodes, list.formatted("c"));
    assertThat(
            run("--input", table, "--nodes", nodes, "--algorithm=improved,exact").expect(0).err())
        .contains("3 runs solved, 0 failed, 1 already stored");
    assertThat(
            Duck.texts(
                out,
                "select right(instance, 1), count(distinct nodes_file), count(*) from {results} group by 1 order by 1"))
        .containsExactly("p 2 4", "q 1 3");
    assertThat(Duck.texts(out, "select run_id from {results}")).containsAll(ids);
    assertThat(Jsoup.parse(out.resolve("report.html").toFile()).text()).contains("the 2 cases");
    // Both versions at once: the runs under the first must not get the ids of those that were
    // relabelled.
    Path first = write("first/list.csv", list.formatted("a"));
    run("--input", table, "--nodes", first + "," + nodes).expect(0);
    Duck.assertWhole(out, 8);
  }

  @Test
  void aRowOfTheNodesOwnColumnsGoesWhenThoseCeaseToMatter() throws IOException {
    String rows = "instance,id,x,y,antenna_gain\np,a,0,0,%d\np,b,%d,0,0\n";
    for (int[] edit : new int[][] {{6, 9}, {0, 9}, {6, 12}}) {
      run("--input", write("t.csv", rows.formatted(edit[0], edit[1])), "--radio=cc2420").expect(0);
      assertThat(Duck.texts(out, "select per_node from {results}"))
          .containsExactly(String.valueOf(edit[0] > 0));
    }
  }

  @Test
  void aRasterThatIsSwappedWhileTheJobRunsIsNotRead() throws IOException {
    byte[] flat = new byte[2 * 1201 * 1201];
    Arrays.fill(flat, (byte) 1);
    byte[] ridged = flat.clone();
    Arrays.fill(ridged, 2 * 1201 * 594, 2 * 1201 * 595, (byte) 2);
    Path tile = Files.write(root.resolve("N46E007.hgt"), flat);
    write("a.csv", "id,lat,lon\na,46.5,7.5\nb,46.51,7.5\n");
    Object[] call = {
      "--conf",
      FlakyFileSystem.SETTING,
      "--input",
      "flaky:" + folder,
      "--terrain",
      tile,
      "--radio=sx1262",
      "--environment=free-space"
    };
    FlakyFileSystem.beforeOpen = name -> Uncheck.run(() -> Files.write(tile, ridged));
    assertThat(run(call).expect(1).err()).contains("N46E007.hgt has changed since the work began");
    stopWatching();
    Files.write(tile, flat);
    assertThat(run(call).expect(0).err()).contains("1 run solved");
    List<String> rerun = powers();
    out = root.resolve("fresh");
    run(call).expect(0);
    assertThat(powers()).isEqualTo(rerun);
  }

  /** An edited file, an edited instance of a table, and a file that becomes a table. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y~0,0~1,0|x,y~0,0~2,0",
        "instance,x,y~p,0,0~p,1,0|instance,x,y~p,0,0~p,2,0",
        "x,y~0,0~1,0|instance,x,y~p,0,0~p,2,0",
        "instance,x,y~p,0,0~p,1,0|x,y~0,0~2,0"
      })
  void aKillAtAnyMomentLeavesNoOutdatedRowBesideItsReplacementAndLosesNone(String versions)
      throws IOException {
    write("other.csv", "x,y\n0,0\n3,0\n");
    write("a.csv", versions.split("\\|", -1)[0].replace('~', '\n'));
    run("--input", folder).expect(0);
    write("a.csv", versions.split("\\|", -1)[1].replace('~', '\n'));
    Map<List<String>, Path> moments = new LinkedHashMap<>();
    FlakyFileSystem.afterChange =
        () -> {
          List<String> seen =
              new ArrayList<>(
                  out.resolve("results").toFile().list().length == 0
                      ? List.of()
                      : Duck.texts(out, "select total_power from {results} order by 1"));
          seen.add(Files.exists(out.resolve("_minpower/waiting/results")) ? "waited" : "");
          moments.computeIfAbsent(
              seen,
              unused -> {
                Path copy = root.resolve("killed-" + moments.size());
                Uncheck.run(
                    () ->
                        FileUtils.copyDirectory(
                            out.toFile(), copy.toFile(), file -> !file.getName().equals("leases")));
                return copy;
              });
        };
    Call.of("run", "--conf", FlakyFileSystem.SETTING, "--input", folder, "--output", "flaky:" + out)
        .expect(0);
    stopWatching();
    assertThat(moments.keySet())
        .contains(
            List.of("2.0", "18.0", "waited"), List.of("waited"), List.of("8.0", "18.0", "waited"))
        .noneMatch(seen -> seen.containsAll(List.of("2.0", "8.0")));
    out = moments.get(List.of("waited"));
    assertThat(run("--input", folder).expect(0).err())
        .contains("0 runs solved, 0 failed, 2 already stored");
    assertThat(Duck.texts(out, "select total_power from {results} order by 1"))
        .containsExactly("8.0", "18.0");
    Duck.assertWhole(out, 2);
  }

  @Test
  void inputsWithTheSameBytesAreNotParsedUnlessTheCallOrTheOutputHasChanged() throws IOException {
    write("a.csv", "id,x,y\n" + "a,0,0\nb,1,0\nc,2,0\nc,3,0\n");
    write("t.csv", "instance,x,y\np,0,0\np,1,0\n");
    String note = "told apart by a suffix";
    assertThat(run("--input", folder).expect(0).err()).contains("reading 1 corpus table", note);
    List<String> summary = List.of(out.resolve("summary").toFile().list());
    assertThat(run("--input", folder).expect(0).err())
        .contains("2 already stored", note)
        .doesNotContain("reading");
    assertThat(out.resolve("summary").toFile().list()).containsExactlyElementsOf(summary);
    Files.delete(out.resolve("report.html"));
    write("a.csv", "id,x,y\n" + "a,0,0\nb,1,0\nc,2,0\nd,9,0\n");
    assertThat(run("--input", folder).expect(0).err())
        .contains("1 run solved")
        .doesNotContain("reading", note);
    assertThat(out.resolve("report.html")).exists();
    write("t.csv", "instance,x,y\np,0,0\np,2,0\n");
    assertThat(run("--input", folder).expect(0).err()).contains("1 run solved");
    assertThat(run("--input", folder, "--kappa=3").expect(0).err()).contains("2 runs solved");
    FileUtils.deleteDirectory(out.resolve("results").toFile());
    FileUtils.deleteDirectory(out.resolve("assignments").toFile());
    assertThat(run("--input", folder, "--kappa=3").expect(0).err()).contains("2 runs solved");
    Duck.assertWhole(out, 2);
  }

  @Test
  void aRadioFileThatAColumnNamesIsLookedAtAgain() throws IOException {
    String radio = Files.readString(Path.of("../conf/radios/cc2420.conf"));
    Path own = Files.writeString(root.resolve("own.conf"), radio);
    Path file = write("a.csv", "id,x,y,radio\na,0,0," + own + "\nb,9,0,\n");
    run("--input", file, "--radio=cc2420").expect(0);
    Files.writeString(own, radio + "\nsensitivity = -80\n");
    assertThat(run("--input", file, "--radio=cc2420").expect(0).err()).contains("1 run solved");
  }
}
