package io.minpower.job.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.files.Storage;
import io.minpower.job.result.Column;
import io.minpower.job.result.Versions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final Part OLD = new Part(Table.RESULTS, "old");
  private static final Part FIRST = new Part(Table.ASSIGNMENTS, "new");
  private static final Part SECOND = new Part(Table.RESULTS, "new");

  @TempDir Path folder;
  private OutputFolder output;

  @BeforeEach
  void stageAReplacement() throws IOException {
    output = new OutputFolder(Storage.local().resolve(folder.toString()));
    output.claim();
    output.committed(OLD).writeText("old");
    output.staged(FIRST).writeText("first");
    output.staged(SECOND).writeText("second");
  }

  @Test
  void aCommitCutShortAtAnyPointIsAllOrNothing() throws IOException {
    Configuration hadoop = new Configuration(false);
    hadoop.set("fs.failing.impl", FailingFileSystem.class.getName());
    OutputFolder failing = new OutputFolder(Storage.of(hadoop).resolve("failing://" + folder));
    Set<Boolean> recovered = new HashSet<>();
    boolean committed = false;
    for (int changes = 0; !committed; changes++) {
      output.root().delete();
      stageAReplacement();
      FailingFileSystem.CHANGES_LEFT.set(changes);
      try {
        failing.commit(List.of(FIRST, SECOND), List.of(OLD));
        committed = true;
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("went down");
        output.recover();
        recovered.add(output.committed(SECOND).exists());
        assertThat(output.own("staged").exists()).isFalse();
      }
      boolean happened = committed || output.committed(SECOND).exists();
      assertThat(output.parts(Table.RESULTS)).containsOnlyKeys(happened ? SECOND : OLD);
      assertThat(output.parts(Table.ASSIGNMENTS)).hasSize(happened ? 1 : 0);
    }
    assertThat(recovered)
        .as("commits undone, and commits completed")
        .containsExactlyInAnyOrder(false, true);
    assertThat(output.committed(SECOND).readText()).isEqualTo("second");
  }

  @Test
  void aLaterFormatIsLeftAlone() throws IOException {
    output.own("format-" + (Versions.FORMAT_VERSION + 1)).writeText("");
    assertThatThrownBy(output::claim).hasMessageContaining("later release");
  }

  @Test
  void aColumnOfALaterReleaseIsNotDropped() throws IOException {
    output.committed(OLD).delete();
    new TableWriter<>(output.committed(OLD), List.of(Column.<String>text("novelty", text -> text)))
        .close();
    assertThatThrownBy(() -> output.isNarrow()).hasMessageContainingAll("novelty", "later release");
  }

  @Test
  void aLiveJobKeepsOthersOut() throws IOException {
    try (Lease first = Lease.take(output, message -> {})) {
      assertThatThrownBy(() -> Lease.take(output, message -> {}))
          .hasMessageContaining("another job");
      first.check();
    }
    Lease.take(output, message -> {}).close();
    assertThat(output.own("leases").list()).isEmpty();
  }

  @Test
  void aSilentJobIsTakenOverAndCanCommitNoMore() throws IOException {
    output.own("leases").child("1-elsewhere.claim").writeText("another machine\n1\n");
    try (Lease stalled = Lease.take(output, message -> {}, 400);
        Lease next = Lease.take(output, message -> {}, 0)) {
      assertThatThrownBy(() -> stalled.commit(List.of(SECOND), List.of(OLD)))
          .hasMessageContaining("taken");
      assertThat(output.parts(Table.RESULTS)).containsOnlyKeys(OLD);
      next.commit(List.of(SECOND), List.of(OLD));
      assertThat(output.parts(Table.RESULTS)).containsOnlyKeys(SECOND);
    }
  }
}
