package io.minpower.job.input.table;

import io.minpower.job.input.text.Separator;

/** A row of a table, whatever file it came from. */
public interface TableRow {
  /** A value as text, without blanks around it; empty if it is missing. */
  String text(int column);

  /** A value that the file itself types as a number; NaN for any other. */
  default double number(int column) {
    return Double.NaN;
  }

  static TableRow of(Separator.Row row) {
    return new TableRow() {
      @Override
      public String text(int column) {
        return row.fields().get(column);
      }

      @Override
      public double number(int column) {
        return row.typed().test(column) ? Double.parseDouble(text(column)) : Double.NaN;
      }
    };
  }
}
