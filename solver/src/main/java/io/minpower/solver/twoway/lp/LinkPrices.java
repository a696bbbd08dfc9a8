package io.minpower.solver.twoway.lp;

import io.minpower.solver.network.Links;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What each of a node's cheapest links would cost it at some {@link ParentPrices}, beyond its best
 * choice of a radius and a parent.
 */
final class LinkPrices {
  /** Good only until the next node is priced. */
  final Links links;

  /** To have the link lead to the node's parent; and to reach as far as the link. */
  final double[] asParent;

  final double[] asReach;

  /** The link at the best radius, and that to the best parent or -1. */
  final int bestReach;

  final int bestParent;

  private final double orphaned;

  /**
   * Takes, for each link, the reduced costs of its star with no parent and with the best one, and
   * of its arc.
   */
  LinkPrices(Links links, double[] bare, double[] whole, double[] arcs) {
    this.links = links;
    bestReach = least(whole, whole.length);
    int end = bestReach + 1;
    while (end < whole.length && links.cost(end) == links.cost(bestReach)) {
      end++;
    }
    int parent = least(arcs, end);
    bestParent = arcs[parent] < 0 ? parent : -1;
    asParent = new double[whole.length];
    asReach = new double[whole.length];
    double leastBare = Double.POSITIVE_INFINITY;
    double leastWhole = Double.POSITIVE_INFINITY;
    for (int link = whole.length - 1; link >= 0; link--) {
      leastBare = Math.min(leastBare, bare[link]);
      leastWhole = Math.min(leastWhole, whole[link]);
      asParent[link] = leastBare + arcs[link] - whole[bestReach];
      asReach[link] = leastWhole - whole[bestReach];
    }
    orphaned = leastBare - whole[bestReach];
  }

  private static int least(double[] values, int count) {
    int least = 0;
    for (int index = 1; index < count; index++) {
      least = values[index] < values[least] ? index : least;
    }
    return least;
  }

  /** The least that it costs to take one of some links as parent, or none. */
  double leastOf(IntPredicate known) {
    return Math.min(
        orphaned,
        IntStream.range(0, asParent.length)
            .filter(known)
            .mapToDouble(link -> asParent[link])
            .min()
            .orElse(orphaned));
  }

  /** The best few links that cost less than this as parent. */
  IntStream parentsBelow(double limit, int most) {
    return IntStream.range(0, asParent.length)
        .filter(link -> asParent[link] < limit)
        .boxed()
        .sorted(Comparator.comparingDouble(link -> asParent[link]))
        .limit(most)
        .mapToInt(link -> link);
  }
}
