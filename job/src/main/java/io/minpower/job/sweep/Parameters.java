package io.minpower.job.sweep;

import io.minpower.job.words.Values;
import io.minpower.solver.Survive;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A setting as a table holds it: a cell for each axis, null where it has no value. */
public final class Parameters implements Comparable<Parameters>, Serializable {
  private static final long serialVersionUID = 1;

  private final @Nullable Object[] cells;

  private Parameters(@Nullable Object[] cells) {
    this.cells = cells;
  }

  public static Parameters of(Function<Axis<?>, @Nullable Object> cell) {
    @Nullable Object[] cells = new Object[Axes.ALL.size()];
    for (int place = 0; place < cells.length; place++) {
      cells[place] = cell.apply(Axes.ALL.get(place));
    }
    return new Parameters(cells);
  }

  public @Nullable Object cell(Axis<?> axis) {
    return cells[Axes.ALL.indexOf(axis)];
  }

  public @Nullable Double real(Axis<Double> axis) {
    return (Double) cell(axis);
  }

  public String label(Axis<?> axis) {
    return axis.label(cell(axis));
  }

  static boolean hasNodes(Function<Axis<?>, @Nullable Object> cell) {
    return Objects.equals(cell.apply(Axes.PER_NODE), true)
        || cell.apply(Axes.NODES) != null
        || cell.apply(Axes.GATEWAYS) != null;
  }

  static boolean hasDemands(Function<Axis<?>, @Nullable Object> cell) {
    return hasNodes(cell) || isGuarded(cell);
  }

  static boolean isGuarded(Function<Axis<?>, @Nullable Object> cell) {
    return cell.apply(Axes.MAX_HOPS) != null
        || Values.label(Survive.NODE).equals(cell.apply(Axes.SURVIVE));
  }

  /** Whether they ask for more than a spanning tree gives. */
  public boolean hasDemands() {
    return hasDemands(this::cell);
  }

  /** With no value on the other axes. */
  public Parameters only(Predicate<Axis<?>> kept) {
    return of(axis -> kept.test(axis) ? cell(axis) : null);
  }

  public Parameters only(Axis.Role role) {
    return only(axis -> axis.role() == role);
  }

  /** Those that tell one run from another. */
  public Parameters identifying() {
    return only(axis -> axis.role().identifies());
  }

  /** In words, such as "improved, effort 3, lp", without what an optional axis has by default. */
  public String phrase() {
    return Axes.ALL.stream()
        .filter(axis -> !goesWithoutSaying(axis))
        .map(axis -> axis.phrase(cell(axis)))
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Whether the axis is an optional one and changes nothing here. */
  public boolean goesWithoutSaying(Axis<?> axis) {
    return Axes.OPTIONAL.contains(axis)
        && (cell(axis) == null || Objects.equals(cell(axis), axis.usualCell()));
  }

  @Override
  public int compareTo(Parameters other) {
    int order = 0;
    for (int place = 0; order == 0 && place < cells.length; place++) {
      order = Axes.ALL.get(place).compare(cells[place], other.cells[place]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters parameters && Arrays.equals(cells, parameters.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cells);
  }

  /** Differs wherever the cells do. */
  @Override
  public String toString() {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining("\0"));
  }
}
