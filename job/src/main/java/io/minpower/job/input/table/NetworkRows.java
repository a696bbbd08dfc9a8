package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.Words;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the rows of a table, whatever file they came from, into an instance. */
public final class NetworkRows implements RowSink {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|summe|gesamt):?");

  private final TableHead head;
  private final ColumnLayout layout;
  private final TableNumbers numbers;
  private final int[] numberColumns;
  private final String[] numberNames;
  private final double[] values;
  private final double[] sums = new double[3];
  private long count;
  private final PointList points;
  private final EdgeList edges;
  private final Reading reading;
  private final Weights unit;
  private long unheard;

  public NetworkRows(TableHead head, Reading reading) {
    this.head = head;
    layout = head.layout();
    numbers =
        new TableNumbers(
            reading,
            head.semicolons(),
            layout.shape() == NetworkData.Shape.EARTH
                || layout.shape() == NetworkData.Shape.MEASURED);
    numberColumns = layout.numbers();
    numberNames =
        Arrays.stream(numberColumns)
            .mapToObj(column -> "the value of " + BadInput.quote(layout.names().get(column)))
            .toArray(String[]::new);
    values = new double[numberColumns.length];
    points = reading.points(layout.shape());
    this.reading = reading;
    unit = unit();
    edges = reading.edges(unit);
    layout.warnings().forEach(reading::warn);
  }

  /**
   * What a link's value is: what its column's role says, or else the flag, or with a radio the
   * column's name.
   */
  private Weights unit() {
    LinkOptions options = reading.options.links();
    if (layout.shape() != NetworkData.Shape.GRAPH) {
      return layout.columns().keySet().stream()
          .flatMap(role -> role.unit().stream())
          .findFirst()
          .orElse(Weights.COST);
    }
    String name = layout.names().get(layout.column(ColumnRole.WEIGHT));
    Weights unit =
        options.prefersDecibels()
            ? ColumnRole.decibelsOf(name).orElse(Weights.COST)
            : options.weights();
    if (!unit.inDecibels()) {
      reading.warnIfDecibels(name);
    }
    return unit;
  }

  private int end(TableRow row, ColumnRole role, long line) {
    return edges.node(row.text(layout.column(role)), line);
  }

  /** A measurement without a value says that nothing was heard. */
  private void addMeasurement(TableRow row, long line) {
    count++;
    int source = end(row, ColumnRole.SOURCE, line);
    int target = end(row, ColumnRole.TARGET, line);
    if (Numbers.standsForNone(row.text(numberColumns[0]))) {
      unheard++;
      return;
    }
    Arrays.setAll(values, i -> numbers.read(row, numberColumns[i], numberNames[i], line));
    edges.measure(
        source,
        target,
        values[0],
        values.length > 1 ? values[1] : Double.NaN,
        EdgeList.Direction.UNSTATED,
        line);
  }

  @Override
  public void add(TableRow row, long line) {
    if (unit.inDecibels()) {
      addMeasurement(row, line);
      return;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] =
          (points.shape() == NetworkData.Shape.GRAPH
                  && Numbers.isInfinity(row.text(numberColumns[i])))
              ? Double.POSITIVE_INFINITY
              : numbers.read(row, numberColumns[i], numberNames[i], line);
    }
    refuseTotals(row, line);
    if (points.shape() == NetworkData.Shape.GRAPH) {
      edges.add(
          end(row, ColumnRole.SOURCE, line),
          end(row, ColumnRole.TARGET, line),
          values[0],
          EdgeList.Direction.UNSTATED,
          line);
    } else {
      int id = layout.column(ColumnRole.ID);
      points.add(id < 0 ? Integer.toString(points.size() + 1) : row.text(id), values, line);
    }
  }

  /** A spreadsheet's row of sums would pass for a far node or a dear edge. */
  private void refuseTotals(TableRow row, long line) {
    boolean areSums = count++ >= 2;
    for (int i = 0; i < values.length; i++) {
      areSums &= Math.abs(values[i] - sums[i]) <= 1e-3 * Math.abs(sums[i]);
      sums[i] += values[i];
    }
    if (areSums
        && IntStream.range(0, layout.names().size())
            .anyMatch(column -> TOTAL.matcher(row.text(column)).matches())) {
      throw new BadInput(
          line, "this row holds the totals of the rows above it, not data; remove it");
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  public NetworkData build() {
    numbers.finish();
    if (unheard > 0) {
      reading.warn(Words.count(unheard, "row") + " without a value did not count as a measurement");
    }
    String description = head.describe() + numbers.choice();
    NetworkData network =
        points.shape().isPoints() ? points.build(description) : edges.build(description);
    return numbers.hasTwoReadings() ? network.confusableAs(head.describe()) : network;
  }
}
