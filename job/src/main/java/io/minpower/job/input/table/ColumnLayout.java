package io.minpower.job.input.table;

import io.minpower.job.input.network.NetworkData;
import io.minpower.job.input.text.TableRow;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a table hold what.
 *
 * @param names the header, or the columns' numbers where there is none; and then the names of the
 *     derived columns
 * @param derived makes the cells of columns that the file does not have as such, from those that it
 *     has
 */
public record ColumnLayout(
    Map<ColumnRole, Integer> columns,
    List<String> names,
    List<String> warnings,
    List<Function<TableRow, String>> derived) {
  private static final Map<Set<ColumnRole>, NetworkData.Shape> SHAPES =
      Map.of(
          Set.of(ColumnRole.X),
          NetworkData.Shape.LINE,
          Set.of(ColumnRole.X, ColumnRole.Y),
          NetworkData.Shape.PLANE,
          Set.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z),
          NetworkData.Shape.SPACE,
          Set.of(ColumnRole.LAT, ColumnRole.LON),
          NetworkData.Shape.EARTH,
          Set.of(ColumnRole.SOURCE, ColumnRole.TARGET, ColumnRole.WEIGHT),
          NetworkData.Shape.GRAPH,
          Set.of(ColumnRole.SOURCE, ColumnRole.TARGET, ColumnRole.LOSS),
          NetworkData.Shape.MEASURED,
          Set.of(ColumnRole.SOURCE, ColumnRole.TARGET, ColumnRole.GAIN),
          NetworkData.Shape.MEASURED,
          Set.of(ColumnRole.SOURCE, ColumnRole.TARGET, ColumnRole.RSSI),
          NetworkData.Shape.MEASURED,
          Set.of(ColumnRole.SOURCE, ColumnRole.TARGET, ColumnRole.RSSI, ColumnRole.SENT),
          NetworkData.Shape.MEASURED);

  public ColumnLayout(Map<ColumnRole, Integer> columns, List<String> names, List<String> warnings) {
    this(columns, names, warnings, List.of());
  }

  private static Set<ColumnRole> withoutLabels(Set<ColumnRole> roles) {
    return roles.stream()
        .filter(role -> role.compareTo(ColumnRole.INSTANCE) < 0)
        .collect(Collectors.toSet());
  }

  static Optional<NetworkData.Shape> shapeOf(Set<ColumnRole> roles) {
    return Optional.ofNullable(SHAPES.get(withoutLabels(roles)));
  }

  /** Whether more roles could make these a shape. */
  static boolean canComplete(Set<ColumnRole> roles) {
    return SHAPES.keySet().stream().anyMatch(shape -> shape.containsAll(withoutLabels(roles)));
  }

  /** The number of the file's own columns. */
  public int width() {
    return names.size() - derived.size();
  }

  /** A row of the file, with the derived columns added. */
  TableRow complete(TableRow row) {
    int width = width();
    return derived.isEmpty()
        ? row
        : column -> column < width ? row.cell(column) : derived.get(column - width).apply(row);
  }

  String name(ColumnRole role) {
    return names.get(column(role));
  }

  /** The user's list, column by column. */
  public static ColumnLayout positional(ColumnChoice choice) {
    return new ColumnLayout(
        choice.places(),
        IntStream.rangeClosed(1, choice.width()).mapToObj(i -> "column " + i).toList(),
        List.of());
  }

  public NetworkData.Shape shape() {
    return shapeOf(columns.keySet()).orElseThrow();
  }

  /** The columns that hold numbers, in the order of the coordinates. */
  public int[] numbers() {
    return Stream.of(ColumnRole.values())
        .filter(role -> role.isNumber() && columns.containsKey(role))
        .mapToInt(this::column)
        .toArray();
  }

  /** -1 if the table has none. */
  public int column(ColumnRole role) {
    return columns.getOrDefault(role, -1);
  }

  public String describe() {
    return Stream.of(
            ColumnRole.INSTANCE,
            ColumnRole.ID,
            ColumnRole.X,
            ColumnRole.Y,
            ColumnRole.Z,
            ColumnRole.LAT,
            ColumnRole.LON,
            ColumnRole.SOURCE,
            ColumnRole.TARGET,
            ColumnRole.WEIGHT,
            ColumnRole.LOSS,
            ColumnRole.GAIN,
            ColumnRole.RSSI,
            ColumnRole.SENT)
        .filter(columns::containsKey)
        .map(role -> role.label() + "=" + names.get(column(role)))
        .collect(Collectors.joining(", "));
  }
}
