package io.minpower.job.input.table;

import io.minpower.job.input.text.TableRow;

/** Takes a table's rows. */
public interface RowSink {
  /** Is told of a table before its rows, and says where they go. */
  interface Opener {
    RowSink open(TableHead head);
  }

  void add(TableRow row, long line);
}
