package io.minpower.job.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Points or edges, one to a row, between commas, semicolons, tabs, bars or blanks. */
final class Delimited implements Format {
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
    TableStart start = TableStart.find(text.headLines(), reading.options.columns());
    if (start.layout().column(Role.INSTANCE) >= 0) {
      throw new Corpus.Found();
    }
    Rows rows = new Rows(start.layout(), reading, start.separator() == Separator.SEMICOLON);
    if (forEachRow(text, start, reading, row -> rows.add(row.fields(), row.line())) == 0) {
      throw new BadInput(start.skipped(), "the table has a header but no rows");
    }
    return rows.build("csv");
  }

  /** Passes on the data rows, each as wide as the header, and returns their number. */
  static long forEachRow(Text text, TableStart start, Reading reading, Consumer<Separator.Row> rows)
      throws IOException {
    for (int line = 0; line < start.skipped(); line++) {
      int character = text.read();
      while (character >= 0 && character != '\n') {
        character = text.read();
      }
    }
    int width = start.layout().names().size();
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
  private static boolean isComment(List<String> fields, boolean fits, Layout layout) {
    String first = fields.get(0);
    return (first.equals("#") || first.startsWith("# "))
        && (!fits
            || Arrays.stream(layout.numbers())
                .noneMatch(column -> TableNumbers.looksNumeric(fields.get(column))));
  }
}
