package io.minpower.job.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.minpower.job.files.Listing;
import io.minpower.job.files.Storage;
import io.minpower.job.memory.Budget;
import io.minpower.job.memory.Spool;
import io.minpower.job.model.Origin;
import io.minpower.solver.Options;
import io.minpower.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowSourceTest {
  private static final Origin ORIGIN = new Origin("one", "rows", null, false);

  private static Loaded load(Source source, ReaderSettings settings) throws IOException {
    return Budget.OWN_PROCESS.around(0, heap -> source.load(Storage.local(), settings, heap));
  }

  @Test
  void rowsAreReadAndHashedAsThoseOfACorpusTable(@TempDir Path folder) throws IOException {
    ReaderSettings settings = ReaderSettings.of(Map.of("weights", "distance"));
    String name =
        Files.writeString(
                folder.resolve("t.csv"), "instance,source,target,weight\np,a,7,2.5\np,7,c,4\n")
            .toString();
    TableFolders folders =
        new TableFolders(Storage.local(), Listing.of(Storage.local(), List.of(name)), settings);
    Source stored =
        folders
            .tables(Set.of(name))
            .get(0)
            .gather(Storage.local(), settings, Budget.OWN_PROCESS, new Spool())
            .sources()
            .get(0);
    Source rows =
        source(
            List.of("source", "target", "weight"),
            List.of(List.of("a", 7L, 2.5), List.of(7, " c", 4)));

    Loaded.Valid fromRows = (Loaded.Valid) load(rows, settings);
    assertThat(fromRows.network().ids()).containsExactly("7", "a", "c");
    assertThat(Solver.solve(fromRows.network().instance(), Options.defaults()).totalPower())
        .isEqualTo(6.25 + 16 + 16);
    assertThat(fromRows.contentHash())
        .isEqualTo(((Loaded.Valid) load(stored, settings)).contentHash());
  }

  @Test
  void badRowsAreAValueWithTheirCells() throws IOException {
    List<String> names = List.of("x", "y");
    assertThat(
            load(
                source(names, List.of(List.of(1, 2), Arrays.asList(3, null))),
                ReaderSettings.DEFAULTS))
        .isInstanceOfSatisfying(
            Loaded.Invalid.class,
            invalid ->
                assertThat(invalid.error())
                    .contains("one: the row with x '3.0', y ''", "'y' is missing"));
    assertThat(load(source(names, List.of()), ReaderSettings.DEFAULTS))
        .isInstanceOfSatisfying(
            Loaded.Invalid.class, invalid -> assertThat(invalid.error()).contains("no rows"));
  }

  @Test
  void aWrongFlagIsNamedAtOnce() {
    assertThatThrownBy(() -> ReaderSettings.of(Map.of("colums", "x,y")))
        .hasMessageContainingAll("'colums'", "columns");
    assertThatThrownBy(() -> ReaderSettings.of(Map.of("parts", "all")))
        .hasMessageContainingAll("--parts", "together");
  }

  private static Source source(List<String> names, List<List<?>> rows) {
    return new RowSource(
        ORIGIN,
        new RowColumns(names, new BitSet()),
        rows.stream().<IntFunction<Object>>map(row -> row::get).toList(),
        false);
  }
}
