package io.minpower.job.input;

import io.minpower.job.files.Location;
import io.minpower.job.files.ParquetRows;
import io.minpower.job.files.StorageFailure;
import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.DelimitedRows;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.Sheet;
import io.minpower.job.input.table.TableNumbers;
import io.minpower.job.input.table.TableStart;
import io.minpower.job.input.table.TypedRows;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.input.text.Text;
import io.minpower.job.memory.Budget;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Assignment;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads assignments that were written here, by another program, or by hand. */
public final class AssignmentReader {
  private static final int MOST_LINES_ABOVE = 100;
  private static final int BYTES_PER_ROW = 40;
  private static final int BYTES_PER_ASSIGNMENT = 400;
  private static final int BYTES_PER_ID = 100;

  /** The least digits that a power is taken to have, as C and C++ print it. */
  private static final int DIGITS = 6;

  private final List<String> keys;
  private final FileReading reading;
  private final Map<List<String>, Assignment> found = new LinkedHashMap<>();
  private final Map<String, String> ids = new HashMap<>();

  /**
   * Where a table has the node, the power, the level, the seconds and each key; -1 for what it
   * lacks.
   */
  private record Columns(int node, int power, int dbm, int seconds, List<Integer> keys) {
    boolean suffice() {
      return node >= 0 && Math.max(power, dbm) >= 0 && node != power && node != dbm;
    }
  }

  private AssignmentReader(List<String> keys, Reservation heap) {
    this.keys = keys;
    reading = new FileReading(ReadOptions.DEFAULTS, heap);
  }

  /** All rows of a file as one. Throws {@link BadInput} if it is no such table. */
  public static Assignment read(Location file) throws IOException {
    AssignmentReader reader = new AssignmentReader(List.of(), Reservation.apart());
    reader.add(file);
    return reader.found.getOrDefault(List.of(), new Assignment());
  }

  /**
   * Those of some files, by their cells in the columns {@code keys}; a cell is empty where a file
   * lacks its column.
   */
  public static Map<List<String>, Assignment> read(
      List<Location> files, List<String> keys, Budget budget) throws IOException {
    return budget.around(
        0,
        heap -> {
          AssignmentReader reader = new AssignmentReader(keys, heap);
          for (Location file : files) {
            try {
              reader.add(file);
            } catch (BadInput e) {
              throw files.size() == 1 ? e : e.within(file.fileName());
            }
          }
          return reader.found;
        });
  }

  private void add(Location file) throws IOException {
    if (file.fileName().endsWith(".parquet")) {
      addParquet(file);
      return;
    }
    try (InputStream in = file.open()) {
      Formats.guarded(
          () -> {
            addText(new Text(in, null, reading.heap));
            return true;
          });
    }
  }

  private void addParquet(Location file) throws IOException {
    try (ParquetRows rows = new ParquetRows(file)) {
      Columns columns = columns(rows.names(), 1);
      if (!columns.suffice()) {
        throw noHeader();
      }
      TableNumbers numbers = new TableNumbers(reading, false, true);
      for (long line = 1; rows.hasNext(); line++) {
        @Nullable Object[] cells = rows.next();
        add(columns, TypedRows.row(column -> cells[column]), line, numbers);
      }
    } catch (BadInput | Reservation.Crowded | StorageFailure e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInput("the Parquet file is truncated or damaged: " + e.getMessage());
    }
  }

  private void addText(Text text) throws IOException {
    List<String> lines = text.headLines();
    for (int index = 0; index < Math.min(lines.size(), MOST_LINES_ABOVE); index++) {
      for (Separator separator : Separator.values()) {
        List<String> names = separator.split(lines.get(index));
        Columns columns = columns(names, index + 1);
        if (columns.suffice()
            && !(separator == Separator.BLANKS && lines.get(index).matches(".*[,;|].*"))) {
          TableNumbers numbers =
              new TableNumbers(reading, separator == Separator.SEMICOLON, columns.dbm >= 0);
          ColumnLayout layout =
              new ColumnLayout(
                  Map.of(
                      ColumnRole.ID,
                      columns.node,
                      ColumnRole.WEIGHT,
                      Math.max(columns.power, columns.dbm)),
                  names,
                  List.of());
          DelimitedRows.forEach(
              Sheet.of(text),
              new TableStart(separator, index + 1, layout),
              reading,
              row -> add(columns, row, row.line(), numbers));
          numbers.finish();
          return;
        }
      }
    }
    throw noHeader();
  }

  private static BadInput noHeader() {
    return new BadInput(1, "no header names the columns node and power, or node and dbm");
  }

  private Columns columns(List<String> header, long line) {
    List<String> names =
        header.stream().map(name -> name.toLowerCase(Locale.ROOT).replace('-', '_')).toList();
    int dbm =
        names.contains("dbm")
            ? names.indexOf("dbm")
            : IntStream.range(0, names.size())
                .filter(
                    column ->
                        ColumnRole.words(names.get(column)).contains("dbm")
                            && !keys.contains(names.get(column)))
                .findFirst()
                .orElse(-1);
    return new Columns(
        names.contains("node")
            ? names.indexOf("node")
            : new Header(names, line, FirstRows.none()).id().orElse(-1),
        names.indexOf("power"),
        dbm,
        keys.isEmpty() ? -1 : names.indexOf("seconds"),
        keys.stream().map(names::indexOf).toList());
  }

  private void add(Columns columns, TableRow row, long line, TableNumbers numbers) {
    List<String> key = new ArrayList<>(keys.size());
    columns.keys.forEach(column -> key.add(column < 0 ? "" : row.text(column)));
    int known = found.size();
    int named = ids.size();
    Assignment own = found.computeIfAbsent(key, unused -> new Assignment());
    String id = ids.computeIfAbsent(row.text(columns.node), text -> text);
    reading.heap.keep(
        BYTES_PER_ROW
            + (found.size() > known ? BYTES_PER_ASSIGNMENT : 0)
            + (ids.size() > named ? BYTES_PER_ID + Reservation.bytesOf(id) : 0),
        line);
    reading.heap.yielded(0, line);
    try {
      if (columns.seconds >= 0 && !Numbers.isMissing(row.text(columns.seconds))) {
        own.took(atLeastZero(numbers, row.text(columns.seconds), "time", "", line));
      }
      if (columns.dbm >= 0 && (columns.power < 0 || !Numbers.isMissing(row.text(columns.dbm)))) {
        own.addLevel(id, numbers.parse(row.text(columns.dbm), "the level", line), line);
      } else {
        double power =
            atLeastZero(
                numbers, row.text(columns.power), "power", "; levels go in a column dbm", line);
        own.addPower(id, power, rounding(row.text(columns.power), power), line);
      }
    } catch (BadInput e) {
      own.spoil(e);
    }
  }

  private static double atLeastZero(
      TableNumbers numbers, String text, String what, String advice, long line) {
    double value = numbers.parse(text, "the " + what, line);
    if (value < 0) {
      throw new BadInput(line, "negative " + what + " " + value + advice);
    }
    return value;
  }

  /**
   * Half a unit of its last digit. A short number may have lost its last zeros, unless it has six
   * decimals.
   */
  private static double rounding(String text, double power) {
    String plain = text.replace(',', '.');
    int point = plain.indexOf('.');
    if (point >= 0
        && plain.length() - point == DIGITS + 1
        && StringUtils.isNumeric(plain.substring(point + 1))) {
      return 0.5 * Math.pow(10, -DIGITS);
    }
    if (power == 0 || !Numbers.isPlain(plain)) {
      return 0;
    }
    BigDecimal written = new BigDecimal(plain);
    return 0.5 * Math.pow(10, -written.scale() - Math.max(0, DIGITS - written.precision()));
  }
}
