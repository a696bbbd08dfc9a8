package io.minpower.job.result;

import io.minpower.job.sweep.Axes;
import io.minpower.job.sweep.Parameters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A stored row's values by the names of their columns. */
public final class Cells {
  /** What the rows of one file have in common. */
  private static final class Layout {
    final Map<String, Integer> places = new HashMap<>();
    final int[] axes;

    /** Those of the last rows, so that rows of one setting share what is worked out of it. */
    final Map<List<@Nullable Object>, Parameters> settings = new HashMap<>();

    Layout(List<String> names) {
      names.forEach(name -> places.put(name, places.size()));
      axes = Axes.ALL.stream().mapToInt(axis -> names.indexOf(axis.column())).toArray();
    }
  }

  private static final int MOST_SETTINGS = 1000;

  private final Layout layout;
  private final @Nullable Object[] values;

  private Cells(Layout layout, @Nullable Object[] values) {
    this.layout = layout;
    this.values = values;
  }

  /** Makes cells of values that stand in the order of these names, for one thread at a time. */
  static Function<@Nullable Object[], Cells> named(List<String> names) {
    Layout layout = new Layout(names);
    return values -> new Cells(layout, values);
  }

  @Nullable Object get(String column) {
    Integer place = layout.places.get(column);
    return place == null ? null : values[place];
  }

  public @Nullable String text(String column) {
    return (String) get(column);
  }

  @Nullable Long whole(String column) {
    return (Long) get(column);
  }

  @Nullable Double real(String column) {
    return (Double) get(column);
  }

  boolean flag(String column) {
    return get(column) instanceof Boolean set && set;
  }

  /** An axis that the table has no column for has its usual value. */
  Parameters parameters() {
    @Nullable Object[] cells = new Object[layout.axes.length];
    for (int axis = 0; axis < cells.length; axis++) {
      cells[axis] = layout.axes[axis] < 0 ? null : values[layout.axes[axis]];
    }
    if (layout.settings.size() > MOST_SETTINGS) {
      layout.settings.clear();
    }
    return layout.settings.computeIfAbsent(
        Arrays.asList(cells),
        unused ->
            Parameters.of(
                axis ->
                    layout.places.containsKey(axis.column())
                        ? get(axis.column())
                        : axis.usualCell()));
  }
}
