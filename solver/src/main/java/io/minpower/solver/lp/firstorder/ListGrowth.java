package io.minpower.solver.lp.firstorder;

import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.pricing.Pricing;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Extends the star lists after a pricing, within a budget: first where a link gains most. */
final class ListGrowth implements SideRows.Wanted {
  /** The links that one pricing may add: so many a node, and some more. */
  private static final int NEW_LINKS_PER_NODE = 4;

  private static final int FREE_LINKS = 20_000;

  /**
   * The links that were asked for get so many times that, until the lists hold so many times that.
   */
  private static final int WISH_BUDGETS = 4;

  private static final int MOST_BUDGETS = 20;

  private record Wish(int tail, int head, double cost, double gain) {}

  private final StarLists lists;
  private final List<Wish> wishes = new ArrayList<>();

  ListGrowth(StarLists lists) {
    this.lists = lists;
  }

  @Override
  public synchronized void link(int tail, int head, double cost, double gain) {
    wishes.add(new Wish(tail, head, cost, gain));
  }

  /** Lists each node's best star, and then the links that were asked for. */
  synchronized void grow(Pricing pricing, Deadline deadline) {
    Links order = new Links();
    for (int node = 0; node < lists.size; node++) {
      if (pricing.members[node] > lists.count(node)) {
        order.add(node, pricing.least[node] / pricing.members[node]);
      }
    }
    order.sort();
    long budget = FREE_LINKS + (long) NEW_LINKS_PER_NODE * lists.size;
    for (long index = 0, room = budget; index < order.size() && room > 0; index++) {
      int node = order.target((int) index);
      room -= extend(node, pricing.radii[node]);
    }
    wishes.sort(
        Comparator.comparingDouble((Wish wish) -> -wish.gain)
            .thenComparingInt(Wish::tail)
            .thenComparingInt(Wish::head));
    long listed = IntStream.range(0, lists.size).mapToLong(lists::count).sum();
    long room = Math.min(WISH_BUDGETS * budget, MOST_BUDGETS * budget - listed);
    for (int index = 0; index < wishes.size() && room > 0; index++) {
      deadline.check();
      Wish wish = wishes.get(index);
      room -=
          extend(wish.tail, wish.cost)
              + extend(wish.head, lists.network.back(wish.tail, wish.head, wish.cost));
    }
  }

  private int extend(int node, double radius) {
    int before = lists.count(node);
    lists.extend(node, radius);
    return lists.count(node) - before;
  }
}
