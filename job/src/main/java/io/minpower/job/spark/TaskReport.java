package io.minpower.job.spark;

import static java.util.Objects.requireNonNull;

import io.minpower.job.files.SkippedFiles;
import io.minpower.job.input.Evidence;
import io.minpower.job.input.FileSource;
import io.minpower.job.input.Loaded;
import io.minpower.job.input.Source;
import io.minpower.job.pipeline.EquippedNetwork;
import io.minpower.job.pipeline.InputTally;
import io.minpower.job.pipeline.Tally;
import io.minpower.job.schedule.TaskPlan;
import io.minpower.job.store.Part;
import io.minpower.job.sweep.SideFiles;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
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
  final HashMap<String, InputTally> inputs = new HashMap<>();

  private final Tally tally = new Tally();
  double work;

  /** That of a generated instance is not kept. */
  InputTally of(Source source) {
    String input = source.origin().input();
    return input == null ? new InputTally() : of(input);
  }

  InputTally of(String input) {
    return inputs.computeIfAbsent(input, unused -> new InputTally());
  }

  void note(Source source, Loaded loaded) {
    if (source instanceof FileSource && loaded instanceof Loaded.Valid valid) {
      of(source).read(valid.contentHash());
    }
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

  /**
   * Notes the radios that an instance's nodes name, and that were not sent along. Their files may
   * change while its own does not, so it is never settled.
   */
  boolean lacksRadios(Source source, Loaded loaded, SideFiles files) {
    List<SideFiles.Named> named =
        (loaded instanceof Loaded.Valid valid && !valid.network().traits().isEmpty())
            ? EquippedNetwork.radioFiles(valid.network())
                .map(cell -> EquippedNetwork.radio(requireNonNull(source.origin().input()), cell))
                .toList()
            : List.of();
    if (!named.isEmpty()) {
      of(source).leaveOpen();
      named.stream().filter(own -> !files.knows(own)).forEach(radios::add);
    }
    return !named.stream().allMatch(files::knows);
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
    other.inputs.forEach((input, own) -> inputs.merge(input, own, InputTally::and));
  }

  public Tally tally() {
    return tally;
  }

  /** Files that were no instances. */
  public SkippedFiles skipped() {
    return skipped;
  }
}
