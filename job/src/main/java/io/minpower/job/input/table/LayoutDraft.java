package io.minpower.job.input.table;

import io.minpower.job.input.text.TableRow;
import io.minpower.job.model.Remark;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A {@link ColumnLayout} in the making. */
final class LayoutDraft {
  final Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
  final Set<ColumnRole> stated = EnumSet.noneOf(ColumnRole.class);
  final List<Remark> remarks = new ArrayList<>();
  private final List<String> names;
  private final int width;
  private final List<Function<TableRow, String>> derived = new ArrayList<>();

  LayoutDraft(List<String> header) {
    names = new ArrayList<>(header);
    width = header.size();
  }

  boolean has(ColumnRole role) {
    return columns.containsKey(role);
  }

  /** The file's own column that has a role, if one does. */
  Optional<Integer> own(ColumnRole role) {
    return Optional.ofNullable(columns.get(role)).filter(column -> column < width);
  }

  /** The file's own columns that hold coordinates. */
  Map<ColumnRole, Integer> coordinates() {
    Map<ColumnRole, Integer> own = new EnumMap<>(columns);
    own.entrySet().removeIf(entry -> !entry.getKey().isCoordinate() || entry.getValue() >= width);
    return own;
  }

  /** The file's own columns that have no role yet. */
  IntStream unused() {
    return IntStream.range(0, width).filter(column -> !columns.containsValue(column));
  }

  /** Gives a role, unless it is taken, to the first of some columns that has none. */
  void watchFirst(ColumnRole role, List<Integer> some) {
    some.forEach(column -> watch(role, column));
  }

  /** Has a column watched, unless it or the role is taken. */
  void watch(ColumnRole role, int column) {
    if (!columns.containsValue(column)) {
      columns.putIfAbsent(role, column);
    }
  }

  /** Gives a role to a column that is made from the file's own. */
  void derive(ColumnRole role, String name, Function<TableRow, String> cell) {
    columns.put(role, names.size());
    names.add(name);
    derived.add(cell);
  }

  ColumnLayout build() {
    return new ColumnLayout(columns, names, remarks, derived, stated);
  }
}
