package io.minpower.job.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables as the template table.html takes them. */
final class Tables {
  private Tables() {}

  static List<String> join(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** The columns after the first {@code textColumns} hold numbers. */
  static Map<String, Object> table(
      String id, int textColumns, List<String> header, Stream<List<String>> rows) {
    return Map.of(
        "id",
        id,
        "header",
        cells(header, textColumns),
        "rows",
        rows.map(row -> Map.of("cells", cells(row, textColumns))).toList());
  }

  private static List<Map<String, Object>> cells(List<String> texts, int textColumns) {
    return IntStream.range(0, texts.size())
        .mapToObj(
            column ->
                Map.<String, Object>of("text", texts.get(column), "number", column >= textColumns))
        .toList();
  }
}
