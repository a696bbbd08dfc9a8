package io.minpower.job.spark;

import io.minpower.job.files.SkippedFiles;
import io.minpower.job.pipeline.FileSource;
import io.minpower.job.pipeline.Loaded;
import io.minpower.job.pipeline.Source;
import io.minpower.job.pipeline.Tally;
import io.minpower.job.resume.Evidence;
import io.minpower.job.store.Part;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;

/**
 * What tasks tell the driver: their staged files, their counts, and the files that were no
 * instance.
 */
public final class TaskReport implements Serializable {
  private static final long serialVersionUID = 1;

  final ArrayList<Part> parts = new ArrayList<>();

  /** The files that belong to corpus tables, that were passed over, and that failed to be read. */
  final HashSet<String> tableFiles = new HashSet<>();

  final SkippedFiles skipped = new SkippedFiles();
  final HashSet<String> unread = new HashSet<>();

  private final Tally tally = new Tally();
  double work;

  void note(Source source, Loaded loaded) {
    if (loaded instanceof Loaded.Table) {
      tableFiles.add(source.name());
    } else if (loaded instanceof Loaded.Foreign foreign) {
      skipped.add(source.name(), foreign.reason());
    } else if (loaded instanceof Loaded.Invalid invalid
        && !(invalid.evidence() instanceof Evidence.Empty)
        && source instanceof FileSource) {
      unread.add(source.name());
    }
  }

  /** Adds all but the staged files. */
  void add(TaskReport other) {
    work += other.work;
    tableFiles.addAll(other.tableFiles);
    skipped.addAll(other.skipped);
    unread.addAll(other.unread);
    tally.add(other.tally);
  }

  public Tally tally() {
    return tally;
  }

  /** Files that were no instances. */
  public SkippedFiles skipped() {
    return skipped;
  }
}
