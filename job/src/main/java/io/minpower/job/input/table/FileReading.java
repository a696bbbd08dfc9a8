package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.network.Weights;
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
  private final List<Remark> remarks;
  private final List<String> columns;

  /** The rows of a list of nodes, and the shape of their positions; or measured arcs. */
  private final Listed listed;

  private static final class Listed {
    final List<NodeList.Row> rows = new ArrayList<>();
    NetworkData.Shape shape = NetworkData.Shape.NODES;
    List<Double> metres = List.of();
    @Nullable List<Measurement> arcs;
  }

  /** Whether the file, if it is a table, is only a part of one. */
  final boolean isPart;

  public FileReading(ReadOptions options) {
    this(options, false);
  }

  public FileReading(ReadOptions options, boolean isPart) {
    this(options, isPart, new ArrayList<>(), new ArrayList<>(), new Listed());
  }

  private FileReading(
      ReadOptions options,
      boolean isPart,
      List<Remark> remarks,
      List<String> columns,
      Listed listed) {
    this.listed = listed;
    this.columns = columns;
    this.remarks = remarks;
    this.options = options;
    this.isPart = isPart;
  }

  /** The same file under other options. */
  public FileReading with(ReadOptions other) {
    return new FileReading(other, isPart, remarks, columns, listed);
  }

  /** Has the arcs of measured links put in a list, those that were not heard too. */
  public FileReading logging(List<Measurement> arcs) {
    listed.arcs = arcs;
    return this;
  }

  boolean isLogging() {
    return listed.arcs != null;
  }

  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  public void tell(Remark remark) {
    if (!remarks.contains(remark)) {
      remarks.add(remark);
    }
  }

  public EdgeList edges() {
    return edges(options.links().weights());
  }

  public EdgeList edges(Weights unit) {
    return new EdgeList(options.links(), unit, remarks, listed.arcs);
  }

  public PointList points(NetworkData.Shape shape) {
    return new PointList(shape, remarks);
  }

  /**
   * The names of the columns that hold the coordinates, or a link's value; none in a format without
   * such names.
   */
  public List<String> columns() {
    return columns;
  }

  public void list(List<NodeList.Row> rows, NetworkData.Shape shape, List<Double> metres) {
    listed.metres = metres;
    listed.rows.addAll(rows);
    listed.shape = shape;
  }

  public List<NodeList.Row> listed() {
    return listed.rows;
  }

  public NetworkData.Shape listedShape() {
    return listed.shape;
  }

  /** In a unit of each of the listed coordinates; none where that is not known. */
  public List<Double> listedMetres() {
    return listed.metres;
  }

  public void take(List<String> names) {
    columns.addAll(names);
  }
}
