package io.minpower.job.input.table;

/**
 * What is known of a table before its rows.
 *
 * @param semicolons whether they separate its fields, which speaks for decimal commas
 */
public record TableHead(String format, ColumnLayout layout, boolean semicolons) {
  /** The format and the columns taken. */
  public String describe() {
    return (format + " " + layout.describe()).stripTrailing();
  }

  /** Returns what takes the rows as the file has them. */
  public RowSink open(RowSink.Opener opener) {
    RowSink rows = opener.open(this);
    return (row, line) -> rows.add(layout.complete(row), line);
  }

  public boolean namesInstances() {
    return layout.column(ColumnRole.INSTANCE) >= 0;
  }
}
