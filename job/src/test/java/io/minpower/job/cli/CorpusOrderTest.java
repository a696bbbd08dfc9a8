package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A corpus table is its content: neither the order of its rows, nor its parts, nor its format
 * counts.
 */
class CorpusOrderTest extends Workspace {
  private static final String ROWS =
      """
      select regexp_replace(instance, '.*#', ''), content_hash, status, total_power, lower_bound, warnings,
        (select list((node, power) order by node)::text from {assignments} a where a.run_id = r.run_id)
      from {results} r order by all""";

  /** A table's columns, the types that Parquet gives them, and its flags. */
  private enum Kind {
    NUMBERED("id::bigint id, x::double x, y::double y", "id,x,y"),
    NAMED(
        "id, x::double x, y::double y, gateway::boolean gateway",
        "id,x,y,gateway",
        "--per-node",
        "--effort=1"),
    UNNAMED("x::double x, y::double y", "x,y"),
    LINKS("source, target, cost::double \"cost\"", "source,target,cost", "--symmetrize=min"),
    MEASURED(
        "source, target, rssi::double rssi",
        "source,target,rssi",
        "--radio=cc2420",
        "--measured-at=0",
        "--one-way=keep");

    final String typed;
    final String header;
    final List<String> flags;

    Kind(String typed, String header, String... flags) {
      this.typed = typed;
      this.header = header;
      this.flags = List.of(flags);
    }
  }

  private final Random random = new Random(34);

  /** On a coarse lattice, so that many stars tie. A # stands for any number of zeros. */
  private List<String> rows(Kind kind) {
    List<String> rows = new ArrayList<>();
    for (int network = 0; network < 25; network++) {
      for (int node = 0; node < 14; node++) {
        String place = random.nextInt(5) + ".5#," + random.nextInt(5) + ".0#";
        String start = "n" + network + ",";
        switch (kind) {
          case NUMBERED -> rows.add(start + node + "," + place);
          case NAMED ->
              rows.add(start + "s" + Math.min(node, 12) + "," + place + "," + (node == 3));
          case UNNAMED -> rows.add(start + place);
          case LINKS, MEASURED -> {
            for (int other : new int[] {(node + 1) % 14, random.nextInt(14), (node + 1) % 14}) {
              int value = kind == Kind.LINKS ? random.nextInt(3) : -60 - random.nextInt(20);
              rows.add(start + "s" + node + ",s" + other + "," + value + ".1#");
            }
          }
        }
      }
    }
    return rows;
  }

  private void rewrite(Kind kind, List<String> rows, int parts, boolean parquet)
      throws IOException {
    Collections.shuffle(rows, random);
    FileUtils.deleteDirectory(folder.resolve("table").toFile());
    for (int part = 0; part < parts; part++) {
      Path csv =
          write(
              "table/part-" + part + ".csv",
              rows.subList(rows.size() * part / parts, rows.size() * (part + 1) / parts).stream()
                  .map(row -> row.replace("#", "0".repeat(random.nextInt(4))) + "\n")
                  .collect(Collectors.joining("", "instance," + kind.header + "\n", "")));
      if (parquet) {
        export(
            "table/part-" + part + ".parquet",
            "select instance, " + kind.typed + " from read_csv('" + csv + "', all_varchar = true)");
        Files.delete(csv);
      }
    }
  }

  private String runOn(Kind kind, Path output) {
    out = output;
    return run(Stream.concat(Stream.of("--input=" + folder.resolve("table")), kind.flags.stream())
            .toArray())
        .expect(0)
        .err();
  }

  @ParameterizedTest
  @EnumSource
  void anyOrderSplitAndFormatGivesTheSameRows(Kind kind) throws IOException {
    List<String> rows = rows(kind);
    rewrite(kind, rows, 1, false);
    Path first = root.resolve("first");
    runOn(kind, first);
    List<String> expected = Duck.texts(first, ROWS);
    assertThat(expected).hasSize(25);
    for (boolean parquet : List.of(false, true)) {
      rewrite(kind, rows, 2 + random.nextInt(4), parquet);
      runOn(kind, root.resolve("fresh-" + parquet));
      assertThat(Duck.texts(out, ROWS)).isEqualTo(expected);
    }
    assertThat(runOn(kind, first)).contains("0 runs solved, 0 failed, 25 already stored");
    assertThat(Duck.texts(root.resolve("fresh-false"), "select run_id from {results}"))
        .containsExactlyInAnyOrderElementsOf(Duck.texts(first, "select run_id from {results}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-12 -3 0 007 7 10 99999999999999999999 100000000000000000000",
        "10 7 B a é \uff5e \ud83d\ude00"
      })
  void nodesAreIndexedByTheirIds(String ids) throws IOException {
    List<String> sorted = List.of(ids.split(" "));
    List<String> rows = new ArrayList<>();
    sorted.forEach(id -> rows.add("p," + id + "," + random.nextInt(99) + ",0\n"));
    Collections.shuffle(rows, random);
    Path assignment = root.resolve("assignment.csv");
    solve(write("t.csv", "instance,id,x,y\n" + String.join("", rows)), "--assignment", assignment)
        .expect(0);
    assertThat(
            Files.readAllLines(assignment).stream()
                .skip(1)
                .map(line -> line.replaceAll("^'|,.*", "")))
        .isEqualTo(sorted);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void aRowOfTotalsIsFoundAnywhere(int place) throws IOException {
    List<String> rows = new ArrayList<>(List.of("p,a,1,2\n", "p,b,30,4\n", "p,c,5,60\n"));
    rows.add(place, "p,Total,36,66\n");
    assertThat(solve(write("t.csv", "instance,id,x,y\n" + String.join("", rows))).expect(1).err())
        .contains("line " + (place + 2) + ": this row holds the totals");
  }

  @Test
  void aNumberWhoseMarksAreInDoubtIsNotTakenForAnother() throws IOException {
    Function<String, Call> solved =
        x ->
            solve(
                    Uncheck.get(() -> write("t.csv", "instance;x;y\np;0,5;0\np;" + x + ";0\n")),
                    "--decimal=comma")
                .expect(0);
    assertThat(solved.apply("1,23").field("content_hash"))
        .isEqualTo(solved.apply("1,2300").field("content_hash"))
        .isNotEqualTo(solved.apply("1.230").field("content_hash"));
    assertThat(solve(write("t.csv", "instance,x,y\np,1.234,0\np,\"1.234,5\",0\n")).expect(1).err())
        .contains("mix points and commas");
  }
}
