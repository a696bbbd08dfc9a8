package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.DelimitedRows;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.SingleTable;
import io.minpower.job.input.table.TableHead;
import io.minpower.job.input.table.TableStart;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.Text;
import java.io.IOException;
import java.util.List;

/** Points or edges, one to a row, between commas, semicolons, tabs, bars or blanks. */
final class Delimited implements TextFormat {
  @Override
  public List<String> names() {
    return List.of("csv", "tsv", "table");
  }

  @Override
  public boolean recognises(String head) {
    return true;
  }

  @Override
  public NetworkData read(Text text, Reading reading) throws IOException {
    SingleTable table = new SingleTable(reading);
    TableStart start = pass(text, reading, table);
    return table
        .build()
        .orElseThrow(() -> BadInput.noRows(start.skipped(), "the table has a header but no rows"));
  }

  @Override
  public boolean scan(Input input, Reading reading, RowSink.Opener rows) throws IOException {
    pass(input.text(), reading, rows);
    return true;
  }

  private static TableStart pass(Text text, Reading reading, RowSink.Opener opener)
      throws IOException {
    TableStart start = TableStart.find(text.headLines(), reading.options);
    RowSink rows =
        new TableHead("csv", start.layout(), start.separator() == Separator.SEMICOLON).open(opener);
    DelimitedRows.forEach(text, start, reading, row -> rows.add(row.fields()::get, row.line()));
    return start;
  }
}
