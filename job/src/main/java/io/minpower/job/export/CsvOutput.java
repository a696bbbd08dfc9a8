package io.minpower.job.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.minpower.job.words.SpreadsheetText;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** CSV in which users' text stays text when a spreadsheet opens it. */
public final class CsvOutput implements Closeable {
  private final CsvWriter writer;

  public CsvOutput(OutputStream out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
  }

  /**
   * Strings are text, null is an empty cell, and numbers are written so that they read back
   * exactly.
   */
  public void row(List<? extends @Nullable Object> cells) {
    writer.writeRecord(cells.stream().map(CsvOutput::cell).toList());
  }

  /** A text as it stands in a row. */
  public static String field(String text) {
    StringWriter row = new StringWriter();
    CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .bufferSize(0)
        .build(row)
        .writeRecord(cell(text));
    return row.toString().substring(0, row.getBuffer().length() - 1);
  }

  private static String cell(@Nullable Object value) {
    return value instanceof String text
        ? SpreadsheetText.guarded(text)
        : Objects.toString(value, "");
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
