package io.minpower.job.result;

import io.minpower.job.sweep.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A stored row's values by the names of their columns. */
public final class Cells {
  private final Map<String, Integer> places;
  private final @Nullable Object[] values;

  private Cells(Map<String, Integer> places, @Nullable Object[] values) {
    this.places = places;
    this.values = values;
  }

  /** Makes cells of values that stand in the order of these names. */
  static Function<@Nullable Object[], Cells> named(List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    return values -> new Cells(places, values);
  }

  @Nullable Object get(String column) {
    Integer place = places.get(column);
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
    return Parameters.of(
        axis -> places.containsKey(axis.column()) ? get(axis.column()) : axis.usualCell());
  }
}
