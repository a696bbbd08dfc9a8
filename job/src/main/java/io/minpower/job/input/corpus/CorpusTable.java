package io.minpower.job.input.corpus;

import io.minpower.job.model.TableNames;
import java.util.List;
import java.util.Optional;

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
  public String folder() {
    return files.get(0).name().equals(name) ? TableNames.folder(name) : name;
  }

  /** The fault of a table whose files are all empty. */
  public String emptiness() {
    return name + ": the table has no rows";
  }

  /** Why it is not to be read at all. */
  Optional<String> refusal() {
    return Optional.ofNullable(files.get(0).refusal());
  }
}
