package io.minpower.job.input.table;

import io.minpower.job.input.network.CoordinateSystem;
import io.minpower.job.input.network.SnrReadings;
import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.Remark;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Watches a table's values for rows that are no data, and for columns that contradict the reading.
 */
final class RowDoubts {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt):?");
  private static final Pattern AVERAGE =
      Pattern.compile(
          "(?i)(averages?|avg\\.?|mean|median|centroid|mittelwert|durchschnitt|moyenne|promedio):?");
  private static final Pattern UTM_ZONE = Pattern.compile("0?(\\d{1,2}) ?[A-Za-z]?");
  private static final double LEAST_EASTING = 100_000;
  private static final int MOST_IDS = 20_000;

  /** Meshtastic's settings that blur a position, from 23 km down to 45 m. */
  private static final int FEWEST_BITS = 10;

  private static final int MOST_BLURRING_BITS = 19;

  /** Half of what a bit halves: 2^32 ten-millionths of a degree. */
  private static final double BLUR_METRES = 0x1p31 * 1e-7 * 111_195;

  private final ColumnLayout layout;
  private final FileReading reading;
  private final int frame;
  private final int otherId;
  private final int otherSnr;
  private final int precision;
  private final SecondNames secondNames;

  /** Of the rows so far; or of all, if they were known before. */
  private DoubleSummaryStatistics[] seen;

  private boolean knowsAll;
  private final Set<String> otherIds = new HashSet<>();
  private long withOtherId;
  private long belowNoise;
  private long blurred;
  private double fewestBits = MOST_BLURRING_BITS;
  private final Set<String> frames = new LinkedHashSet<>();

  /**
   * The lines of a row that is named as an average, and of the last row if it is one by its values;
   * else 0.
   */
  private long namedAverage;

  private long lastAverage;
  private boolean anyId;

  RowDoubts(RowForm form, FileReading reading) {
    layout = form.layout;
    this.reading = reading;
    frame = layout.column(ColumnRole.FRAME);
    otherId = layout.column(ColumnRole.OTHER_ID);
    otherSnr = layout.column(ColumnRole.OTHER_SNR);
    precision = layout.column(ColumnRole.PRECISION);
    secondNames = new SecondNames(layout, reading);
    seen = new DoubleSummaryStatistics[form.numberColumns.length];
    Arrays.setAll(seen, column -> new DoubleSummaryStatistics());
  }

  void expect(DoubleSummaryStatistics[] all) {
    seen = all;
    knowsAll = true;
  }

  /** A spreadsheet's row of sums would pass for a far node or a dear edge, and is refused. */
  void watch(TableRow row, String id, double[] values, long line) {
    long others = seen[0].getCount() - (knowsAll ? 1 : 0);
    anyId |= !id.isEmpty();
    boolean sums = others >= 2;
    boolean means = others >= 2 && values.length > 1;
    for (int i = 0; i < values.length; i++) {
      double sum = seen[i].getSum() - (knowsAll ? values[i] : 0);
      sums &= Math.abs(values[i] - sum) <= 1e-3 * Math.abs(sum);
      means &=
          Math.abs(values[i] - sum / (double) others)
              <= 1e-3 * (seen[i].getMax() - seen[i].getMin());
      if (!knowsAll) {
        seen[i].accept(values[i]);
      }
    }
    if (sums && hasLabel(row, TOTAL)) {
      throw new BadInput(line, "this row holds the totals of the other rows, not data; remove it");
    }
    if (namedAverage == 0 && others >= 2 && (isAverage(id) || (means && hasLabel(row, AVERAGE)))) {
      namedAverage = line;
    }
    lastAverage =
        (means && others >= 4 && id.isEmpty() && seen[0].getMax() > seen[0].getMin())
            ? line
            : knowsAll ? lastAverage : 0;

    if (frame >= 0 && frames.size() < 2) {
      frame(row.text(frame), values[0]).ifPresent(frames::add);
    }
    if (precision >= 0) {
      double bits = TableNumbers.roughly(row.text(precision));
      if (bits >= FEWEST_BITS && bits <= MOST_BLURRING_BITS && bits == Math.rint(bits)) {
        blurred++;
        fewestBits = Math.min(fewestBits, bits);
      }
    }
    String other = otherId < 0 ? "" : row.text(otherId);
    if (!other.isEmpty() && otherIds.size() < MOST_IDS) {
      withOtherId++;
      otherIds.add(other.length() > 40 ? Integer.toString(other.hashCode()) : other);
    }
  }

  private static boolean isAverage(String id) {
    return id.length() > 2
        && "acdmpACDMP".indexOf(id.charAt(0)) >= 0
        && Character.isLetter(id.charAt(2))
        && AVERAGE.matcher(id).matches();
  }

  /** Whether the radio settles what a negative SNR beside a strength means. */
  boolean addsSnr() {
    return otherSnr >= 0 && reading.options.links().kind().isLora();
  }

  boolean hasAddedSnr() {
    return addsSnr() && belowNoise > 0;
  }

  /** The unit or the system that a column gives to all rows; else empty. */
  String frame() {
    return frames.size() == 1 ? frames.iterator().next() : "";
  }

  void watchMeasurement(TableRow row) {
    double snr = otherSnr < 0 ? 0 : TableNumbers.roughly(row.text(otherSnr));
    belowNoise += (snr < 0 && !SnrReadings.isUnknown(snr, reading.options.links().kind())) ? 1 : 0;
    secondNames.watch(row);
  }

  private boolean hasLabel(TableRow row, Pattern label) {
    return IntStream.range(0, layout.names().size())
        .anyMatch(column -> label.matcher(row.text(column)).matches());
  }

  /** The zones of a building, and the units of readings, are none. */
  private static Optional<String> frame(String text, double x) {
    Matcher zone = UTM_ZONE.matcher(text);
    if (zone.matches()) {
      return x < LEAST_EASTING ? Optional.empty() : Optional.of("UTM zone " + zone.group(1));
    }
    return text.matches("(?i)(EPSG:)?\\d{4,6}")
        ? Optional.of("EPSG:" + text.replaceAll("\\D", ""))
        : Optional.of(Lengths.unit(text)).filter(unit -> !unit.isEmpty());
  }

  void tell() {
    // Where no row has an id, the middle of a square is a node like any other.
    if (namedAverage > 0 || (lastAverage > 0 && anyId)) {
      reading.tell(
          Doubt.AVERAGE.of(
              "line "
                  + (namedAverage > 0 ? namedAverage : lastAverage)
                  + " looks like a row of averages; if it is one, remove it"));
    }
    if (otherIds.size() > 1 && 2 * withOtherId >= 3L * otherIds.size()) {
      reading.tell(
          Doubt.LOG.of(
              BadInput.quote(layout.name(ColumnRole.OTHER_ID))
                  + " has only "
                  + Words.whole(otherIds.size())
                  + " values in "
                  + Words.whole(withOtherId)
                  + " rows. If this is a log of positions, keep one row for each node; else "
                  + Advice.columns("id", layout.name(ColumnRole.ID))
                  + " confirms the ids"));
    }
    if (blurred > 0) {
      reading.tell(
          Doubt.BLURRED.of(
              BadInput.quote(layout.name(ColumnRole.PRECISION))
                  + " says that the positions of "
                  + Words.count(blurred, "node")
                  + " are blurred, by up to "
                  + Words.whole(Math.round(BLUR_METRES / Math.pow(2, fewestBits)))
                  + " m; put the true positions in their place, without that field"));
    }
    if (belowNoise > 0 && addsSnr()) {
      reading.tell(
          Remark.note(
              "added the negative "
                  + BadInput.quote(layout.name(ColumnRole.OTHER_SNR))
                  + " of "
                  + Words.count(belowNoise, "row")
                  + " to its strength, which below the noise floor is mostly noise"));
    } else if (belowNoise > 0) {
      String rssi = layout.name(ColumnRole.RSSI);
      String snr = layout.name(ColumnRole.OTHER_SNR);
      reading.tell(
          Doubt.SNR.of(
              BadInput.quote(snr)
                  + " is negative in "
                  + Words.count(belowNoise, "row")
                  + "; below the noise floor an RSSI is mostly noise, and the signal is their sum. "
                  + Advice.columns("rssi", rssi, "snr", snr)
                  + " reads that, and "
                  + Advice.columns("rssi", rssi)
                  + " the RSSI alone"));
    }
    if (frame().startsWith("EPSG:")) {
      new CoordinateSystem(frame()).asPlane(true, "").ifPresent(reading::tell);
    }
    if (frames.size() > 1) {
      reading.tell(
          Doubt.UNITS.of(
              "the rows mix "
                  + String.join(" and ", frames)
                  + " in "
                  + BadInput.quote(layout.name(ColumnRole.FRAME))
                  + ", so distances between them are wrong; convert them to one, or to latitudes and longitudes"));
    }
  }
}
