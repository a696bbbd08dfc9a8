package io.minpower.job.spark;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.CorpusTable;
import io.minpower.job.input.TableFolders;
import io.minpower.job.model.Origin;
import io.minpower.job.resume.Regrouping;
import io.minpower.job.store.Part;
import io.minpower.job.store.StoredRow;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Retires the rows that {@link Regrouping} finds, once all inputs have been read. */
final class RegroupStage {
  /** The input of some rows, and whether those are failures to read it. */
  record StoredInput(String name, boolean together, boolean failure) implements Serializable {}

  private RegroupStage() {}

  /** Returns the staged parts. */
  static List<Part> stage(
      JavaSparkContext spark,
      JobStorage storage,
      List<Part> earlier,
      TableFolders folders,
      List<CorpusTable> tables,
      TaskReport read)
      throws IOException {
    // A file that is one instance, as before, has had its rows judged with it.
    Set<String> regroupable = new HashSet<>(read.tableFiles);
    regroupable.addAll(folders.possibleTables());
    JavaRDD<StoredRow> open =
        storage
            .stored(spark, earlier)
            .filter(
                row -> !SolveStage.isOwnInput(row) || regroupable.contains(origin(row).input()));
    Regrouping regrouping =
        new Regrouping(
            tables.stream().map(CorpusTable::name).collect(Collectors.toSet()),
            file -> folders.isListed(file) ? fate(file, read) : Regrouping.Fate.NOT_ASKED);
    Set<StoredInput> gone = new HashSet<>();
    for (StoredInput input : open.map(RegroupStage::inputOf).distinct().collect()) {
      String name = input.name();
      List<String> files =
          folders.isListed(name)
              ? List.of(name)
              : regroupable.contains(name) && !regrouping.tables().contains(name)
                  ? folders.possibleParts(name, input.together())
                  : List.of();
      if (regrouping.isGone(name, files, input.failure())) {
        gone.add(input);
      }
    }
    return gone.isEmpty()
        ? List.of()
        : storage.stage(
            open.filter(row -> gone.contains(inputOf(row))).map(StoredRow::retired), Table.RETIRED);
  }

  private static Origin origin(StoredRow stored) {
    return stored.row().subject().origin();
  }

  private static StoredInput inputOf(StoredRow stored) {
    return new StoredInput(
        requireNonNull(origin(stored).input()),
        origin(stored).together(),
        stored.row().subject().network() == null);
  }

  private static Regrouping.Fate fate(String file, TaskReport read) {
    return read.unread.contains(file)
        ? Regrouping.Fate.FAILED
        : read.skipped.contains(file) ? Regrouping.Fate.PASSED_OVER : Regrouping.Fate.READ;
  }
}
