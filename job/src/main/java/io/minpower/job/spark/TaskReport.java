package io.minpower.job.spark;

import io.minpower.job.files.SkippedFiles;
import io.minpower.job.input.Evidence;
import io.minpower.job.input.FileSource;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.Tally;
import io.minpower.job.schedule.TaskPlan;
import io.minpower.job.store.Part;
import io.minpower.job.sweep.SideFiles;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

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

  /** The work that waits for the driver to read some radios' files. */
  final ArrayList<TaskPlan<Source>> postponed = new ArrayList<>();

  final HashSet<SideFiles.Named> radios = new HashSet<>();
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

  /** Notes the radios that an instance's nodes name, and that were not sent along. */
  boolean lacksRadios(Source source, Loaded loaded, SideFiles files) {
    List<SideFiles.Named> lacking =
        loaded instanceof Loaded.Valid valid
            ? EquippedNetwork.radioFiles(valid.network())
                .map(cell -> EquippedNetwork.radio(source.name(), cell))
                .filter(named -> !files.knows(named))
                .toList()
            : List.of();
    radios.addAll(lacking);
    return !lacking.isEmpty();
  }

  /** Adds all but the staged files. */
  void add(TaskReport other) {
    work += other.work;
    tableFiles.addAll(other.tableFiles);
    skipped.addAll(other.skipped);
    unread.addAll(other.unread);
    postponed.addAll(other.postponed);
    radios.addAll(other.radios);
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
