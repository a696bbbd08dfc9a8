package io.minpower.job.input;

import static java.util.Objects.requireNonNullElse;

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
import org.jspecify.annotations.Nullable;

/**
 * A table of instances: one file, or the parts in a folder. It is always read whole, so that no
 * instance is cut off, even if only some of its files are among the inputs.
 *
 * @param together whether only {@code --parts together} made its files one table
 */
public record CorpusTable(String name, List<CorpusFile> files, boolean together) {
  /** Whether all its files are among the inputs. */
  boolean isAsked() {
    return files.stream().allMatch(CorpusFile::asked);
  }

  /** The folder in which other tables could be mistaken for its parts. */
  String folder() {
    return files.get(0).name().equals(name) ? TableNames.folder(name) : name;
  }

  /**
   * Once its files are {@link CorpusFile#split split}: with their first fault, or the tally of
   * their rows.
   */
  public CutTable cut(@Nullable String fault, @Nullable TableTally rows) {
    boolean filled = fault == null && rows != null;
    return new CutTable(
        name,
        isAsked(),
        together,
        filled ? null : requireNonNullElse(fault, name + ": the table has no rows"),
        !filled && fault == null,
        rows != null && rows.looksLikeDegrees(),
        fault == null && (rows == null || rows.isPlainPoints()));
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
        fault =
            budget
                .around(
                    CorpusFile.HEAP_BYTES,
                    heap -> file.split(storage, settings, heap, gathered::add))
                .orElse(null);
      } catch (IOException e) {
        fault = Content.unreadable(file.name(), e);
      }
    }
    CutTable cut = cut(fault, gathered.tally().orElse(null));
    return new Gathered(
        cut,
        (cut.fault() == null ? gathered.instances() : Set.of(name))
            .stream()
                .flatMap(instance -> cut.source(instance, gathered.pieces(instance)).stream())
                .toList());
  }

  /** Why it is not to be read at all. */
  Optional<String> refusal() {
    return Optional.ofNullable(files.get(0).refusal());
  }
}
