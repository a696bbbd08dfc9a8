package io.minpower.job.input.table;

import io.minpower.job.input.network.LinkOptions;
import io.minpower.job.input.network.Weights;
import io.minpower.job.model.NetworkData;
import io.minpower.job.words.BadInput;
import java.util.Arrays;
import java.util.List;

/** What follows from a table's columns and the flags alone. It is worked out once for a table. */
public final class RowForm {
  public final TableHead head;
  final ColumnLayout layout;
  final NetworkData.Shape shape;
  final Weights unit;
  final int[] ends;
  final int hops;
  final int idColumn;
  final int[] numberColumns;

  /** Of those columns: their names, what a message calls them, and the units that they name. */
  final List<String> names;

  final List<String> subjects;
  final List<String> units;
  final List<ColumnRole> traits;

  /** The columns of a network that hold no numbers. */
  final List<ColumnRole> labels;

  /** In a unit of a link's length, where a radio needs that. */
  final double metres;

  /** The format and the columns taken. */
  public final String description;

  public RowForm(TableHead head, ReadOptions options) {
    this.head = head;
    layout = head.layout();
    shape = layout.shape();
    unit = unit(options.links());
    ends = new int[] {layout.column(ColumnRole.SOURCE), layout.column(ColumnRole.TARGET)};
    hops = layout.column(ColumnRole.HOPS);
    idColumn = layout.column(ColumnRole.ID);
    numberColumns = layout.numbers();
    names = Arrays.stream(numberColumns).mapToObj(layout.names()::get).toList();
    boolean stated = layout.stated().stream().anyMatch(ColumnRole::isCoordinate);
    subjects =
        names.stream()
            .map(name -> stated ? "the position" : "the value of " + BadInput.quote(name))
            .toList();
    units = names.stream().map(Lengths::unit).toList();
    labels =
        layout.columns().keySet().stream()
            .filter(role -> !role.isNumber() && role != ColumnRole.INSTANCE)
            .sorted()
            .toList();
    traits = labels.stream().filter(ColumnRole::isTrait).toList();
    metres =
        (unit == Weights.DISTANCE && ends[0] >= 0 && options.links().radio())
            ? Lengths.metres(Lengths.unit(layout.name(ColumnRole.WEIGHT)))
            : 1;
    description = head.describe();
  }

  /**
   * What a link's value is: what its column's role says, or else the flag, or with a radio the
   * column's name.
   */
  private Weights unit(LinkOptions options) {
    if (shape != NetworkData.Shape.GRAPH) {
      return layout.columns().keySet().stream()
          .sorted()
          .flatMap(role -> role.unit().stream())
          .findFirst()
          .orElse(Weights.COST);
    }
    return options.prefersDecibels()
        ? ColumnRole.decibelsOf(layout.name(ColumnRole.WEIGHT)).orElse(Weights.COST)
        : options.weights();
  }
}
