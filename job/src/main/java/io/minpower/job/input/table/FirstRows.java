package io.minpower.job.input.table;

import io.minpower.job.input.text.TableRow;
import io.minpower.job.words.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, for what its names leave open. They are fetched only if asked for. */
public final class FirstRows {
  public static final int COUNT = 100;

  private final Supplier<Stream<? extends TableRow>> source;
  private final List<TableRow> fetched = new ArrayList<>();
  private @Nullable Iterator<? extends TableRow> rest;

  private IntPredicate flags = column -> false;
  private final BitSet asked = new BitSet();

  public FirstRows(Supplier<Stream<? extends TableRow>> source) {
    this.source = source;
  }

  /** No rows, of a table whose schema says which columns hold yes or no. */
  public static FirstRows ofSchema(IntPredicate flags) {
    FirstRows none = none();
    none.flags = flags;
    return none;
  }

  /** Whether anything has depended on a column's values. */
  public boolean wasAsked(int column) {
    return asked.get(column);
  }

  public static FirstRows none() {
    return new FirstRows(Stream::empty);
  }

  /** Whether there are so many. */
  private boolean fetch(int count) {
    Iterator<? extends TableRow> more = rest == null ? source.get().iterator() : rest;
    rest = more;
    while (fetched.size() < count && more.hasNext()) {
      fetched.add(more.next());
    }
    return fetched.size() >= count;
  }

  private List<TableRow> rows(int one, int other) {
    asked.set(one);
    asked.set(other);
    fetch(Integer.MAX_VALUE);
    return fetched;
  }

  /** A column's values, without those that stand for none. */
  List<String> values(int column) {
    return flags.test(column)
        ? List.of("true")
        : rows(column, column).stream()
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
    return rows(one, other).stream()
        .mapToDouble(
            row ->
                rule.applyAsDouble(
                    TableNumbers.roughly(row.text(one)), TableNumbers.roughly(row.text(other))))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** The share of the rows whose cells in two columns are like this. */
  double share(int one, int other, BiPredicate<String, String> test) {
    return rows(one, other).stream()
            .filter(row -> test.test(row.text(one), row.text(other)))
            .count()
        / Math.max(1.0, rows(one, other).size());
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
            .map(key -> rows(one, other).stream().map(key).distinct().count())
            .distinct()
            .count()
        == 1;
  }

  /** Whether a column has values, and all are like this. */
  boolean all(int column, Predicate<String> test) {
    asked.set(column);
    boolean any = false;
    for (int row = 0; fetch(row + 1); row++) {
      String text = fetched.get(row).text(column);
      if (!Numbers.standsForNone(text)) {
        if (!test.test(text)) {
          return false;
        }
        any = true;
      }
    }
    return any;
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
