package io.minpower.job.input.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.minpower.job.memory.Reservation;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What stands between the fields of a table, and the parser for it. */
public enum Separator {
  // In the order of preference: a comma may be a decimal mark, and blanks may be part of a field.
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANKS(' ');

  /** A row: its cells, and the line on which it starts. Those beyond its end are empty. */
  public record Row(List<?> cells, long line) implements TableRow {
    @Override
    public Object cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Without the empty cells at its end, which spreadsheets leave behind. */
    public int width() {
      int width = cells.size();
      while (width > 0 && text(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  /** The parser's buffer must hold a row and what it reads ahead. */
  private static final int READ_AHEAD = 1 << 14;

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  public boolean occursIn(String line) {
    return this == BLANKS || line.indexOf(character) >= 0;
  }

  /** The fields of a single line; none if it is malformed. */
  public List<String> split(String line) {
    List<String> fields = new ArrayList<>();
    try {
      read(
          new StringReader(line),
          line.length(),
          new Collector(0, null),
          row -> row.cells().forEach(cell -> fields.add(cell.toString())));
      return fields;
    } catch (BadInput | IOException malformed) {
      return List.of();
    }
  }

  /** Reads rows to the end of the text, of which {@code skipped} lines are already read. */
  public void read(Text text, long skipped, Consumer<Row> rows) throws IOException {
    read(text, Limits.LINE_CHARACTERS, new Collector(skipped, text.heap), rows);
  }

  private void read(Reader text, int longestRow, Collector collector, Consumer<Row> rows)
      throws IOException {
    Iterator<Row> parser =
        CsvReader.builder()
            .fieldSeparator(character)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(this != BLANKS && this != TAB)
            .maxBufferSize(longestRow + READ_AHEAD)
            .build(collector, new Marked(text, this == BLANKS))
            .iterator();
    // A row is passed on only once the next is seen, since the last one must be the end mark.
    Row held = null;
    while (hasNext(parser, collector)) {
      if (held != null) {
        rows.accept(held);
      }
      held = parser.next();
    }
    if (held == null || !held.cells().equals(List.of(END))) {
      throw new BadInput(
          held == null ? collector.line : held.line(),
          "a quote is never closed; is the file truncated?");
    }
  }

  private static boolean hasNext(Iterator<Row> parser, Collector collector) throws IOException {
    try {
      return parser.hasNext();
    } catch (UncheckedIOException | CsvParseException e) {
      Text.unwrap(e);
      String cause = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
      throw cause.contains("buffer")
          ? Limits.longLine(collector.line)
          : new BadInput(collector.line, "malformed quotes: " + cause);
    }
  }

  /**
   * Appended as a last line. The parser lets an open quote run to the end; then this goes missing.
   */
  private static final String END = "\uffff";

  private static final class Marked extends Reader {
    private final Reader text;
    private final Reader end = new StringReader("\n" + END);
    private final boolean tabsAreBlanks;

    Marked(Reader text, boolean tabsAreBlanks) {
      this.text = text;
      this.tabsAreBlanks = tabsAreBlanks;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = text.read(target, offset, length);

      for (int at = offset; tabsAreBlanks && at < offset + count; at++) {
        target[at] = target[at] == '\t' ? ' ' : target[at];
      }
      return count >= 0 ? count : end.read(target, offset, length);
    }

    @Override
    public void close() {}
  }

  private final class Collector extends AbstractBaseCsvCallbackHandler<Row> {
    private final long skipped;
    private final @Nullable Reservation heap;
    private List<String> fields = new ArrayList<>();
    private long line;
    private long characters;

    Collector(long skipped, @Nullable Reservation heap) {
      this.heap = heap;
      this.skipped = skipped;
    }

    @Override
    protected void handleBegin(long start) {
      if (heap != null) {
        heap.parsed(2 * characters, skipped + start);
      }
      fields = new ArrayList<>();
      line = skipped + start;
      characters = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      characters += length + 1;
      if (characters > Limits.LINE_CHARACTERS) {
        throw Limits.longLine(line);
      }
      String field = Words.trim(new String(buffer, offset, length));
      if (quoted || !field.isEmpty() || Separator.this != BLANKS) {
        fields.add(field);
      }
      Limits.columns(fields.size(), line);
    }

    @Override
    protected Row buildRecord() {
      return new Row(fields, line);
    }
  }
}
