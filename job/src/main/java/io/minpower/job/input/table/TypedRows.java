package io.minpower.job.input.table;

import io.minpower.job.input.text.TableRow;
import io.minpower.job.memory.Reservation;
import io.minpower.job.words.Words;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose columns have names and whose cells have types, as Parquet and a DataFrame give them.
 */
public final class TypedRows {
  private TypedRows() {}

  /** A row of numbers, nulls, and anything else as text. */
  public static TableRow row(IntFunction<@Nullable Object> cells) {
    return column -> {
      Object cell = cells.apply(column);
      return cell instanceof Number ? cell : Words.trim(Objects.toString(cell, ""));
    };
  }

  /**
   * Settles the columns by their names and the first rows, and passes on all rows, numbered from 1.
   */
  public static void pass(
      String format,
      List<String> names,
      Iterator<TableRow> rows,
      FileReading reading,
      RowSink.Opener opener) {
    List<TableRow> first = new ArrayList<>();
    while (first.size() < FirstRows.COUNT && rows.hasNext()) {
      TableRow row = rows.next();
      first.add(row);
      reading.heap.keep(
          IntStream.range(0, names.size())
              .mapToLong(column -> Reservation.bytesOf(row.text(column)))
              .sum(),
          first.size());
    }
    if (!first.isEmpty()) {
      Header header = new Header(names, 1, new FirstRows(first::stream));
      RowSink sink = new TableHead(format, header.layout(reading.options), false).open(opener);
      for (long number = 0; number < first.size() || rows.hasNext(); number++) {
        sink.add(number < first.size() ? first.get((int) number) : rows.next(), number + 1);
      }
    }
  }
}
