package io.minpower.job.result;

import io.minpower.job.model.Answer;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The value of each {@link Figure} for one answer. */
@SuppressWarnings("EnumOrdinal") // One array a row is far smaller than a map, and is never stored.
public final class Figures {
  private static final List<Figure> ALL = List.of(Figure.values());

  private final @Nullable Object[] values = new Object[ALL.size()];

  public Figures(Function<Figure, @Nullable Object> value) {
    ALL.forEach(figure -> values[figure.ordinal()] = value.apply(figure));
  }

  public static Figures of(Answer answer) {
    return new Figures(figure -> figure.of(answer));
  }

  @Nullable Object get(Figure figure) {
    return values[figure.ordinal()];
  }

  /** NaN where it has no value. */
  public double real(Figure figure) {
    return get(figure) instanceof Double real ? real : Double.NaN;
  }

  public double totalPower() {
    return real(Figure.TOTAL_POWER);
  }

  public double lowerBound() {
    return real(Figure.LOWER_BOUND);
  }

  public boolean optimal() {
    return get(Figure.OPTIMAL) instanceof Boolean proven && proven;
  }
}
