package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.network.SnrReadings;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.text.Advice;
import io.minpower.job.input.text.Angles;
import io.minpower.job.input.text.Limits;
import io.minpower.job.input.text.TableRow;
import io.minpower.job.input.text.TypedNumber;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Doubt;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeList;
import io.minpower.job.model.Remark;
import io.minpower.job.model.Traits;
import io.minpower.job.words.BadInput;
import io.minpower.job.words.Numbers;
import io.minpower.job.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the rows of a table, whatever file they came from, into an instance. */
public final class NetworkRows implements RowSink {
  private static final int BYTES_PER_LISTED = 300;

  private final RowForm form;
  private final ColumnLayout layout;
  private final TableNumbers numbers;
  private final int[] numberColumns;

  private final double[] values;
  private final RowDoubts doubts;
  private final TraitRows traits;

  /** Those that stand beside a strength. */
  private final SnrReadings snrs = new SnrReadings();

  /** Of a list of nodes. */
  private final List<NodeList.Row> listed = new ArrayList<>();

  private long count;
  private final PointList points;
  private final EdgeList edges;
  private final FileReading reading;
  private final Weights unit;
  private final int[] ends;

  private long unheard;
  private long relayed;
  private long unknownSnrs;
  private long unplaced;
  private boolean anyAngle;
  private EdgeList.Direction direction = EdgeList.Direction.UNSTATED;

  public NetworkRows(TableHead head, FileReading reading) {
    this(new RowForm(head, reading.options), reading);
  }

  NetworkRows(RowForm form, FileReading reading) {
    this.form = form;
    this.reading = reading;
    layout = form.layout;
    unit = form.unit;
    ends = form.ends;
    numberColumns = form.numberColumns;
    numbers =
        new TableNumbers(
            reading,
            form.head.semicolons(),
            form.shape == NetworkData.Shape.EARTH || unit.inDecibels());
    values = new double[numberColumns.length];
    points = reading.points(form.shape);
    doubts = new RowDoubts(form, reading);
    traits = new TraitRows(form, reading);
    edges = reading.edges(unit);
    layout.remarks().forEach(reading::tell);
    reading.take(form.names);
    if (form.shape == NetworkData.Shape.MEASURED) {
      edges.adviseUnitsBy(other -> Advice.columns(other, form.names.get(0)));
    }
  }

  /**
   * For rows that have no order of their own: a graph's nodes are indexed as these ids are, and a
   * row is compared with all others, which have these values, and not with those above it.
   */
  void expect(List<String> ids, DoubleSummaryStatistics[] all) {
    if (ends[0] >= 0) {
      ids.forEach(id -> edges.node(id, 1));
    }
    doubts.expect(all);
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
   * Whether a cell under {@link ColumnRole#HOPS} says that a packet did not come straight from its
   * source.
   */
  public static boolean isRelayed(String hops) {
    return TableNumbers.roughly(hops) > 0
        || hops.equalsIgnoreCase("true")
        || hops.equalsIgnoreCase("yes");
  }

  /**
   * A measurement without a value says that nothing was heard; one without a target, that its node
   * heard nobody.
   */
  private void addMeasurement(TableRow row, long line) {
    boolean heard = !standsForNone(row.cell(numberColumns[0]));
    int source = edges.node(row.text(ends[0]), line);
    int target =
        (heard || !row.text(ends[1]).isEmpty()) ? edges.node(row.text(ends[1]), line) : source;
    if (form.hops >= 0 && isRelayed(row.text(form.hops))) {
      relayed++;
      return;
    }
    if (layout.column(ColumnRole.DELIVERY) >= 0) {
      edges.deliver(
          source,
          target,
          layout.name(ColumnRole.DELIVERY),
          row.text(layout.column(ColumnRole.DELIVERY)),
          line);
    }
    double back = optional(row, ColumnRole.REVERSE, line);
    int sentColumn = layout.column(ColumnRole.SENT);
    double sent =
        (sentColumn < 0 || (!heard && Double.isNaN(back)))
            ? Double.NaN
            : numbers.read(row.cell(sentColumn), form.subjects.get(values.length - 1), line);
    if (heard) {
      double value = numbers.read(row.cell(numberColumns[0]), form.subjects.get(0), line);
      double snr =
          unit == Weights.RSSI
              ? optional(row, doubts.addsSnr() ? ColumnRole.OTHER_SNR : ColumnRole.SNR, line)
              : 0;
      if (SnrReadings.isUnknown(snr, reading.options.links().kind())) {
        snr = 0;
        unknownSnrs++;
      } else if (!Double.isNaN(snr)) {
        snrs.add(snr);
      }
      doubts.watchMeasurement(row);
      edges.measure(
          source,
          target,
          (snr < 0 && value < 0) ? value + snr : value,
          sent,
          Double.isNaN(back) ? direction : EdgeList.Direction.UNSTATED,
          line);
    } else if (reading.isLogging()) {
      edges.addUnheard(source, target, optional(row, ColumnRole.SENT, line), direction, line);
    } else if (source != target) {
      unheard++;
    }
    if (!Double.isNaN(back)) {
      edges.measure(target, source, back, sent, EdgeList.Direction.UNSTATED, line);
    } else if (layout.column(ColumnRole.REVERSE) >= 0) {
      edges.addUnheard(target, source, sent, EdgeList.Direction.UNSTATED, line);
    }
  }

  private static boolean standsForNone(Object cell) {
    return cell instanceof Double typed
        ? !Double.isFinite(typed)
        : Numbers.standsForNone(cell.toString());
  }

  /** NaN where the row or the table has none. */
  private double optional(TableRow row, ColumnRole role, long line) {
    int column = layout.column(role);
    return (column < 0 || standsForNone(row.cell(column)))
        ? Double.NaN
        : numbers.read(row.cell(column), "the " + role.label(), line);
  }

  @Override
  public void add(TableRow row, long line) {
    count++;
    if (reading.options.isList()) {
      addListed(row, line);
    } else if (unit.inDecibels()) {
      addMeasurement(row, line);
    } else if (points.shape().isPoints()) {
      addPoint(row, line);
    } else {
      values[0] = numbers.weight(row.cell(numberColumns[0]), form.subjects.get(0), line);
      if (Double.isFinite(values[0])) {
        doubts.watch(row, "", values, line);
      }
      edges.add(
          edges.node(row.text(ends[0]), line),
          edges.node(row.text(ends[1]), line),
          form.metres * values[0],
          direction,
          line);
    }
  }

  private void addListed(TableRow row, long line) {
    if (ends[0] >= 0) {
      throw new BadInput(line, "these are links, where a list of nodes is wanted");
    }
    String id = form.idColumn < 0 ? "" : row.text(form.idColumn);
    if (id.isEmpty()) {
      throw new BadInput(line, "a node's id is missing");
    }
    boolean placed =
        Arrays.stream(numberColumns).anyMatch(column -> !Numbers.isMissing(row.text(column)))
            && readPosition(row, line);
    if (placed) {
      points.requireValid(values, line);
    }
    int instance = layout.column(ColumnRole.INSTANCE);
    Limits.nodes(count, line, reading.heap);
    reading.heap.keep(BYTES_PER_LISTED + Reservation.bytesOf(id), line);
    traits.add(row, id, line);
    listed.add(
        new NodeList.Row(
            instance < 0 ? "" : row.text(instance),
            id,
            placed ? Arrays.stream(values).boxed().toList() : List.of(),
            Traits.NONE,
            "",
            line));
  }

  /** False for a node that is left out for want of one. */
  private boolean readPosition(TableRow row, long line) {
    for (int i = 0; i < values.length; i++) {
      Object cell = row.cell(numberColumns[i]);
      if (cell instanceof TypedNumber || (cell instanceof Double typed && !typed.isNaN())) {
        values[i] = numbers.read(cell, form.subjects.get(i), line);
        continue;
      }
      String text = cell.toString();
      boolean plain = Numbers.isPlain(text);
      if (!plain && Numbers.isMissing(text)) {
        // A node that lacks only its height has a position.
        if (i == 2 || reading.options.isList()) {
          throw Numbers.refusal(text, form.subjects.get(i), line);
        }

        if (!reading.options.skipUnplaced()) {
          throw new BadInput(
              Numbers.refusal(text, form.subjects.get(i), line).getMessage()
                  + "; --skip-unplaced leaves out nodes without a position");
        }
        return false;
      }
      boolean angle = !plain && points.shape() == NetworkData.Shape.EARTH && Angles.isWritten(text);
      anyAngle |= angle;
      values[i] =
          angle
              ? Angles.degrees(text, i == 0, form.subjects.get(i), line)
              : numbers.read(cell, form.subjects.get(i), line);
    }
    return true;
  }

  private void addPoint(TableRow row, long line) {
    if (!readPosition(row, line)) {
      unplaced++;
      return;
    }
    String id = form.idColumn < 0 ? "" : row.text(form.idColumn);
    doubts.watch(row, id, values, line);
    if (reading.options.skipUnplaced()
        && values.length > 1
        && Arrays.stream(values).allMatch(value -> value == 0)) {
      unplaced++;
    } else {
      boolean unnamed =
          form.idColumn < 0 || (id.isEmpty() && layout.stated().contains(ColumnRole.ID));
      String name = unnamed ? Long.toString(count) : id;
      points.add(name, values, line);
      traits.add(row, name, line);
    }
  }

  public long count() {
    return count;
  }

  boolean isEmpty() {
    return count == 0;
  }

  public NetworkData build() {
    numbers.finish();
    List<Traits> own = traits.finish();
    if (reading.options.isList()) {
      reading.list(
          IntStream.range(0, listed.size())
              .mapToObj(row -> own.isEmpty() ? listed.get(row) : listed.get(row).with(own.get(row)))
              .toList(),
          form.shape,
          metresOfAxes());
      return NetworkData.listed(layout.describe());
    }
    if (unheard > 0) {
      reading.tell(
          Remark.note(
              Words.count(unheard, "row") + " without a value did not count as a measurement"));
    }
    if (relayed > 0) {
      reading.tell(
          Remark.note(
              "left out "
                  + Words.count(relayed, "row")
                  + " that "
                  + BadInput.quote(layout.name(ColumnRole.HOPS))
                  + " marks as relayed, which measure the last relay and not the pair"));
    }
    if (unplaced > 0 && points.size() == 0) {
      throw new BadInput(1, "no node has a position");
    }
    if (unplaced > 0) {
      reading.tell(
          Remark.note("left out " + Words.count(unplaced, "node") + " with no position or at 0,0"));
    }
    doubts.tell();
    snrs.remark(reading.options.links().kind(), false).ifPresent(reading::tell);
    String description =
        form.description
            + numbers.choice()
            + (anyAngle ? ", as written angles" : "")
            + (unplaced > 0 ? ", unplaced left out" : "")
            + (relayed > 0 ? ", relayed left out" : "")
            + ((unknownSnrs > 0 && !doubts.addsSnr()) ? ", unknown snr left out" : "");
    NetworkData network =
        points.shape().isPoints()
            ? points.build(description, form.units.get(0))
            : edges.build(description);
    NetworkData.Scale scale =
        network
            .scale()
            .inUnitsOf(points.shape().isPoints() ? metresOfAxes() : List.of(form.metres));
    if (form.metres != 1) {
      reading.tell(Remark.note("converted the lengths to metres"));
    }
    return network
        .with(doubts.hasAddedSnr() ? scale.adjusted("snr added") : scale)
        .with(own, network.remarks());
  }

  /** The metres in a unit of each coordinate, by its name or by a column of units. */
  private List<Double> metresOfAxes() {
    if (form.shape == NetworkData.Shape.EARTH) {
      return List.of();
    }
    List<String> units = form.units;
    String plane =
        !units.isEmpty() && !units.get(0).isEmpty()
            ? units.get(0)
            : (units.size() > 1 && !units.get(1).isEmpty()) ? units.get(1) : doubts.frame();
    if (units.size() > 2 && units.get(2).isEmpty() && Lengths.metres(plane) != 1) {
      reading.tell(
          Doubt.UNITS
              .of(
                  BadInput.quote(layout.name(ColumnRole.Z))
                      + " names no unit, and may be in "
                      + plane
                      + " or in metres; end its name in the unit, as in z_m")
              .only(Remark.Scope.WITH_RADIO));
    }
    List<Double> metres = new ArrayList<>();
    units.forEach(own -> metres.add(Lengths.metres(own.isEmpty() ? plane : own)));
    return metres;
  }
}
