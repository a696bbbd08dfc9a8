package io.minpower.job.spark;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The runs of equal keys in a sorted partition. Each must be read to its end before the next.
 *
 * @param <V> a value
 */
final class SortedGroups<V> implements Iterator<Tuple2<String, Iterator<V>>> {
  private final Iterator<Tuple2<String, V>> sorted;
  private final UnaryOperator<String> groupOf;
  private @Nullable Tuple2<String, V> ahead;

  /** {@code groupOf} cuts a key down to the part that a group has in common. */
  SortedGroups(Iterator<Tuple2<String, V>> sorted, UnaryOperator<String> groupOf) {
    this.sorted = sorted;
    this.groupOf = groupOf;
    ahead = sorted.hasNext() ? sorted.next() : null;
  }

  @Override
  public boolean hasNext() {
    return ahead != null;
  }

  @Override
  public Tuple2<String, Iterator<V>> next() {
    String group = groupOf.apply(requireNonNull(ahead)._1());
    return new Tuple2<>(
        group,
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return ahead != null && groupOf.apply(ahead._1()).equals(group);
          }

          @Override
          public V next() {
            V value = requireNonNull(ahead)._2();
            ahead = sorted.hasNext() ? sorted.next() : null;
            return value;
          }
        });
  }
}
