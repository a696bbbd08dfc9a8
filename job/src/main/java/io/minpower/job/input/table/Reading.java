package io.minpower.job.input.table;

import io.minpower.job.input.network.EdgeList;
import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.network.Places;
import io.minpower.job.input.network.PointList;
import io.minpower.job.input.network.Weights;
import io.minpower.job.input.text.BadInput;
import io.minpower.job.input.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One file being read: the options, and the warnings that arise. */
public final class Reading {
  public final ReadOptions options;
  private final List<String> warnings;

  /** Whether the file, if it is a table, is only a part of one. */
  final boolean isPart;

  public Reading(ReadOptions options) {
    this(options, false);
  }

  public Reading(ReadOptions options, boolean isPart) {
    this(options, isPart, new ArrayList<>());
  }

  private Reading(ReadOptions options, boolean isPart, List<String> warnings) {
    this.warnings = warnings;
    this.options = options;
    this.isPart = isPart;
  }

  /** The same file under other options. */
  public Reading with(ReadOptions other) {
    return new Reading(other, isPart, warnings);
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

  public Places places(NetworkData.Shape shape) {
    return new Places(shape, options.skipUnplaced(), warnings);
  }

  /** Warns where the name of a column of costs or distances says that they are something else. */
  public void doubtWeights(String column) {
    Weights stated = options.links().statedWeights();
    Optional<Weights> decibels = ColumnRole.decibelsOf(column);
    if (decibels.isPresent() && stated != Weights.COST) {
      warn(
          BadInput.quote(column)
              + " seems to be in decibels, which cannot be summed; plan with a radio, as in --radio cc2420 --weights "
              + Values.label(decibels.get())
              + (decibels.get() == Weights.RSSI ? " --measured-at 0" : ""));
    } else if (stated == null && Lengths.isDistance(column)) {
      warn(
          BadInput.quote(column)
              + " looks like distances, but was read as costs; --weights distance raises them to the power kappa, and --weights cost keeps them");
    }
    doubtMetres(column);
  }

  /** Warns where a radio would take other lengths for metres. */
  void doubtMetres(String column) {
    String unit = Lengths.unit(column);
    if (options.links().radio() && !unit.isEmpty() && !unit.equals("m")) {
      warn(
          BadInput.quote(column)
              + " seems to be in "
              + unit
              + ", but a radio takes lengths for metres; convert them");
    }
  }
}
