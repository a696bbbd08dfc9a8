package io.minpower.job.store;

import io.minpower.job.result.AssignmentRow;
import io.minpower.job.result.GapRow;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.ResultSchema;
import io.minpower.job.result.Revision;
import io.minpower.job.result.Schema;
import io.minpower.job.result.SettledInput;
import io.minpower.job.result.SummaryRow;
import io.minpower.job.result.SummarySchema;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A table of an output folder.
 *
 * @param name as a journal gives it
 * @param <R> a row
 */
public record Table<R>(String name, Schema<R> schema) implements Serializable {
  public static final Table<AssignmentRow> ASSIGNMENTS =
      new Table<>("ASSIGNMENTS", AssignmentRow.SCHEMA);
  public static final Table<ResultRow> RESULTS = new Table<>("RESULTS", ResultSchema.SCHEMA);
  public static final Table<GapRow> GAPS = new Table<>("GAPS", GapRow.SCHEMA);
  public static final Table<SummaryRow> SUMMARY = new Table<>("SUMMARY", SummarySchema.SCHEMA);

  /** The job's own list of the changes to stored runs that have yet to be made in their parts. */
  public static final Table<Revision> RETIRED = new Table<>("RETIRED", Revision.SCHEMA);

  /** Its own list of the inputs that the last job left with nothing to do. */
  public static final Table<SettledInput> SETTLED = new Table<>("SETTLED", SettledInput.SCHEMA);

  /** Assignments come before their results, so that no reader meets a run without its nodes. */
  static final List<Table<?>> ALL = List.of(ASSIGNMENTS, RESULTS, GAPS, SUMMARY, RETIRED, SETTLED);

  /** A table travels to a task as its name. */
  private record Sent(String name) implements Serializable {
    private Object readResolve() {
      return named(name).orElseThrow();
    }
  }

  private Object writeReplace() {
    return new Sent(name);
  }

  static Optional<Table<?>> named(String name) {
    return ALL.stream().filter(table -> table.name.equals(name)).findFirst();
  }

  String folder() {
    return name.toLowerCase(Locale.ROOT);
  }
}
