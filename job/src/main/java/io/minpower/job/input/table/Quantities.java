package io.minpower.job.input.table;

import io.minpower.job.input.text.Feet;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A node's figures with their units, which stand in the cell or else at the end of the column's
 * name.
 */
final class Quantities {
  private static final Pattern CELL =
      Pattern.compile("([-+]?[\\d.,]++(?:[eE][-+]?\\d++)?)\\h*+([A-Za-z']*+)\\.?");
  private static final Pattern NAMED =
      Pattern.compile(".*?(db[imd]|m?w|cm|ft|feet)(h?agl|aboveground(level)?)?");
  private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final double DIPOLE_DBI = 2.15;

  private static final double MOST_DB = 300;

  private Quantities() {}

  static String unitOf(String column) {
    Matcher named = NAMED.matcher(TraitColumns.key(column));
    return named.matches() ? named.group(1) : "";
  }

  /**
   * In dBi, dB, dBm or metres; {@code usual} is the column's unit, and {@code what} starts a
   * message.
   */
  static double read(String cell, ColumnRole role, String usual, String what, long line) {
    Matcher parts = CELL.matcher(cell.replace('\u2212', '-'));
    if (!parts.matches() || !Numbers.isPlain(parts.group(1).replace(',', '.'))) {
      throw Numbers.refusal(cell, what, line);
    }
    String quoted = what + " " + BadInput.quote(cell);
    if (DOUBTFUL.matcher(parts.group(1)).matches()) {
      throw new BadInput(
          line,
          quoted
              + " is ambiguous: its comma may be decimal or group thousands; write it without one");
    }
    double number = Numbers.real(parts.group(1).replace(',', '.'), what, line);
    double value =
        parts.group(2).isEmpty()
            ? convert(number, role, usual)
            : convert(number, role, parts.group(2).toLowerCase(Locale.ROOT));
    String rule =
        switch (role) {
          case HEIGHT -> value > 0 ? "" : "above 0, in m or ft";
          case CABLE_LOSS -> (value >= 0 && value <= MOST_DB) ? "" : "from 0 to 300 dB";
          case SENSITIVITY -> (value < 0 && value >= -MOST_DB) ? "" : "from -300 to below 0 dBm";
          case ANTENNA_GAIN -> Math.abs(value) <= MOST_DB ? "" : "from -300 to 300, in dBi or dBd";
          default -> Math.abs(value) <= MOST_DB ? "" : "from -300 to 300 dBm, or in mW or W";
        };
    if (!rule.isEmpty()) {
      throw new BadInput(line, quoted + " must be " + rule);
    }
    // Adding 0 makes one value of 0 and -0.
    return value + 0.0;
  }

  /** NaN for a unit of something else. */
  private static double convert(double number, ColumnRole role, String unit) {
    boolean level = role == ColumnRole.MIN_DBM || role == ColumnRole.MAX_DBM;
    boolean height = role == ColumnRole.HEIGHT;
    return switch (unit) {
      case "" -> number;
      case "db" -> height ? Double.NaN : number;
      case "dbi" -> role == ColumnRole.ANTENNA_GAIN ? number : Double.NaN;
      case "dbd" -> role == ColumnRole.ANTENNA_GAIN ? number + DIPOLE_DBI : Double.NaN;
      case "dbm" -> (level || role == ColumnRole.SENSITIVITY) ? number : Double.NaN;
      // To a tenth of a dB, since 25 mW is how people write 14 dBm.
      case "mw", "w" ->
          level
              ? Math.rint(100 * Math.log10(number) + (unit.equals("w") ? 300 : 0)) / 10
              : Double.NaN;
      case "m", "meter", "meters", "metre", "metres" -> height ? number : Double.NaN;
      case "cm" -> height ? number / 100 : Double.NaN;
      case "ft", "feet", "foot", "'" -> height ? number * Feet.INTERNATIONAL : Double.NaN;
      default -> Double.NaN;
    };
  }
}
