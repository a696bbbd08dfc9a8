package io.minpower.job.input.text;

/** A row of a table, whatever file it came from. */
public interface TableRow {
  /**
   * Text without blanks around it, which is empty if the value is missing; or a {@link TypedNumber}
   * or a {@link Number}.
   */
  Object cell(int column);

  default String text(int column) {
    return cell(column).toString();
  }
}
