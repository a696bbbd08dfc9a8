package io.minpower.job.resume;

import io.minpower.job.input.Evidence;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds the inputs of stored rows whose files are now read under other names: a corpus that has
 * become one instance, files that have become the parts of a table, and parts that no longer are.
 *
 * @param tables the corpus tables of this job, which judge their own rows
 */
public record Regrouping(Set<String> tables, Function<String, Fate> fates) {
  /** What this job has made of a file. */
  public enum Fate {
    READ,
    PASSED_OVER,
    FAILED,
    NOT_ASKED
  }

  /**
   * Whether the rows of an input that was made of these files are {@link Evidence.Gone}. A mere
   * failure to read them gives way to any new attempt.
   */
  public boolean isGone(String input, List<String> files, boolean failure) {
    Set<Fate> all = files.stream().map(fates).collect(Collectors.toSet());
    if (tables.contains(input) || all.contains(Fate.NOT_ASKED)) {
      return false;
    }
    return all.contains(Fate.FAILED) ? failure : all.contains(Fate.READ);
  }
}
