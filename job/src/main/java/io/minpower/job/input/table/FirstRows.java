package io.minpower.job.input.table;

import io.minpower.job.input.text.TableRow;
import io.minpower.job.words.Numbers;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

  private List<? extends TableRow> rows() {
    rows = rows == null ? source.get() : rows;
    return rows;
  }

  /** A column's values, without those that stand for none. */
  List<String> values(int column) {
    return rows().stream()
        .map(row -> row.text(column))
        .filter(text -> !Numbers.standsForNone(text))
        .toList();
  }

  /** NaN for a column without numbers. */
  double median(int column) {
    double[] sorted =
        values(column).stream()
            .mapToDouble(TableNumbers::roughly)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** Of the rows that have numbers in both columns. */
  DoubleSummaryStatistics combined(int one, int other, DoubleBinaryOperator rule) {
    return rows().stream()
        .mapToDouble(
            row ->
                rule.applyAsDouble(
                    TableNumbers.roughly(row.text(one)), TableNumbers.roughly(row.text(other))))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** The share of the rows whose cells in two columns are like this. */
  double share(int one, int other, BiPredicate<String, String> test) {
    return rows().stream().filter(row -> test.test(row.text(one), row.text(other))).count()
        / Math.max(1.0, rows().size());
  }

  boolean meet(int one, int other) {
    return !Collections.disjoint(new HashSet<>(values(one)), values(other));
  }

  boolean varies(int column) {
    return new HashSet<>(values(column)).size() > 1;
  }

  /** Whether each value of one column goes with one value of another. */
  boolean pairOff(int one, int other) {
    return Stream.<Function<TableRow, Object>>of(
                row -> row.text(one),
                row -> row.text(other),
                row -> List.of(row.text(one), row.text(other)))
            .map(key -> rows().stream().map(key).distinct().count())
            .distinct()
            .count()
        == 1;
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
