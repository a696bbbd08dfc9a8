package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.Places;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.Angles;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Numbers;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.input.text.Words;
import java.util.Arrays;
import java.util.List;

/** Turns the rows of a table, whatever file they came from, into an instance. */
public final class NetworkRows implements RowSink {
  private final TableHead head;
  private final ColumnLayout layout;
  private final TableNumbers numbers;
  private final int[] numberColumns;
  private final String[] numberNames;
  private final double[] values;
  private final RowDoubts doubts;
  private long count;
  private final Places points;
  private final EdgeList edges;
  private final Reading reading;
  private final Weights unit;
  private long unheard;
  private boolean anyAngle;
  private EdgeList.Direction direction = EdgeList.Direction.UNSTATED;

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
    points = reading.places(layout.shape());
    doubts = new RowDoubts(layout, reading);
    this.reading = reading;
    unit = unit();
    edges = reading.edges(unit);
    layout.warnings().forEach(reading::warn);
    reading.take(Arrays.stream(numberColumns).mapToObj(layout.names()::get).toList());
    if (layout.shape() == NetworkData.Shape.MEASURED) {
      edges.adviseUnitsBy(other -> Advice.columns(other, layout.names().get(numberColumns[0])));
    }
  }

  /** For a graph whose file lists its nodes, and says whether its links have a direction. */
  public void declare(List<String> ids, EdgeList.Direction stated, long line) {
    for (int node = 0; node < ids.size(); node++) {
      if (edges.node(ids.get(node), line) != node) {
        throw new BadInput(line, "node " + BadInput.quote(ids.get(node)) + " is declared twice");
      }
    }
    edges.endNodes();
    direction = stated;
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
    return options.prefersDecibels()
        ? ColumnRole.decibelsOf(name).orElse(Weights.COST)
        : options.weights();
  }

  private int end(TableRow row, ColumnRole role, long line) {
    return edges.node(row.text(layout.column(role)), line);
  }

  /** A measurement without a value says that nothing was heard. */
  private void addMeasurement(TableRow row, long line) {
    int source = end(row, ColumnRole.SOURCE, line);
    int target = end(row, ColumnRole.TARGET, line);
    if (Numbers.standsForNone(row.text(numberColumns[0]))) {
      unheard++;
      return;
    }
    Arrays.setAll(values, i -> numbers.read(row, numberColumns[i], numberNames[i], line));
    edges.measure(
        source, target, values[0], values.length > 1 ? values[1] : Double.NaN, direction, line);
  }

  @Override
  public void add(TableRow row, long line) {
    count++;
    if (unit.inDecibels()) {
      addMeasurement(row, line);
    } else if (points.shape().isPoints()) {
      addPoint(row, line);
    } else {
      values[0] = numbers.weight(row, numberColumns[0], numberNames[0], line);
      if (Double.isFinite(values[0])) {
        doubts.watch(row, "", values, line);
      }
      edges.add(
          end(row, ColumnRole.SOURCE, line),
          end(row, ColumnRole.TARGET, line),
          values[0],
          direction,
          line);
    }
  }

  private void addPoint(TableRow row, long line) {
    for (int i = 0; i < values.length; i++) {
      String text = row.text(numberColumns[i]);
      boolean plain = Numbers.isPlain(text);
      if (!plain && Numbers.isMissing(text)) {
        // A node that lacks only its height has a position.
        if (i == 2) {
          throw Numbers.refusal(text, numberNames[i], line);
        }
        points.addUnplaced(Numbers.refusal(text, numberNames[i], line));
        return;
      }
      boolean angle = !plain && points.shape() == NetworkData.Shape.EARTH && Angles.isWritten(text);
      anyAngle |= angle;
      values[i] =
          angle
              ? Angles.degrees(text, i == 0, numberNames[i], line)
              : numbers.read(row, numberColumns[i], numberNames[i], line);
    }
    int column = layout.column(ColumnRole.ID);
    String id = column < 0 ? "" : row.text(column);
    doubts.watch(row, id, values, line);
    points.add(column < 0 ? points.nextNumber() : id, values, line);
  }

  boolean isEmpty() {
    return count == 0;
  }

  public NetworkData build() {
    numbers.finish();
    if (unheard > 0) {
      reading.warn(Words.count(unheard, "row") + " without a value did not count as a measurement");
    }
    doubts.tell();
    String description =
        head.describe() + numbers.choice() + (anyAngle ? ", as written angles" : "");
    return points.shape().isPoints()
        ? points.build(description, Lengths.unit(layout.names().get(numberColumns[0])))
        : edges.build(description);
  }
}
