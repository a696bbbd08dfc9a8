package io.minpower.job.input.table;

import io.minpower.job.input.text.OtherFormats;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.input.text.Text;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The rows of a delimited table, below its header. */
public final class DelimitedRows {
  private DelimitedRows() {}

  /** Reads a text as a sheet, unless that is plainly in another format. */
  public static Optional<NetworkData> pass(Text text, FileReading reading, RowSink.Opener opener)
      throws IOException {
    Optional<BadInput> other = OtherFormats.text(text.head());
    if (other.isPresent() && reading.options.format() == null) {
      throw other.get();
    }
    return pass(Sheet.of(text), "csv", reading, opener);
  }

  /** Reads a matrix of costs, or else passes on the sheet's table and returns nothing. */
  public static Optional<NetworkData> pass(
      Sheet sheet, String format, FileReading reading, RowSink.Opener opener) throws IOException {
    Optional<CostMatrix> matrix = CostMatrix.find(sheet.head(), reading.options);
    if (matrix.isPresent()) {
      return Optional.of(matrix.get().read(sheet, format, reading));
    }
    TableStart start = TableStart.find(sheet.head(), reading.options);
    RowSink rows =
        new TableHead(format, start.layout(), start.separator() == Separator.SEMICOLON)
            .open(opener);
    forEach(sheet, start, reading, row -> rows.add(row, row.line()));
    return Optional.empty();
  }

  /** Why a sheet starts as no matrix and no table that can be read; empty if it does. */
  public static Optional<BadInput> refusal(Sheet sheet, ReadOptions options) {
    try {
      if (CostMatrix.find(sheet.head(), options).isEmpty()) {
        TableStart.find(sheet.head(), options);
      }
      return Optional.empty();
    } catch (BadInput refusal) {
      return Optional.of(refusal);
    }
  }

  /** Passes on the data rows, each as wide as the header. */
  public static void forEach(
      Sheet sheet, TableStart start, FileReading reading, Consumer<Separator.Row> rows)
      throws IOException {
    int width = start.layout().width();

    AtomicBoolean surplus = new AtomicBoolean();
    AtomicLong comments = new AtomicLong();
    sheet.read(
        start.separator(),
        start.skipped(),
        width,
        row -> {
          int size = row.cells().size();
          if (row.width() == 0 || isHeader(row, start.header(), width)) {
            return;
          }
          boolean fits = size >= width && (row.width() <= width || size == start.header().size());
          if (fits
              && row.width() > width
              && TableNumbers.looksNumeric(row.text(width))
              && !surplus.getAndSet(true)) {
            reading.tell(
                Doubt.SHIFTED.of(
                    "line "
                        + row.line()
                        + " has a number under no name, so its cells may have slipped; mend the row, or name the column"));
          }
          if (isComment(row, fits, start.layout())) {
            comments.incrementAndGet();
          } else if (fits) {

            rows.accept(row);
          } else {
            throw new BadInput(
                row.line(),
                "the row has "
                    + size
                    + " fields where "
                    + width
                    + " are expected; "
                    + (size < width
                        ? "a value is missing, or the file is truncated"
                        : "quote a field that holds the separator, and in --columns write _ for"
                            + " each column to skip"));
          }
        });
    if (comments.get() > 0) {
      reading.tell(Remark.note(comments + " comment lines among the rows were passed over"));
    }
  }

  /** Joined files repeat their header. */
  private static boolean isHeader(TableRow row, List<String> header, int width) {
    return row.text(0).equals(header.get(0))
        && IntStream.range(0, width)
            .allMatch(column -> row.text(column).equals(header.get(column)));
  }

  /** A # followed by a blank starts a comment, unless the row could be data: an id may start so. */
  private static boolean isComment(TableRow row, boolean fits, ColumnLayout layout) {
    String first = row.text(0);
    return (first.equals("#") || first.startsWith("# "))
        && (!fits
            || Arrays.stream(layout.numbers())
                .noneMatch(column -> TableNumbers.looksNumeric(layout.complete(row).text(column))));
  }
}
