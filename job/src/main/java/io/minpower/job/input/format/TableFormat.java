package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.SingleTable;
import io.minpower.job.input.text.BadInput;
import java.io.IOException;
import java.util.Optional;

/** A format whose files may hold a table, and so a corpus. */
interface TableFormat extends Format {
  /**
   * Passes on the file's table and returns nothing; or returns the network of a file that is no
   * table.
   */
  Optional<NetworkData> pass(Input input, Reading reading, RowSink.Opener rows) throws IOException;

  @Override
  default NetworkData read(Input input, Reading reading) throws IOException {
    SingleTable table = new SingleTable(reading);
    return pass(input, reading, table)
        .or(table::build)
        .orElseThrow(() -> BadInput.noRows(1, "the table has no rows"));
  }

  @Override
  default boolean scan(Input input, Reading reading, RowSink.Opener rows) throws IOException {
    return pass(input, reading, rows).isEmpty();
  }
}
