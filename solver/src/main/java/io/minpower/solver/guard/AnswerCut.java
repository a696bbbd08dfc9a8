package io.minpower.solver.guard;

import io.minpower.solver.lp.cut.Cut;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cut for two-way links, in which some arcs are replaced by those that answer them. A link across
 * it has both arcs, so a plan has one of either choice.
 */
final class AnswerCut extends Cut {
  private final RouteCut across;

  /** The arcs that are replaced, rising. */
  private final long[] turned;

  /** A bit for the hash of each, which spares most searches. */
  private final long[] filter;

  AnswerCut(RouteCut across, long[] arcs) {
    super(
        IntStream.concat(
                Arrays.stream(across.nodes),
                Arrays.stream(arcs)
                    .mapToInt(arc -> (int) (across.leaving ? arc : arc >> Integer.SIZE)))
            .sorted()
            .distinct()
            .toArray(),
        across.leaving);
    this.across = across;
    turned = Arrays.stream(arcs).sorted().toArray();
    filter = new long[Integer.highestOneBit(1 + arcs.length / 2)];
    for (long arc : arcs) {
      filter[bit(arc) / Long.SIZE] |= 1L << bit(arc);
    }
  }

  static long arc(int tail, int head) {
    return (long) tail << Integer.SIZE | head;
  }

  @Override
  public boolean isCrossedBy(int tail, int head) {
    return isTurned(arc(/* tail= */ head, /* head= */ tail))
        || (across.isCrossedBy(tail, head) && !isTurned(arc(tail, head)));
  }

  private boolean isTurned(long arc) {
    return (filter[bit(arc) / Long.SIZE] & 1L << bit(arc)) != 0
        && Arrays.binarySearch(turned, arc) >= 0;
  }

  private int bit(long arc) {
    return (int)
        ((arc * 0x9E3779B97F4A7C15L)
            >>> Long.numberOfLeadingZeros(filter.length * (long) Long.SIZE - 1));
  }

  @Override
  public int demand() {
    return across.demand();
  }

  @Override
  public Cut answered() {
    return across;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnswerCut cut
        && across.equals(cut.across)
        && Arrays.equals(turned, cut.turned);
  }

  @Override
  public int hashCode() {
    return 31 * across.hashCode() + Arrays.hashCode(turned);
  }
}
