package io.minpower.job.input.format;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.table.DelimitedRows;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.Reading;
import io.minpower.job.input.table.RowSink;
import io.minpower.job.input.table.Sheet;
import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.Reservation;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.input.text.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * An Excel workbook, of which the one sheet with a table or a matrix is read. A message's line is
 * the row's number.
 */
final class Xlsx {
  private static final int HEAD_ROWS = 1100;
  private static final int BYTES_PER_STRING = 60;

  private final Archive archive;

  Xlsx(Archive archive) {
    this.archive = archive;
  }

  static boolean isWorkbook(Archive archive) {
    return archive.names().contains("xl/workbook.xml");
  }

  Optional<NetworkData> pass(Input input, Reading reading, RowSink.Opener rows) throws IOException {
    checkLimits();
    try (ReadableWorkbook book = guarded(() -> new ReadableWorkbook(archive.file()))) {
      List<Worksheet> sheets = book.getSheets().map(Worksheet::new).toList();
      Worksheet sheet = choose(sheets, reading.options);
      try {
        return DelimitedRows.pass(
            sheet, sheets.size() == 1 ? "xlsx" : "xlsx (" + sheet.name() + ")", reading, rows);
      } catch (BadInput e) {
        throw sheets.size() == 1 ? e : e.within(sheet.name());
      }
    }
  }

  /** The workbook's parser knows none of our limits, so its XML goes through ours first. */
  private void checkLimits() throws IOException {
    for (String name : archive.names()) {
      try (InputStream in = archive.open(name)) {
        Text text = name.matches("(?i).*\\.(xml|rels)") ? Text.of(in) : null;
        if (text != null) {
          checkCells(new Xml(text));
        }
      } catch (BadInput e) {
        throw new BadInput(String.valueOf(e.within(name).getMessage()));
      }
    }
  }

  private static boolean checkCells(Xml xml) {
    while (xml.next(1)) {
      if (xml.name().equals("c") && xml.attribute("r").matches("[A-Za-z]{4}.*")) {
        throw xml.fault("the row is over the limit of " + Limits.COLUMNS + " columns");
      }
      if (xml.name().equals("si")) {
        // The parser keeps all shared strings.
        Reservation.keep(BYTES_PER_STRING + Reservation.bytesOf(xml.content()), xml.line());
      } else if (Set.of("is", "v", "f").contains(xml.name())) {
        xml.content();
      }
    }
    return true;
  }

  private static Worksheet choose(List<Worksheet> sheets, ReadOptions options) {
    List<Worksheet> named =
        sheets.stream().filter(sheet -> options.records().contains(sheet.name())).toList();
    List<Worksheet> filled =
        (named.isEmpty() ? sheets.stream().filter(Worksheet::isVisible) : named.stream())
            .filter(sheet -> !sheet.head().isEmpty())
            .toList();
    if (named.isEmpty() && !options.records().isEmpty() && sheets.size() > 1) {
      throw new BadInput(1, "--records names none of the sheets, which are " + quoted(sheets));
    }
    if (filled.isEmpty()) {
      throw named.isEmpty()
          ? BadInput.empty()
          : new BadInput(1, "the sheet " + quoted(named) + " is empty");
    }
    List<Worksheet> readable =
        filled.stream().filter(sheet -> filled.size() > 1 && isReadable(sheet, options)).toList();
    if (readable.size() > 1) {
      throw new BadInput(
          1,
          "the sheets "
              + quoted(readable)
              + " are ambiguous: each holds a network; choose one, as in "
              + Advice.records(List.of(readable.get(0).name())));
    }
    return readable.isEmpty() ? filled.get(0) : readable.get(0);
  }

  private static boolean isReadable(Worksheet sheet, ReadOptions options) {
    try {
      DelimitedRows.check(sheet, options);
      return true;
    } catch (BadInput other) {
      return false;
    }
  }

  private static String quoted(List<Worksheet> sheets) {
    return sheets.stream()
        .limit(10)
        .map(sheet -> BadInput.quote(sheet.name()))
        .collect(Collectors.joining(", "));
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** The parser reports damage by exceptions of many kinds. */
  private static <T> T guarded(Step<T> step) {
    try {
      return step.run();
    } catch (IOException | RuntimeException e) {
      throw new BadInput(
          1, "the workbook is damaged: " + BadInput.quote(String.valueOf(e.getMessage())));
    }
  }

  private static final class Worksheet implements Sheet {
    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private @Nullable List<String> head;

    Worksheet(org.dhatim.fastexcel.reader.Sheet sheet) {
      this.sheet = sheet;
    }

    String name() {
      return String.valueOf(sheet.getName());
    }

    boolean isVisible() {
      return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    /** Passes on rows for as long as they are wanted. */
    private void forEach(Predicate<Separator.Row> wanted) {
      try (Stream<Row> stream = guarded(sheet::openStream)) {
        Iterator<Row> rows = stream.iterator();
        boolean more = true;
        while (more && guarded(rows::hasNext)) {
          more = wanted.test(guarded(() -> cells(rows.next())));
        }
      }
    }

    private static Separator.Row cells(Row row) {
      List<Object> fields = new ArrayList<>();
      for (Cell cell : row) {
        Object value = cell == null ? null : cell.getValue();
        String raw = cell == null ? "" : Objects.toString(cell.getRawValue(), "");
        boolean number = value instanceof BigDecimal && Numbers.isPlain(raw);
        fields.add(
            number ? new TypedNumber(raw) : Text.trim(value == null ? raw : value.toString()));
      }
      return new Separator.Row(fields, row.getRowNum());
    }

    private static String line(Separator.Row row) {
      return row.cells().stream()
          .map(field -> field.toString().replaceAll("[\\t\\n\\r\"]", " "))
          .collect(Collectors.joining("\t"));
    }

    @Override
    public List<String> head() {
      if (head == null) {
        List<String> lines = new ArrayList<>();
        AtomicLong characters = new AtomicLong();
        forEach(
            row -> {
              while (row.width() > 0 && lines.size() < Math.min(row.line(), HEAD_ROWS)) {
                lines.add(lines.size() + 1 == row.line() ? line(row) : "");
              }
              return lines.size() < HEAD_ROWS
                  && characters.addAndGet(line(row).length()) < Text.HEAD_CHARACTERS;
            });
        // A sheet leaves out the empty cells at a row's end.
        int width = lines.stream().mapToInt(Worksheet::tabs).max().orElse(0);
        head = lines.stream().map(line -> line + "\t".repeat(width - tabs(line))).toList();
      }
      return head;
    }

    private static int tabs(String line) {
      return (int) line.chars().filter(character -> character == '\t').count();
    }

    /**
     * Notes beside the table shift no value, and so do no harm. Delimited text may have been pasted
     * into one column.
     */
    @Override
    public void read(Separator separator, int skipped, int width, Consumer<Separator.Row> rows) {
      forEach(
          row -> {
            if (row.line() > skipped && separator != Separator.TAB && width > 1) {
              rows.accept(new Separator.Row(separator.split(line(row)), row.line()));
            } else if (row.line() > skipped) {
              rows.accept(
                  new Separator.Row(
                      IntStream.range(0, width).mapToObj(row::cell).toList(), row.line()));
            }
            return true;
          });
    }
  }
}
