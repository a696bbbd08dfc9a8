package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.network.Weights;
import io.minpower.job.memory.Reservation;
import io.minpower.job.model.Measurement;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.NodeList;
import io.minpower.job.model.Remark;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file being read: the options, and the remarks that arise. */
public final class FileReading {
  public final ReadOptions options;

  /** The rows that arrive are charged to this. */
  public final Reservation heap;

  private final Found found;

  private static final class Found {
    final List<Remark> remarks = new ArrayList<>();
    final List<String> columns = new ArrayList<>();

    /** Those of a list of nodes, with the shape of their positions. */
    final List<NodeList.Row> rows = new ArrayList<>();

    NetworkData.Shape shape = NetworkData.Shape.NODES;
    List<Double> metres = List.of();
    @Nullable List<Measurement> arcs;
  }

  /** Whether the file, if it is a table, is only a part of one. */
  final boolean isPart;

  public FileReading(ReadOptions options, Reservation heap) {
    this(options, heap, false);
  }

  public FileReading(ReadOptions options, Reservation heap, boolean isPart) {
    this(options, heap, isPart, new Found());
  }

  private FileReading(ReadOptions options, Reservation heap, boolean isPart, Found found) {
    this.options = options;
    this.heap = heap;
    this.isPart = isPart;
    this.found = found;
  }

  /** The same file under other options. */
  public FileReading with(ReadOptions other) {
    return new FileReading(other, heap, isPart, found);
  }

  /** Has the arcs of measured links put in a list, those that were not heard too. */
  public FileReading logging(List<Measurement> arcs) {
    found.arcs = arcs;
    return this;
  }

  boolean isLogging() {
    return found.arcs != null;
  }

  public List<Remark> remarks() {
    return List.copyOf(found.remarks);
  }

  public void tell(Remark remark) {
    if (!found.remarks.contains(remark)) {
      found.remarks.add(remark);
    }
  }

  public EdgeList edges() {
    return edges(options.links().weights());
  }

  public EdgeList edges(Weights unit) {
    return new EdgeList(options.links(), unit, found.remarks, found.arcs, heap);
  }

  public PointList points(NetworkData.Shape shape) {
    return new PointList(shape, found.remarks, heap);
  }

  /**
   * The names of the columns that hold the coordinates, or a link's value; none in a format without
   * such names.
   */
  public List<String> columns() {
    return found.columns;
  }

  public void list(List<NodeList.Row> rows, NetworkData.Shape shape, List<Double> metres) {
    found.metres = metres;
    found.rows.addAll(rows);
    found.shape = shape;
  }

  public List<NodeList.Row> listed() {
    return found.rows;
  }

  public NetworkData.Shape listedShape() {
    return found.shape;
  }

  /** In a unit of each of the listed coordinates; none where that is not known. */
  public List<Double> listedMetres() {
    return found.metres;
  }

  public void take(List<String> names) {
    found.columns.addAll(names);
  }
}
