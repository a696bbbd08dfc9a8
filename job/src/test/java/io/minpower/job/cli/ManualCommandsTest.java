package io.minpower.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.job.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A page's commands work one after another, in one folder. */
class ManualCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/comparing.md",
        "docs/radios.md",
        "docs/nodes.md",
        "docs/demands.md",
        "docs/terrain.md",
        "docs/planning.md"
      })
  void inTheirOrder(String page) throws IOException {
    List<String> commands =
        Files.readString(Reference.CHECKOUT.resolve(page))
            .replace("\\\n", "")
            .lines()
            .filter(line -> line.startsWith("bin/minpower "))
            .map(line -> line.replaceFirst("#.*", ""))
            .toList();
    assertThat(commands).hasSizeGreaterThan(1);
    for (String command : commands) {
      Call.of(Stream.of(command.split(" +")).skip(1).map(this::placed).toArray()).expect(0);
    }
  }

  private Object placed(String word) {
    if (word.startsWith("mine=")) {
      return "mine=" + placed(word.substring(5));
    }
    if (word.matches("out(/.*)?")) {
      return folder.resolve(word);
    }
    return word.matches("(datasets|conf|docs)(/.*)?") ? Reference.CHECKOUT.resolve(word) : word;
  }
}
