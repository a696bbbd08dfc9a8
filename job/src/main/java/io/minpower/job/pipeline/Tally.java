package io.minpower.job.pipeline;

import io.minpower.job.result.Outcome;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.SettledInput;
import io.minpower.job.result.Subject;
import io.minpower.job.words.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** What became of some runs: counts, and a few examples for the user. Never a row for each. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int EXAMPLES = 5;

  private final TreeSet<String> errors = new TreeSet<>();
  private final TreeSet<String> warnings = new TreeSet<>();
  private final TreeMap<String, String> readings = new TreeMap<>();
  private final TreeSet<String> deletions = new TreeSet<>();
  private long replaced;
  private long retired;
  private long solved;
  private long failed;
  private long reused;
  private long discarded;
  private long warned;

  void count(ResultRow row) {
    if (row.isSolved()) {
      solved++;
    } else {
      failed++;
      errors.add(row.error());
    }
    Subject.Network network = row.subject().network();
    if (row.isSolved() && row.outcome().error() != null) {
      warnings.add(row.error());
    }
    Long islands = row.outcome().islands();
    if (row.isSolved() && islands != null && islands > 1) {
      warnings.add(IslandWords.planned(row.instance(), islands));
    }
    if (network != null && network.reading().contains("=")) {
      readings.putIfAbsent(network.reading(), row.instance());
    }
    trim();
  }

  /**
   * Also for an instance whose rows are stored already, perhaps by a release that had no such
   * warning.
   */
  void warn(String instance, List<String> own) {
    if (!own.isEmpty()) {
      warned++;
      warnings.add(note(instance, own));
      trim();
    }
  }

  static String note(String instance, List<String> own) {
    return instance + ": " + String.join("; ", own);
  }

  /** As if its runs had been looked up one by one. */
  public void reuse(SettledInput input) {
    reused += input.runs();
    warned += input.noted();
    input.notes().lines().forEach(warnings::add);
    trim();
  }

  /** A stored row of this instance goes, and no run takes its place. */
  void delete(String instance) {
    deletions.add(instance);
    trim();
  }

  void replace() {
    replaced++;
  }

  /**
   * Takes the number of stored rows that the job took out. Tasks cannot count them: several may
   * judge one row.
   */
  public void retire(long rows) {
    retired += rows;
  }

  void reuse() {
    reused++;
  }

  /** A row that is not stored, since an earlier one is better. A failure is still one. */
  void discard(ResultRow row) {
    discarded++;
    if (row.outcome().status() == Outcome.Status.FAILED) {
      count(row);
    }
  }

  public void add(Tally other) {
    solved += other.solved;
    failed += other.failed;
    reused += other.reused;
    discarded += other.discarded;
    warned += other.warned;
    replaced += other.replaced;
    deletions.addAll(other.deletions);
    errors.addAll(other.errors);
    warnings.addAll(other.warnings);
    other.readings.forEach(readings::putIfAbsent);
    trim();
  }

  private void trim() {
    trim(errors);
    trim(warnings);
    trim(deletions);
    trim(readings.navigableKeySet());
  }

  static void trim(NavigableSet<String> examples) {
    while (examples.size() > EXAMPLES) {
      examples.pollLast();
    }
  }

  public long solved() {
    return solved;
  }

  public long failed() {
    return failed;
  }

  /** Runs that an earlier job had stored. */
  public long reused() {
    return reused;
  }

  public boolean isEmpty() {
    return solved + failed + reused + discarded == 0;
  }

  /** A few of the columns taken, of the warnings and of the failures, as lines for the user. */
  public List<String> examples() {
    List<String> lines = new ArrayList<>();
    readings.forEach(
        (reading, instance) -> lines.add("read as " + reading + ", for example " + instance));
    warnings.forEach(warning -> lines.add("note: " + warning));
    if (warned > EXAMPLES) {
      lines.add("note: more instances have notes; the report lists them");
    }
    errors.forEach(error -> lines.add("failed: " + error));
    if (discarded > 0) {
      lines.add(
          Words.count(discarded, "stored run")
              + (discarded == 1 ? " was" : " were")
              + " better than what this job found, and stayed; a longer --time-limit may replace a run, or add its assignment");
    }
    if (retired > replaced) {
      lines.add(
          Words.count(retired - replaced, "stored row")
              + (retired - replaced == 1 ? " was" : " were")
              + " deleted, for an input that has changed or is read differently, or as a failure that is mended"
              + (deletions.isEmpty()
                  ? ""
                  : "; among them are rows of " + String.join(", ", deletions)));
    }
    return lines;
  }
}
