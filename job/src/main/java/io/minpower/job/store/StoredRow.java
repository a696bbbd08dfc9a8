package io.minpower.job.store;

import io.minpower.job.result.ResultRow;
import io.minpower.job.result.Revision;
import java.util.Comparator;
import java.util.stream.Stream;

/** A row that an earlier job stored, and the name of the part that it is in. */
public record StoredRow(String part, ResultRow row) {
  public static final Comparator<StoredRow> ORDER =
      Comparator.comparing(StoredRow::part).thenComparing(stored -> stored.row.runId());

  public Revision retired() {
    return Revision.retiring(part, row.runId());
  }

  /** Its instance, and the one that it has moved from: a new run there must not get its id. */
  public Stream<String> names() {
    return Stream.concat(
        Stream.of(row.instance()), Stream.ofNullable(row.subject().origin().movedFrom()));
  }
}
