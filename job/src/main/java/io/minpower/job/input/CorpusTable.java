package io.minpower.job.input;

import io.minpower.job.files.Content;
import io.minpower.job.files.Storage;
import io.minpower.job.memory.Budget;
import io.minpower.job.memory.Spool;
import io.minpower.job.model.TableNames;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A table of instances: one file, or the parts in a folder. It is always read whole, so that no
 * instance is cut off, even if only some of its files are among the inputs.
 *
 * @param together whether only {@code --parts together} made its files one table
 */
public record CorpusTable(String name, List<CorpusFile> files, boolean together) {
  /** Whether all its files are among the inputs. */
  public boolean isAsked() {
    return files.stream().allMatch(CorpusFile::asked);
  }

  /** The folder in which other tables could be mistaken for its parts. */
  String folder() {
    return files.get(0).name().equals(name) ? TableNames.folder(name) : name;
  }

  /** A table's instances, which wait in a spool. */
  public record Gathered(CutTable cut, List<Source> sources) {}

  /** Splits its files in this process. */
  public Gathered gather(Storage storage, ReaderSettings settings, Budget budget, Spool spool) {
    Gathering gathered = new Gathering(spool);
    String fault = null;
    for (Iterator<CorpusFile> parts = files.iterator(); fault == null && parts.hasNext(); ) {
      CorpusFile file = parts.next();
      try {
        CorpusFile.Split split =
            budget.around(
                CorpusFile.HEAP_BYTES, heap -> file.split(storage, settings, heap, gathered::add));
        fault = split.faulty() ? split.text() : null;
      } catch (IOException e) {
        fault = Content.unreadable(file.name(), e);
      }
    }
    CutTable cut = new CutTable(this, fault, gathered.tally().orElse(null));
    return new Gathered(
        cut,
        (cut.hasFault() ? Set.of(name) : gathered.instances())
            .stream()
                .flatMap(instance -> cut.source(instance, gathered.pieces(instance)).stream())
                .toList());
  }

  /** Why it is not to be read at all. */
  Optional<String> refusal() {
    return Optional.ofNullable(files.get(0).refusal());
  }
}
