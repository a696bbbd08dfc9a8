package io.minpower.job.input.format;

import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.Sheet;
import io.minpower.job.input.table.TableNumbers;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.Text;
import io.minpower.job.input.text.Xml;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a workbook's sheet, read once. A message's line is the row's number. */
final class Worksheet implements Sheet {
  private static final int HEAD_ROWS = 1100;

  private final FileReading reading;
  private final Set<String> told = new HashSet<>();
  private final Workbook book;
  private final Xml xml;
  private final List<Separator.Row> first = new ArrayList<>();
  private final List<String> head = new ArrayList<>();
  private long number;

  /** Reads the first rows. */
  Worksheet(Workbook book, Workbook.Entry entry, FileReading reading) throws IOException {
    this.reading = reading;
    this.book = book;
    xml = book.open(entry.file());
    for (long characters = 0; head.size() < HEAD_ROWS && characters < Text.HEAD_CHARACTERS; ) {
      Separator.Row row = next(Limits.COLUMNS);
      if (row == null) {
        break;
      }
      first.add(row);
      while (head.size() < Math.min(row.line(), HEAD_ROWS)) {
        head.add(head.size() + 1 == row.line() ? line(row) : "");
      }
      characters += line(row).length();
    }
    // A sheet leaves out the empty cells at a row's end.
    int width = first.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    head.replaceAll(line -> line + "\t".repeat(width - line.split("\t", -1).length));
  }

  private static String line(Separator.Row row) {
    return row.cells().stream()
        .map(cell -> cell.toString().replaceAll("[\\t\\n\\r\"]", " "))
        .collect(Collectors.joining("\t"));
  }

  @Override
  public List<String> head() {
    return head;
  }

  /** Whether several rows are more than a label and its value. */
  boolean holdsData() {
    return first.stream()
            .filter(
                row ->
                    IntStream.range(0, row.width())
                            .filter(column -> TableNumbers.looksNumeric(row.text(column)))
                            .count()
                        > (row.width() > 2 ? 0 : 1))
            .count()
        > 1;
  }

  /** The next row that holds anything in its first so many columns; null at the end. */
  private Separator.@Nullable Row next(int width) {
    while (xml.depth() > 0 && xml.nextRecord(1)) {
      if (xml.name().equals("row") && xml.depth() == 3) {
        long before = number;
        number =
            xml.attribute("r").isEmpty()
                ? number + 1
                : Numbers.whole(xml.attribute("r"), "the row's number", number + 1);
        if (number <= before) {
          throw new BadInput(number, "the workbook is damaged: its rows are out of order");
        }
        boolean hidden =
            xml.attribute("hidden").equals("1") || xml.attribute("hidden").equals("true");
        List<Object> cells = cells(width);
        if (hidden && !cells.isEmpty()) {
          warnOnce(
              "hidden",
              "row "
                  + number
                  + " is hidden, as by a filter, but hidden rows were read like all others");
        }
        if (!cells.isEmpty()) {
          return new Separator.Row(cells, number);
        }
      }
    }
    xml.finish();
    return null;
  }

  private void warnOnce(String kind, String warning) {
    if (told.add(kind)) {
      reading.tell(Remark.note(warning));
    }
  }

  private List<Object> cells(int width) {
    List<Object> cells = new ArrayList<>();
    long characters = 0;
    for (int depth = xml.depth(), column = 0; xml.next(depth); ) {
      if (xml.name().equals("c")) {
        String place = xml.attribute("r");
        column = place.isEmpty() ? column + 1 : 0;
        for (int at = 0;
            at < place.length() && place.charAt(at) >= 'A' && column <= Limits.COLUMNS;
            at++) {
          column = 26 * column + (place.charAt(at) & 0x1f);
        }
        Limits.columns(column, number);
        Object cell = cell();
        characters += cell.toString().length();
        if (characters > Limits.LINE_CHARACTERS) {
          throw Limits.longLine(number);
        }
        if (column > 0 && column <= width && !cell.equals("")) {
          while (cells.size() < column) {
            cells.add("");
          }
          cells.set(column - 1, cell);
        }
      }
    }
    return cells;
  }

  private Object cell() {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    String formula = null;
    for (int depth = xml.depth(); xml.next(depth); ) {
      switch (xml.name()) {
        case "v" -> value = xml.content();
        case "is" -> value = Workbook.richText(xml);
        case "f" -> formula = xml.content();
        default -> xml.skip();
      }
    }
    if (value.isEmpty() && formula != null && !type.equals("str")) {
      warnOnce(
          "formula",
          "row "
              + number
              + " has a formula without a stored value; open the workbook in a spreadsheet program and save it");
      return "=" + formula;
    }
    return value.isEmpty()
        ? ""
        : switch (type) {
          case "s" -> book.string(value, number);
          case "b" -> Boolean.toString(value.equals("1"));
          case "str" -> Workbook.unescaped(value);
          case "", "n" -> book.number(value, style, number);
          default -> value;
        };
  }

  /**
   * Notes beside the table shift no value, and so do no harm. Delimited text may have been pasted
   * into one column.
   */
  @Override
  public void read(Separator separator, int skipped, int width, Consumer<Separator.Row> rows) {
    boolean pasted = separator != Separator.TAB && width > 1;
    Stream.concat(first.stream(), Stream.generate(() -> next(width)).takeWhile(Objects::nonNull))
        .filter(row -> row.line() > skipped)
        .forEach(
            row ->
                rows.accept(
                    new Separator.Row(
                        pasted
                            ? separator.split(line(row))
                            : IntStream.range(0, width).mapToObj(row::cell).toList(),
                        row.line())));
  }
}
