package io.minpower.job.spark;

import io.minpower.job.input.CorpusTable;
import io.minpower.job.input.TableFolders;
import io.minpower.job.result.Revision;
import io.minpower.job.resume.Regrouping;
import io.minpower.job.store.Part;
import io.minpower.job.store.Table;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Retires the rows that {@link Regrouping} finds, once all inputs have been read. */
final class RegroupStage {

  private RegroupStage() {}

  /** Returns the staged parts. */
  static List<Part> stage(
      JobStorage storage,
      StoredInputs stored,
      TableFolders folders,
      List<CorpusTable> tables,
      TaskReport read)
      throws IOException {
    // A file that is one instance, as before, has had its rows judged with it.
    Set<String> regroupable = new HashSet<>(read.tableFiles);
    regroupable.addAll(folders.possibleTables());

    Regrouping regrouping =
        new Regrouping(
            tables.stream().map(CorpusTable::name).collect(Collectors.toSet()),
            file -> folders.isListed(file) ? fate(file, read) : Regrouping.Fate.NOT_ASKED);
    Set<StoredInputs.Input> gone = new HashSet<>();
    for (StoredInputs.Input input :
        stored.all().filter(own -> !own.whole() || regroupable.contains(own.name())).toList()) {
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
            stored
                .runs(gone::contains)
                .filter(run -> gone.contains(StoredInputs.Input.of(run._2())))
                .map(run -> Revision.retiring(run._1(), run._2().runId())),
            Table.RETIRED);
  }

  private static Regrouping.Fate fate(String file, TaskReport read) {
    return read.unread.contains(file)
        ? Regrouping.Fate.FAILED
        : read.skipped.contains(file) ? Regrouping.Fate.PASSED_OVER : Regrouping.Fate.READ;
  }
}
