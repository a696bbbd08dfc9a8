package io.minpower.job.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.minpower.job.export.CsvOutput;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables as the template table.html takes them. */
final class Tables {
  /** Of a path that ends the text, or stands before a part of a table or a cause. */
  private static final Pattern UPPER_FOLDERS =
      Pattern.compile("(?:[a-z][a-z0-9+.-]*:/)?/(?:[^#]*?/)??(?=[^/#]*/[^/#]*(?:#|: |$))");

  private Tables() {}

  @SafeVarargs
  static List<String> join(List<String>... parts) {
    List<String> all = new ArrayList<>();
    for (List<String> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  /** The columns after the first {@code textColumns} hold numbers. */
  static Map<String, Object> table(
      String id, int textColumns, List<String> header, Stream<List<String>> rows) {
    List<List<String>> all = rows.<List<String>>map(ArrayList::new).toList();
    IntStream.range(textColumns, header.size()).forEach(column -> useOneNotation(all, column));
    return Map.of(
        "id",
        id,
        "csv",
        csv(header, all, textColumns),
        "header",
        cells(header, textColumns),
        "rows",
        all.stream().map(row -> Map.of("cells", cells(row, textColumns))).toList());
  }

  /** The address of a table as a file. Numbers lose the marks between their thousands. */
  private static String csv(List<String> header, List<List<String>> rows, int textColumns) {
    StringBuilder text =
        new StringBuilder("\ufeff")
            .append(
                header.stream().map(CsvOutput::field).collect(Collectors.joining(",", "", "\n")));
    for (List<String> row : rows) {
      text.append(
          IntStream.range(0, row.size())
              .mapToObj(
                  column ->
                      column < textColumns
                          ? CsvOutput.field(row.get(column))
                          : row.get(column).replaceAll(",|^-$", ""))
              .collect(Collectors.joining(",", "", "\n")));
    }
    return "data:text/csv;base64,"
        + Base64.getEncoder().encodeToString(text.toString().getBytes(UTF_8));
  }

  /** If one of a column's numbers needs an exponent, all get one. */
  private static void useOneNotation(List<List<String>> rows, int column) {
    if (rows.stream().anyMatch(row -> row.get(column).matches("-?[\\d.]+e[-+]\\d+"))) {
      for (List<String> row : rows) {
        if (row.get(column).matches("-?\\d+(\\.\\d+)?")) {
          row.set(column, String.format(Locale.ROOT, "%.6e", Double.valueOf(row.get(column))));
        }
      }
    }
  }

  /** A path is shown from its last folder on, and whole under the pointer. */
  private static Map<String, Object> cell(String text, boolean number) {
    Matcher folders = UPPER_FOLDERS.matcher(text);
    return folders.lookingAt()
        ? Map.of("text", text.substring(folders.end()), "whole", text, "number", number)
        : Map.of("text", text, "number", number);
  }

  private static List<Map<String, Object>> cells(List<String> texts, int textColumns) {
    return IntStream.range(0, texts.size())
        .mapToObj(column -> cell(texts.get(column), column >= textColumns))
        .toList();
  }
}
