package io.minpower.job.input.table;

import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.TableRow;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, for what its names leave open. They are fetched only if asked for. */
public final class FirstRows {
  public static final int COUNT = 100;
  public static final FirstRows NONE = new FirstRows(List::of);

  private final Supplier<List<? extends TableRow>> source;
  private @Nullable List<? extends TableRow> rows;

  public FirstRows(Supplier<List<? extends TableRow>> source) {
    this.source = source;
  }

  /** A column's values, without those that stand for none. */
  List<String> values(int column) {
    rows = rows == null ? source.get() : rows;
    return rows.stream()
        .map(row -> row.text(column))
        .filter(text -> !Numbers.standsForNone(text))
        .toList();
  }

  /** Whether a column has values, and all are like this. */
  boolean all(int column, Predicate<String> test) {
    List<String> values = values(column);
    return !values.isEmpty() && values.stream().allMatch(test);
  }

  /**
   * The same for at least half of them, so that a bad cell is refused and does not change the
   * reading.
   */
  boolean most(int column, Predicate<String> test) {
    List<String> values = values(column);
    return !values.isEmpty() && 2 * values.stream().filter(test).count() >= values.size();
  }
}
