package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.CostMatrix;
import io.minpower.job.input.table.DelimitedRows;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.Sheet;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.OtherFormats;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Points or edges, one to a row, or a matrix; between commas, semicolons, tabs, bars or blanks. */
final class Delimited implements TableFormat {
  @Override
  public List<String> names() {
    return List.of("csv", "tsv", "table", CostMatrix.FORMAT);
  }

  @Override
  public boolean recognises(Input input) {
    return true;
  }

  @Override
  public Optional<NetworkData> pass(Input input, Reading reading, RowSink.Opener rows)
      throws IOException {
    Optional<BadInput> other = OtherFormats.text(input.text().head());
    if (other.isPresent() && reading.options.format() == null) {
      throw other.get();
    }
    return DelimitedRows.pass(Sheet.of(input.text()), "csv", reading, rows);
  }
}
