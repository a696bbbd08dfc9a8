package io.minpower.job.sweep;

import static java.util.Objects.requireNonNull;

import io.minpower.job.words.Values;
import io.minpower.solver.Survive;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A setting as a table holds it: a cell for each axis, null where it has no value. */
public final class Parameters implements Comparable<Parameters>, Serializable {
  private static final long serialVersionUID = 1;

  private static final String SURVIVES = Values.label(Survive.NODE);
  private static final Map<Axis.Role, Function<Parameters, Parameters>> OF_ROLE =
      Stream.of(Axis.Role.values())
          .collect(
              Collectors.toMap(role -> role, role -> own -> own.only(axis -> axis.role() == role)));

  private final @Nullable Object[] cells;

  /** What has been worked out of the cells, by the question. Many rows share one set of those. */
  private transient volatile @Nullable Map<Object, Object> known;

  private transient int hash;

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
    return cells[axis.place];
  }

  public @Nullable Double real(Axis<Double> axis) {
    return (Double) cell(axis);
  }

  public String label(Axis<?> axis) {
    return axis.label(cell(axis));
  }

  boolean hasNodes() {
    return Objects.equals(cell(Axes.PER_NODE), true)
        || cell(Axes.NODES) != null
        || cell(Axes.GATEWAYS) != null;
  }

  boolean isGuarded() {
    return cell(Axes.MAX_HOPS) != null || SURVIVES.equals(cell(Axes.SURVIVE));
  }

  /** Whether the algorithm is somebody else's. */
  public boolean isOutside() {
    return cell(Axes.TOLERANCE) != null;
  }

  /** Whether they ask for more than a spanning tree gives. */
  public boolean hasDemands() {
    return hasNodes() || isGuarded();
  }

  /**
   * The answer to a question, which is worked out once. The question must capture nothing, so that
   * it is one object.
   */
  public <T> T remembered(Function<Parameters, T> question) {
    Map<Object, Object> answers = known;
    if (answers == null) {
      answers = new ConcurrentHashMap<>();
      known = answers;
    }
    @SuppressWarnings("unchecked") // A question leads to its own answer.
    T answer = (T) answers.get(question);
    if (answer == null) {
      answer = question.apply(this);
      answers.put(question, answer);
    }
    return answer;
  }

  /** With no value on the other axes. */
  public Parameters only(Predicate<Axis<?>> kept) {
    return of(axis -> kept.test(axis) ? cell(axis) : null);
  }

  public Parameters only(Axis.Role role) {
    return remembered(requireNonNull(OF_ROLE.get(role)));
  }

  /** Those that tell one run from another. */
  public Parameters identifying() {
    return remembered(own -> own.only(axis -> axis.role().identifies()));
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
    for (int place = 0; this != other && order == 0 && place < cells.length; place++) {
      order = Axes.ALL.get(place).compare(cells[place], other.cells[place]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Parameters parameters && Arrays.equals(cells, parameters.cells));
  }

  @Override
  public int hashCode() {
    hash = hash == 0 ? Arrays.hashCode(cells) : hash;
    return hash;
  }

  /** Differs wherever the cells do. */
  @Override
  public String toString() {
    return remembered(
        own -> Stream.of(own.cells).map(String::valueOf).collect(Collectors.joining("\0")));
  }
}
