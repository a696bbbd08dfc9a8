package io.minpower.job.input.table;

import static java.util.Objects.requireNonNull;

import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.model.Doubt;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.Values;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as people and spreadsheets write them. A table has one decimal mark; where its values do
 * not show which, it is refused.
 */
public final class TableNumbers {
  private static final Pattern NUMERIC =
      Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,'\u2019 \u00a0\u202f]*+([eE][-+]?\\d+)?(?i:dBm?)?");
  private static final Pattern DECIBELS = Pattern.compile("(?i)\\h*dBm?$");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,'\u2019 \u00a0\u202f])\\d{3}(?:\\1\\d{3}){0,100}(?:(?!\\1)([.,])\\d*)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final String FIX =
      "; say which is the decimal mark with --decimal point or --decimal comma";

  private record Sighting(String text, long line) {}

  private final FileReading reading;
  private final boolean semicolons;
  private final boolean degrees;
  private @Nullable Sighting first;
  private char mark;

  /** Whether some value's mark cannot be one that groups thousands. */
  private boolean certain;

  private boolean anyWhole;

  /** Whether some value could be read in two ways, and whether some has a mark that cannot. */
  private boolean anyDoubtful;

  private boolean anyClear;

  /** Whether only the flag made a mark one that groups thousands. */
  private boolean groupedByFlag;

  /** A mark that has been seen to group thousands. */
  private char grouping;

  /** Degrees and decibels are too small for thousands, and semicolons come with decimal commas. */
  public TableNumbers(FileReading reading, boolean semicolons, boolean degrees) {
    this.reading = reading;
    this.semicolons = semicolons;
    this.degrees = degrees;
  }

  public static boolean looksNumeric(String text) {
    return NUMERIC.matcher(text).matches();
  }

  /** A cell's number, where a guess at its decimal mark will do; else NaN. */
  public static double roughly(String cell) {
    double plain = Numbers.parse(cell);
    return Double.isNaN(plain)
        ? Numbers.parse(
            DECIBELS.matcher(cell).replaceFirst("").replace(',', '.').replace('\u2212', '-'))
        : plain;
  }

  /** Whether a number's value is the same whichever mark is the table's decimal one. */
  static boolean isCertain(String number) {
    return !DOUBTFUL.matcher(number).matches();
  }

  /** A number that the file types as such has no mark to guess. */
  double read(Object cell, String what, long line) {
    if (cell instanceof Double typed
        && Double.isFinite(typed)
        && reading.options.decimal() == null) {
      return typed;
    }
    if (!anyClear) {
      String text = cell.toString();
      if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
        anyClear = !DOUBTFUL.matcher(text).matches();
        anyDoubtful |= !anyClear;
      }
    }
    double typed = TypedNumber.valueOf(cell);
    if (Double.isNaN(typed)) {
      return parse(cell.toString(), what, line);
    }
    // The text tells a true zero from one that has underflowed.
    return typed != 0 && Double.isFinite(typed) ? typed : Numbers.real(cell.toString(), what, line);
  }

  /** The same, or infinity. */
  double weight(Object cell, String what, long line) {
    boolean infinite =
        cell instanceof Double typed
            ? typed == Double.POSITIVE_INFINITY
            : Numbers.isInfinity(cell.toString());
    return infinite ? Double.POSITIVE_INFINITY : read(cell, what, line);
  }

  /** What to add to a reading's description, where the flag chose the less obvious of two. */
  String choice() {
    return anyDoubtful && !anyClear && groupedByFlag
        ? ", decimal=" + Values.label(requireNonNull(reading.options.decimal()))
        : "";
  }

  public double parse(String field, String what, long line) {
    ReadOptions.Decimal stated = reading.options.decimal();
    if ((certain && mark == '.') || (first == null && field.indexOf('.') < 0)) {
      double plain = Numbers.parse(field);
      if (!Double.isNaN(plain)) {
        anyWhole |= first == null;
        return (plain != 0 && Double.isFinite(plain)) ? plain : Numbers.real(field, what, line);
      }
    }
    if (!looksNumeric(field)) {
      throw Numbers.refusal(field, what, line);
    }
    boolean withUnit = degrees && field.charAt(field.length() - 1) > '9';
    String text =
        (withUnit ? DECIBELS.matcher(field).replaceFirst("") : field).replace('\u2212', '-');
    char own = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : 0;
    boolean doubtful = false;
    Matcher grouped = GROUPED.matcher(text);
    if (!degrees && grouped.matches()) {
      char separator = grouped.group(1).charAt(0);
      doubtful =
          separator == own
              && grouped.group(2) == null
              && text.indexOf(own) == text.lastIndexOf(own);
      if (!doubtful || separator == grouping || (stated != null && own != markOf(stated))) {
        groupedByFlag |= doubtful;
        grouping = separator;
        text = text.replace(grouped.group(1), "");
        own = separator == ',' ? '.' : separator == '.' ? ',' : grouped.group(2) == null ? 0 : own;
        doubtful = false;
      }
    }
    text = text.replace(',', '.');
    if (!Numbers.isPlain(text)) {
      throw Numbers.refusal(field, what, line);
    }
    note(own, doubtful && stated == null, new Sighting(field, line));
    return Numbers.real(text, what, line);
  }

  private static char markOf(ReadOptions.Decimal decimal) {
    return decimal == ReadOptions.Decimal.COMMA ? ',' : '.';
  }

  private void note(char own, boolean doubtful, Sighting value) {
    if (own == 0) {
      anyWhole = true;
      // A table that grouped thousands would have grouped this.
      certain |= first != null && value.text().matches("[-+]?\\d{4,}");
      return;
    }
    ReadOptions.Decimal stated = reading.options.decimal();
    if (stated != null && own != markOf(stated)) {
      throw new BadInput(
          value.line(),
          BadInput.quote(value.text())
              + " does not fit --decimal "
              + stated.name().toLowerCase(Locale.ROOT));
    }
    if (first == null) {
      first = value;
      mark = own;
    } else if (own != mark) {
      throw new BadInput(
          value.line(),
          BadInput.quote(value.text())
              + " and "
              + BadInput.quote(first.text())
              + " on line "
              + first.line()
              + " mix points and commas"
              + FIX);
    }
    certain |= !doubtful;
  }

  /** Refuses a table whose every mark could as well group thousands. */
  public void finish() {
    if (first == null || certain) {
      return;
    }
    String doubt =
        BadInput.quote(first.text())
            + " is ambiguous: its mark may be decimal or group thousands"
            + FIX;
    if (mark == ',' ? !semicolons : semicolons && anyWhole) {
      throw new BadInput(first.line(), doubt);
    }
    if (mark == '.' && semicolons) {
      reading.tell(Doubt.DECIMAL.of("line " + first.line() + ": " + doubt));
    }
  }
}
