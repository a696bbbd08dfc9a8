package io.minpower.job.report;

import io.minpower.job.result.Column;
import io.minpower.job.result.ResultRow;
import io.minpower.job.result.ResultSchema;
import io.minpower.job.sweep.Axes;
import io.minpower.job.words.Words;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The failures, the warnings and the values of parameters that the report lists: those that sort
 * first.
 */
final class Inventory implements Serializable {
  static final int MOST_VALUES = 20;
  private static final long serialVersionUID = 1;
  static final int MOST_FAILURES = 100;
  private static final Set<String> ALSO_LISTED =
      Set.of("weights", "symmetrize", "threads", "version", "format_version");

  static final List<Column<ResultRow>> LISTED =
      ResultSchema.SCHEMA.columns().stream()
          .filter(
              column ->
                  ALSO_LISTED.contains(column.name())
                      || Axes.ALL.stream().anyMatch(axis -> axis.column().equals(column.name())))
          .toList();

  /** Each cause with its number of runs. */
  final TreeMap<String, Long> failures = new TreeMap<>();

  /** The notes, by the names of their instances. */
  final TreeMap<String, String> warnings = new TreeMap<>();

  long warnedRuns;

  /** By column, with one value more than is shown, which tells that there are more. */
  private final HashMap<String, TreeSet<String>> values = new HashMap<>();

  /** Each column's value in the last row; most rows repeat it. */
  private final transient @Nullable Object[] last = new Object[LISTED.size()];

  void add(ResultRow row) {
    if (!row.isSolved()) {
      failures.merge(row.error(), 1L, Long::sum);
      keepFirst(failures.navigableKeySet(), MOST_FAILURES);
    }
    String warning = row.subject().warnings();
    if (warning != null) {
      warnedRuns++;
      warn(row.instance(), warning);
    }
    for (int place = 0; place < last.length; place++) {
      Column<ResultRow> column = LISTED.get(place);
      Object value = column.value().apply(row);
      if (value != null && !value.equals(last[place])) {
        last[place] = value;
        add(
            column.name(),
            value instanceof Double number ? Words.number(number) : value.toString());
      }
    }
  }

  private void warn(String instance, String warning) {
    warnings.merge(instance, warning, (one, other) -> one.compareTo(other) > 0 ? one : other);
    keepFirst(warnings.navigableKeySet(), MOST_FAILURES);
  }

  private void add(String column, String value) {
    valuesOf(column).add(value);
    keepFirst(valuesOf(column), MOST_VALUES + 1);
  }

  NavigableSet<String> valuesOf(String column) {
    return values.computeIfAbsent(column, unused -> new TreeSet<>());
  }

  void merge(Inventory other) {
    warnedRuns += other.warnedRuns;
    other.warnings.forEach(this::warn);
    other.failures.forEach((cause, count) -> failures.merge(cause, count, Long::sum));
    keepFirst(failures.navigableKeySet(), MOST_FAILURES);
    other.values.forEach((column, own) -> own.forEach(value -> add(column, value)));
  }

  static void keepFirst(NavigableSet<?> values, int most) {
    while (values.size() > most) {
      values.pollLast();
    }
  }
}
