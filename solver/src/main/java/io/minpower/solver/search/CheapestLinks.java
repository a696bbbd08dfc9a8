package io.minpower.solver.search;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Scans for the links that would join the parts of a plan at the least extra power. It looks at
 * each node's few nearest links, and at more only where those hold none.
 */
public final class CheapestLinks {
  private static final int FIRST_COUNT = 8;

  /** Hears of a link. */
  public interface Offer {
    void link(int tail, int head, double cost);
  }

  /** For each part, the best link offered so far; its tail is -1 if there is none. */
  public final int[] tails;

  public final int[] heads;
  private final double[] extras;

  public CheapestLinks(int parts) {
    tails = new int[parts];
    heads = new int[parts];
    extras = new double[parts];
    Arrays.fill(tails, -1);
  }

  public void offer(int part, int tail, int head, double extra) {
    if (tails[part] < 0 || extra < extras[part]) {
      tails[part] = tail;
      heads[part] = head;
      extras[part] = extra;
    }
  }

  /**
   * Offers the given bridges and ever more links of the nodes that are still {@code asked}, until
   * no node is or the scan is {@code enough}.
   */
  public static void scan(
      Network network,
      IntList[] bridges,
      IntPredicate asked,
      BooleanSupplier enough,
      Offer offer,
      Deadline deadline) {
    Links links = new Links();
    boolean more = true;
    for (long count = FIRST_COUNT; more; count *= 2) {
      more = false;
      for (int node : IntStream.range(0, network.size()).filter(asked).toArray()) {
        deadline.check();
        network.nearest(node, (int) Math.min(count, network.size()), links);
        more |= links.size() >= count;
        for (int head : bridges[node].toArray()) {
          links.add(head, network.cost(node, head, Double.POSITIVE_INFINITY));
        }
        for (int link = 0; link < links.size(); link++) {
          if (Double.isFinite(links.cost(link))) {
            offer.link(node, links.target(link), links.cost(link));
          }
        }
      }
      more &= !enough.getAsBoolean();
    }
  }
}
