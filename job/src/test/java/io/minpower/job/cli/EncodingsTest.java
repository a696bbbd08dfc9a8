package io.minpower.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest extends Workspace {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Path table(String id, int rowsBefore, Charset charset) throws IOException {
    String filler = ("," + " ".repeat(1000) + ",\n").repeat(rowsBefore);
    return Files.write(
        folder.resolve("a.csv"), ("id,x,y\na,0,0\n" + filler + id + ",3,4\n").getBytes(charset));
  }

  private String secondId(Path file, String... flags) throws IOException {
    Path assignment = root.resolve("assignment.csv");
    solve(Stream.concat(Stream.of(file, "--assignment", assignment), Stream.of(flags)).toArray())
        .expect(0);
    return Files.readAllLines(assignment).get(2).replaceFirst(",.*", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Zürich", "àèìòù", "ÄÖÜ", "Gößweinstein", "L’Île", "a\u00a0b", "€"})
  void whatPeopleSaveIsReadByItself(String id) throws IOException {
    for (Charset charset : List.of(UTF_8, WESTERN, StandardCharsets.UTF_16)) {
      assertThat(secondId(table(id, 0, charset))).as("%s", charset).isEqualTo(id);
    }
  }

  @Test
  void anAccentMayStandAnywhereInUtf8AndFarDownInWindows1252() throws IOException {
    assertThat(secondId(table("Köln", 9000, UTF_8))).isEqualTo("Köln");
    assertThat(secondId(table("Köln", 8000, WESTERN))).isEqualTo("Köln");
  }

  @Test
  void aByteThatDoesNotDecodeIsRefusedWithItsLineAndTheFlag() throws IOException {
    Path late = table("Köln", 9000, WESTERN);
    assertThat(solve(late).expect(1).err())
        .contains("line 9003", "not valid UTF-8", "--encoding windows-1252");
    assertThat(secondId(late, "--encoding", "windows-1252")).isEqualTo("Köln");
    Path unmarked = table("Köln", 0, StandardCharsets.UTF_16LE);
    assertThat(solve(unmarked).expect(1).err()).contains("--encoding utf-16le");
    assertThat(secondId(unmarked, "--encoding", "utf-16le")).isEqualTo("Köln");
    assertThat(solve(unmarked, "--encoding", "latin-99").expect(2).err()).contains("latin-99");
  }

  @Test
  void anotherCodePageIsAnotherRun() throws IOException {
    Path file = table("Plzeň", 0, Charset.forName("windows-1250"));
    assertThat(secondId(file, "--encoding", "windows-1250")).isEqualTo("Plzeň");
    assertThat(solve(file, "--encoding", "windows-1250").field("run_id"))
        .isNotEqualTo(solve(file).field("run_id"));
  }

  @Test
  void aListOfNodesHasAFlagOfItsOwn() throws IOException {
    Path list = table("Köln", 0, StandardCharsets.UTF_16LE);
    Path links = write("links.csv", "source,target,cost\na,Köln,2\n");
    assertThat(solve(links, "--nodes", list).expect(2).err()).contains("--node-encoding utf-16le");
    assertThat(solve(links, "--nodes", list, "--node-encoding", "utf-16le").expect(0).err())
        .doesNotContain("no row for");
  }
}
