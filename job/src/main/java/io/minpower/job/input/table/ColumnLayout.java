package io.minpower.job.input.table;

import io.minpower.job.input.text.TableRow;
import io.minpower.job.model.NetworkData;
import io.minpower.job.model.Remark;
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
 * @param stated the roles that the format itself gives, which go without saying
 */
public record ColumnLayout(
    Map<ColumnRole, Integer> columns,
    List<String> names,
    List<Remark> remarks,
    List<Function<TableRow, String>> derived,
    Set<ColumnRole> stated) {
  /** The roles that make a shape, and those that it may have besides. */
  private record Form(NetworkData.Shape shape, Set<ColumnRole> needed, Set<ColumnRole> optional) {
    static Form points(NetworkData.Shape shape, ColumnRole... axes) {
      return new Form(shape, Set.of(axes), Set.of());
    }

    static Form links(ColumnRole value, ColumnRole... optional) {
      return new Form(
          value == ColumnRole.WEIGHT ? NetworkData.Shape.GRAPH : NetworkData.Shape.MEASURED,
          Set.of(ColumnRole.SOURCE, ColumnRole.TARGET, value),
          Set.of(optional));
    }

    boolean allows(Set<ColumnRole> roles) {
      return roles.stream()
          .allMatch(role -> role.isLabel() || needed.contains(role) || optional.contains(role));
    }
  }

  private static final List<Form> FORMS =
      List.of(
          Form.points(NetworkData.Shape.LINE, ColumnRole.X),
          Form.points(NetworkData.Shape.PLANE, ColumnRole.X, ColumnRole.Y),
          Form.points(NetworkData.Shape.SPACE, ColumnRole.X, ColumnRole.Y, ColumnRole.Z),
          Form.points(NetworkData.Shape.EARTH, ColumnRole.LAT, ColumnRole.LON),
          Form.links(ColumnRole.WEIGHT),
          Form.links(ColumnRole.LOSS, ColumnRole.REVERSE),
          Form.links(ColumnRole.GAIN, ColumnRole.REVERSE),
          Form.links(ColumnRole.RSSI, ColumnRole.SNR, ColumnRole.REVERSE, ColumnRole.SENT),
          Form.links(ColumnRole.SNR, ColumnRole.REVERSE, ColumnRole.SENT));

  public ColumnLayout(Map<ColumnRole, Integer> columns, List<String> names, List<Remark> remarks) {
    this(columns, names, remarks, List.of(), Set.of());
  }

  static Optional<NetworkData.Shape> shapeOf(Set<ColumnRole> roles) {
    return FORMS.stream()
        .filter(form -> roles.containsAll(form.needed) && form.allows(roles))
        .map(Form::shape)
        .findFirst();
  }

  /** Whether more roles could make these a shape. */
  static boolean canComplete(Set<ColumnRole> roles) {
    return FORMS.stream().anyMatch(form -> form.allows(roles));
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
    return shapeOf(columns.keySet()).orElse(NetworkData.Shape.NODES);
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
    return Stream.concat(
            Stream.of(ColumnRole.INSTANCE, ColumnRole.ID, ColumnRole.SOURCE, ColumnRole.TARGET),
            Stream.of(ColumnRole.values()).filter(role -> role.isNumber() || role.isTrait()))
        .filter(role -> columns.containsKey(role) && !stated.contains(role))
        .map(role -> role.label() + "=" + names.get(column(role)))
        .collect(Collectors.joining(", "));
  }
}
