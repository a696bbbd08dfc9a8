package io.minpower.job.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Location;
import io.minpower.job.files.Storage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the driver asks of storage. */
class RequestsTest {
  private static final int COUNT = 100;

  @TempDir Path folder;

  private static Storage storage(Class<?> system) {
    Configuration hadoop = new Configuration(false);
    hadoop.set("fs.counting.impl", system.getName());
    hadoop.setBoolean("fs.counting.impl.disable.cache", true);
    CountingFileSystem.REQUESTS.set(0);
    CountingFileSystem.THREADS.clear();
    return Storage.of(hadoop);
  }

  private List<String> list(Class<?> system, String pattern) throws IOException {
    return Listing.of(storage(system), List.of("counting://" + folder + pattern)).files().stream()
        .map(file -> file.location().name())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/**/*.csv"})
  void aTreeIsListedAtOnceOrElseInParallel(String pattern) throws IOException {
    Location root = Storage.local().resolve(folder.toString());
    for (int index = 0; index < COUNT; index++) {
      root.child("site" + index).child("a.csv").writeText("x");
    }
    root.child("_hidden").child("a.csv").writeText("x");
    root.child("out").child("_minpower").child("format-2").writeText("");
    root.child("out").child("results").child("a.parquet").writeText("x");
    List<String> byFolders = list(CountingFileSystem.class, pattern);
    assertThat(byFolders).hasSize(COUNT);
    assertThat(CountingFileSystem.REQUESTS.get()).isBetween(COUNT, COUNT + 10);
    assertThat(CountingFileSystem.THREADS).hasSizeGreaterThan(8);
    assertThat(list(CountingFileSystem.Flat.class, pattern)).isEqualTo(byFolders);
    assertThat(CountingFileSystem.REQUESTS.get()).isLessThan(6);
  }

  @Test
  void aGroupIsCommittedWithOneRequestForEachFile() throws IOException {
    OutputFolder local = new OutputFolder(Storage.local().resolve(folder.toString()));
    List<Part> parts =
        IntStream.range(0, COUNT)
            .mapToObj(
                index ->
                    new Part(
                        index % 2 == 0 ? Table.RESULTS : Table.ASSIGNMENTS, "part" + index / 2))
            .toList();
    for (Part part : parts) {
      local.staged(part).writeText("x");
    }
    OutputFolder output =
        new OutputFolder(storage(CountingFileSystem.class).resolve("counting://" + folder));
    output.commit(parts, List.of());
    assertThat(CountingFileSystem.REQUESTS.get()).isBetween(COUNT, COUNT + 6);
    assertThat(CountingFileSystem.THREADS).hasSizeGreaterThan(8);
    assertThat(local.parts(Table.RESULTS)).hasSize(COUNT / 2);
    assertThatThrownBy(
            () -> output.commit(List.of(new Part(Table.RESULTS, "elsewhere")), List.of()))
        .hasMessageContaining("cannot see");
  }
}
