package io.minpower.job.input.table;

import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The rows of a delimited table, below its header. */
public final class DelimitedRows {
  private DelimitedRows() {}

  /** Passes on the data rows, each as wide as the header, and returns their number. */
  public static long forEach(
      Text text, TableStart start, Reading reading, Consumer<Separator.Row> rows)
      throws IOException {
    for (int line = 0; line < start.skipped(); line++) {
      int character = text.read();
      while (character >= 0 && character != '\n') {
        character = text.read();
      }
    }
    int width = start.layout().width();
    AtomicLong count = new AtomicLong();
    AtomicLong comments = new AtomicLong();
    start
        .separator()
        .read(
            text,
            start.skipped(),
            Limits.LINE_CHARACTERS,
            row -> {
              List<String> fields = row.fields();
              if (row.isBlank()) {
                return;
              }
              boolean fits =
                  fields.size() == width
                      || (fields.size() > width
                          && fields.subList(width, fields.size()).stream()
                              .allMatch(String::isEmpty));
              if (isComment(fields, fits, start.layout())) {
                comments.incrementAndGet();
              } else if (fits) {
                count.incrementAndGet();
                rows.accept(row);
              } else {
                throw new BadInput(
                    row.line(),
                    "the row has "
                        + fields.size()
                        + " fields where "
                        + width
                        + " are expected; "
                        + (fields.size() < width
                            ? "a value is missing, or the file is truncated"
                            : "quote a field that holds the separator, and in --columns write _ for"
                                + " each column to skip"));
              }
            });
    if (comments.get() > 0) {
      reading.warn(comments + " comment lines among the rows were passed over");
    }
    return count.get();
  }

  /** A # followed by a blank starts a comment, unless the row could be data: an id may start so. */
  private static boolean isComment(List<String> fields, boolean fits, ColumnLayout layout) {
    String first = fields.get(0);
    return (first.equals("#") || first.startsWith("# "))
        && (!fits
            || Arrays.stream(layout.numbers())
                .noneMatch(
                    column ->
                        TableNumbers.looksNumeric(layout.complete(fields::get).text(column))));
  }
}
