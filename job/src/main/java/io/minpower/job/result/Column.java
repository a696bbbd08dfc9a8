package io.minpower.job.result;

import io.minpower.job.sweep.Axis;
import io.minpower.job.sweep.Parameters;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a stored table, and its value in a row. Any value may be null.
 *
 * @param <R> a row
 */
public record Column<R>(String name, Type type, Function<R, ? extends @Nullable Object> value) {
  /** Each with the class of its values. */
  public enum Type {
    TEXT(String.class),
    WHOLE(Long.class),
    REAL(Double.class),
    FLAG(Boolean.class);

    private final Class<?> values;

    Type(Class<?> values) {
      this.values = values;
    }
  }

  public static <R> Column<R> text(String name, Function<R, @Nullable String> value) {
    return new Column<>(name, Type.TEXT, value);
  }

  public static <R> Column<R> whole(String name, Function<R, @Nullable Long> value) {
    return new Column<>(name, Type.WHOLE, value);
  }

  public static <R> Column<R> real(String name, Function<R, @Nullable Double> value) {
    return new Column<>(name, Type.REAL, value);
  }

  public static <R> Column<R> flag(String name, Function<R, @Nullable Boolean> value) {
    return new Column<>(name, Type.FLAG, value);
  }

  static <R> Column<R> axis(Axis<?> axis, Function<R, Parameters> parameters) {
    Type type =
        Stream.of(Type.values())
            .filter(own -> own.values == axis.cellType())
            .findFirst()
            .orElseThrow();
    return new Column<>(axis.column(), type, row -> parameters.apply(row).cell(axis));
  }
}
