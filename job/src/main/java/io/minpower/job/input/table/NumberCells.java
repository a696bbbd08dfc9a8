package io.minpower.job.input.table;

import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.memory.Reservation;
import io.minpower.job.words.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers, held as values. A cell is kept as it was written only where that may matter.
 */
final class NumberCells {
  private static final Pattern ONE_MARK = Pattern.compile("-?\\d*[.,]\\d*");

  /** Whether a text's value may depend on the other cells, as that of 1.234 does beside 2,5. */
  private final boolean textual;

  /** With a guess at the decimal mark; NaN for what is no number. */
  private double[] values = new double[SortedRows.FIRST_ROWS];

  private @Nullable Object[] written = {};
  final DoubleSummaryStatistics finite = new DoubleSummaryStatistics();

  /** Whether a number was written in a way that makes its column textual. */
  boolean anyMarks;

  NumberCells(boolean textual) {
    this.textual = textual;
  }

  /** Returns the bytes that it takes, with room to grow. */
  long add(int row, Object cell) {
    double value = TypedNumber.valueOf(cell);
    boolean plain = true;
    if (cell instanceof String text) {
      value = Numbers.parse(text);
      plain = !Double.isNaN(value);
      value = plain ? value : TableNumbers.roughly(text);
      anyMarks |= !plain && TableNumbers.looksNumeric(text);
    }
    values = row < values.length ? values : Arrays.copyOf(values, 2 * row);
    values[row] = value;
    if (Double.isFinite(value)) {
      finite.accept(value);
    }
    // The text tells a true zero from one that has underflowed.
    if (cell instanceof Double || (plain && !textual && value != 0 && Double.isFinite(value))) {
      return 2 * Double.BYTES;
    }
    written = row < written.length ? written : Arrays.copyOf(written, values.length);
    written[row] = cell;
    return 3 * Double.BYTES + Reservation.bytesOf(cell.toString());
  }

  Object cell(int row) {
    Object cell = row < written.length ? written[row] : null;
    return cell == null ? Double.valueOf(values[row]) : cell;
  }

  /** The same for 0 and -0. */
  double value(int row) {
    return values[row] + 0.0;
  }

  /**
   * What a cell says beyond its value: nothing, if it is a number with one reading, or is missing.
   */
  String rest(int row) {
    if (row >= written.length || !(written[row] instanceof String text)) {
      return "";
    }
    boolean number = Numbers.isPlain(text) || ONE_MARK.matcher(text).matches();
    return (Numbers.isMissing(text) || (number && TableNumbers.isCertain(text))) ? "" : text;
  }

  int compare(int one, int other) {
    int order = Double.compare(value(one), value(other));
    return order != 0 ? order : rest(one).compareTo(rest(other));
  }
}
