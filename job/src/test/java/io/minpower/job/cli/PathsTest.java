package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathsTest {
  private static final String POINTS = "x,y\n0,0\n1.5,2\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void awkwardNamesAreLiteral() throws IOException {
    List<String> names =
        List.of("a b.csv", "a,b.csv", "[1].csv", "{x}.csv", "10:30.csv", "100%25 #1?.csv", "*.csv");
    for (String name : names) {
      write("in [x]:y/" + name, POINTS);
    }
    Path out = folder.resolve("out: a, b");
    Call.of(
            "run",
            "--input",
            folder + "/in [x]:y/*.c?v",
            "--input",
            folder.resolve("in [x]:y/[1].csv"),
            "--output",
            out)
        .expect(0);
    assertThat(Duck.texts(out, "select parse_filename(instance) from {results}"))
        .containsExactlyInAnyOrderElementsOf(names);
    assertThat(Call.of("solve", folder.resolve("in [x]:y/*.csv"), "--json").expect(0).out().lines())
        .hasSize(1);
  }

  @Test
  void aFolderSkipsWhatIsNoInstanceButANamedFileIsRead() throws IOException {
    write("in/deep/good.txt", POINTS);
    Path hidden = write("in/.hidden.csv", POINTS);
    write("in/README", "About these files.\n");
    write("in/best.opt", "TYPE : TOUR\nTOUR_SECTION\n1\n-1\n");
    Path notes = write("in/notes.txt", "We walked the site, and wrote it all down.\n");
    assertThat(Call.of("solve", folder.resolve("in")).expect(0).err()).contains("4 files skipped");
    assertThat(Call.of("solve", folder + "/**/good.*", "--json").expect(0).out().lines())
        .hasSize(1);
    Call.of("solve", hidden).expect(0);
    Call.of("solve", notes).expect(1);
    write("in/broken.csv", "");
    assertThat(Call.of("solve", folder.resolve("in")).expect(1).err())
        .contains("broken.csv: line 1: the file is empty");
  }

  @Test
  void theLocaleChangesNothing() throws IOException {
    Path file = write("a.csv", "ID,LATITUDE,LONGITUDE\nI,1.5,2\ni,3,4\n");
    Call usual = Call.of("solve", file, "--json").expect(0);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Call.of("solve", file, "--json").expect(0).field("run_id"))
          .isEqualTo(usual.field("run_id"));
      assertThat(Call.of("solve", file).out()).contains("0.00% below");
    } finally {
      Locale.setDefault(before);
    }
  }
}
