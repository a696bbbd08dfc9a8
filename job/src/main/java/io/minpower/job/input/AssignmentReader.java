package io.minpower.job.input;

import io.minpower.job.input.format.Formats;
import io.minpower.job.input.table.ColumnLayout;
import io.minpower.job.input.table.ColumnRole;
import io.minpower.job.input.table.DelimitedRows;
import io.minpower.job.input.table.FileReading;
import io.minpower.job.input.table.FirstRows;
import io.minpower.job.input.table.Header;
import io.minpower.job.input.table.ReadOptions;
import io.minpower.job.input.table.Sheet;
import io.minpower.job.input.table.TableNumbers;
import io.minpower.job.input.table.TableStart;
import io.minpower.job.input.text.Separator;
import io.minpower.job.input.text.Text;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.RadioKind;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.SpreadsheetText;
import io.minpower.job.words.Words;
import io.minpower.solver.Minimize;
import io.minpower.solver.Options;
import io.minpower.solver.Radio;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads an assignment that was written here, or that a person typed. */
public final class AssignmentReader {
  private static final int MOST_LINES_ABOVE = 100;

  /** How far a typed figure may be from a level's: in dB, or as a share of its cost. */
  private static final double TOLERANCE = 1e-4;

  private final List<String> ids;
  private final Options options;
  private final IntFunction<RadioKind> kinds;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final double[] values;
  private boolean inDbm;

  private AssignmentReader(List<String> ids, Options options, IntFunction<RadioKind> kinds) {
    this.kinds = kinds;
    this.ids = ids;
    this.options = options;
    ids.forEach(id -> indexes.put(id, indexes.size()));
    values = new double[ids.size()];
    Arrays.fill(values, -1);
  }

  /**
   * Returns every node's power, or with a radio the number of its level; or throws {@link
   * BadInput}.
   */
  public static double[] read(
      InputStream in, List<String> ids, Options options, IntFunction<RadioKind> kinds) {
    return Formats.guarded(
        () ->
            new AssignmentReader(ids, options, kinds)
                .read(new Text(in, null, Reservation.apart())));
  }

  private double[] read(Text text) throws IOException {
    TableStart start = start(text.headLines());
    FileReading reading = new FileReading(ReadOptions.DEFAULTS, text.heap);
    TableNumbers numbers =
        new TableNumbers(reading, start.separator() == Separator.SEMICOLON, inDbm);
    DelimitedRows.forEach(
        Sheet.of(text),
        start,
        reading,
        row -> {
          String id = row.text(start.layout().column(ColumnRole.ID));
          Integer node = indexes.getOrDefault(SpreadsheetText.unguarded(id), indexes.get(id));
          if (node == null || values[node] >= 0) {
            throw new BadInput(
                row.line(),
                "node "
                    + BadInput.quote(id)
                    + (node == null ? " is not in the instance" : " is given twice"));
          }
          String field = row.text(start.layout().column(ColumnRole.WEIGHT));
          double value = numbers.parse(field, inDbm ? "the level" : "the power", row.line());
          if (value < 0 && !inDbm) {
            throw new BadInput(
                row.line(), "negative power " + value + "; levels go in a column dbm");
          }
          values[node] =
              options
                  .radioOf(node)
                  .map(
                      radio ->
                          (double)
                              level(
                                  radio,
                                  value,
                                  inDbm ? kinds.apply(node).sent(value) : value,
                                  id,
                                  row.line()))
                  .orElse(value);
        });
    numbers.finish();
    for (int node = 0; node < values.length; node++) {
      if (values[node] < 0) {
        throw new BadInput("node " + BadInput.quote(ids.get(node)) + " has no power");
      }
    }
    return values;
  }

  private int level(Radio radio, double typed, double value, String id, long line) {
    double[] known =
        inDbm
            ? radio.dbm()
            : options.minimize() == Minimize.CURRENT ? radio.milliamperes() : radio.milliwatts();
    for (int level = known.length - 1; level >= 0; level--) {
      if (Math.abs(value - known[level]) <= TOLERANCE * (inDbm ? 1 : known[level])) {
        return level;
      }
    }
    throw new BadInput(
        line,
        "node "
            + BadInput.quote(id)
            + ": "
            + (typed == value
                ? ""
                : "the setting " + Words.number(typed) + " means full power, and ")
            + Words.number(value)
            + (inDbm
                ? " dBm is no level of this radio, which has "
                : " is the cost of no level of this radio; those cost ")
            + Arrays.stream(known).mapToObj(Words::number).collect(Collectors.joining(", ")));
  }

  private TableStart start(List<String> lines) {
    for (int index = 0; index < Math.min(lines.size(), MOST_LINES_ABOVE); index++) {
      for (Separator separator : Separator.values()) {
        List<String> names = separator.split(lines.get(index).toLowerCase(Locale.ROOT));
        int node =
            names.contains("node")
                ? names.indexOf("node")
                : new Header(names, index + 1, FirstRows.none()).id().orElse(-1);
        int dbm =
            IntStream.range(0, names.size())
                .filter(column -> ColumnRole.words(names.get(column)).contains("dbm"))
                .findFirst()
                .orElse(-1);
        inDbm = dbm >= 0;
        int value = inDbm ? dbm : names.indexOf("power");
        if (node < 0
            || value < 0
            || node == value
            || (separator == Separator.BLANKS && lines.get(index).matches(".*[,;|].*"))) {
          continue;
        }
        if (inDbm && options.radio().isEmpty()) {
          throw new BadInput(index + 1, "levels in dBm need --radio");
        }
        return new TableStart(
            separator,
            index + 1,
            new ColumnLayout(
                Map.of(ColumnRole.ID, node, ColumnRole.WEIGHT, value), names, List.of()));
      }
    }
    throw new BadInput(1, "no header names the columns node and power, or node and dbm");
  }
}
