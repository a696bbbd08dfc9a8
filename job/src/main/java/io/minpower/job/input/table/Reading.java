package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.network.Weights;
import java.util.ArrayList;
import java.util.List;

/** One file being read: the options, and the warnings that arise. */
public final class Reading {
  public final ReadOptions options;
  private final List<String> warnings;
  private final List<String> columns;

  /** Whether the file, if it is a table, is only a part of one. */
  final boolean isPart;

  public Reading(ReadOptions options) {
    this(options, false);
  }

  public Reading(ReadOptions options, boolean isPart) {
    this(options, isPart, new ArrayList<>(), new ArrayList<>());
  }

  private Reading(
      ReadOptions options, boolean isPart, List<String> warnings, List<String> columns) {
    this.columns = columns;
    this.warnings = warnings;
    this.options = options;
    this.isPart = isPart;
  }

  /** The same file under other options. */
  public Reading with(ReadOptions other) {
    return new Reading(other, isPart, warnings, columns);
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
    return new EdgeList(options.links(), unit, warnings);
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

  public void take(List<String> names) {
    columns.addAll(names);
  }
}
