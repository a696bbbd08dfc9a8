package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.Measurement;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.NodeList;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.network.Weights;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file being read: the options, and the warnings that arise. */
public final class Reading {
  public final ReadOptions options;
  private final List<String> warnings;
  private final List<String> columns;

  /** The rows of a list of nodes, and the shape of their positions; or measured arcs. */
  private final Listed listed;

  private static final class Listed {
    final List<NodeList.Row> rows = new ArrayList<>();
    NetworkData.Shape shape = NetworkData.Shape.NODES;
    @Nullable List<Measurement> arcs;
  }

  /** Whether the file, if it is a table, is only a part of one. */
  final boolean isPart;

  public Reading(ReadOptions options) {
    this(options, false);
  }

  public Reading(ReadOptions options, boolean isPart) {
    this(options, isPart, new ArrayList<>(), new ArrayList<>(), new Listed());
  }

  private Reading(
      ReadOptions options,
      boolean isPart,
      List<String> warnings,
      List<String> columns,
      Listed listed) {
    this.listed = listed;
    this.columns = columns;
    this.warnings = warnings;
    this.options = options;
    this.isPart = isPart;
  }

  /** The same file under other options. */
  public Reading with(ReadOptions other) {
    return new Reading(other, isPart, warnings, columns, listed);
  }

  /** Has the arcs of measured links put in a list, those that were not heard too. */
  public Reading logging(List<Measurement> arcs) {
    listed.arcs = arcs;
    return this;
  }

  boolean isLogging() {
    return listed.arcs != null;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  public EdgeList edges() {
    return edges(options.links().weights());
  }

  public EdgeList edges(Weights unit) {
    return new EdgeList(options.links(), unit, warnings, listed.arcs);
  }

  public PointList points(NetworkData.Shape shape) {
    return new PointList(shape, warnings);
  }

  /**
   * The names of the columns that hold the coordinates, or a link's value; none in a format without
   * such names.
   */
  public List<String> columns() {
    return columns;
  }

  public void list(List<NodeList.Row> rows, NetworkData.Shape shape) {
    listed.rows.addAll(rows);
    listed.shape = shape;
  }

  public List<NodeList.Row> listed() {
    return listed.rows;
  }

  public NetworkData.Shape listedShape() {
    return listed.shape;
  }

  public void take(List<String> names) {
    columns.addAll(names);
  }
}
