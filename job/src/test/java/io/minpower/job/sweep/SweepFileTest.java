package io.minpower.job.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.Reference;
import io.minpower.job.generate.Recipe;
import io.minpower.job.input.ReaderSettings;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepFileTest {
  private static SweepFile parse(String text) {
    return SweepFile.parse(text, SideFiles.local(ReaderSettings.DEFAULTS));
  }

  @Test
  void aSweepIsTheProductOfItsAxes() {
    SweepFile sweep =
        parse(
            """
        kappa = [2, 4, 2.0]
        algorithm = [mst, greedy]
        seed = [1, 2, 3]
        input = "a b/*.tsp"
        family = [uniform, grid], size = [10, 20], count = 2
        generate = ["line:n=5", {family = polygon, size = 4}]
        """);
    assertThat(sweep.grid().settings(ReaderSettings.DEFAULTS, message -> {}))
        .hasSize(12)
        .doesNotHaveDuplicates();
    assertThat(sweep.inputs()).containsExactly("a b/*.tsp");
    assertThat(Recipe.series(sweep.recipes(), sweep.grid().values(Axes.SEED)))
        .hasSize(2 * 2 * 3 + 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kapa = 2|'kapa'",
        "kappa = 9|from 1 to 8",
        "algorithm = [gredy]|'gredy'",
        "kappa = []|kappa",
        "generate = [{family = grid, sizes = 3}]|'sizes'",
        "kappa = ]|']'",
        "include \"other.conf\"|include"
      },
      quoteCharacter = '`')
  void aMistakeIsNamedWithItsLine(String line, String named) {
    assertThatThrownBy(() -> parse("# a sweep\n" + line + "\n"))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("line 2")
        .hasMessageContaining(named);
  }

  @Test
  void theShippedSweepsAreValid() throws IOException {
    try (Stream<Path> files = Files.list(Reference.CHECKOUT.resolve("conf/sweeps"))) {
      List<Path> sweeps = files.toList();
      assertThat(sweeps).isNotEmpty();
      for (Path sweep : sweeps) {
        assertThat(parse(Files.readString(sweep)).recipes()).isNotEmpty();
      }
    }
  }
}
