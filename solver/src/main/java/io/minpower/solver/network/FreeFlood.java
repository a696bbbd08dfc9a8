package io.minpower.solver.network;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Finds the groups of relays that free links join both ways. Points leave the index as they are
 * found, so the links are never listed.
 */
final class FreeFlood {
  static final int NONE = -1;

  /** For a relay, its group's first; for a client, a relay that reaches it for nothing, or none. */
  final int[] groupOf;

  private final UnequalPoints points;
  private final IntPredicate relays;
  private final boolean mutual;
  private final KdTree cells;
  private final boolean[] emptied;
  private final IntList open = new IntList();

  /** With {@code mutual}, a client's link must be free both ways too. */
  FreeFlood(UnequalPoints points, IntPredicate relays, boolean mutual, Deadline deadline) {
    this.points = points;
    this.relays = relays;
    this.mutual = mutual;
    cells = points.points().cells;
    emptied = new boolean[2 * cells.firstLeaf()];
    groupOf = new int[points.size()];
    Arrays.fill(groupOf, NONE);
    for (int first = 0; first < groupOf.length; first++) {
      if (groupOf[first] == NONE && relays.test(first)) {
        groupOf[first] = first;
        for (open.add(first); !open.isEmpty(); ) {
          deadline.check();
          int origin = open.pop();
          visit(1, origin, points.spanAbove(origin, 0));
        }
      }
    }
  }

  private void visit(int cell, int origin, double span) {
    if (emptied[cell] || points.points().gap(origin, cell) > span) {
      return;
    }
    if (cell < cells.firstLeaf()) {
      visit(2 * cell, origin, span);
      visit(2 * cell + 1, origin, span);
      emptied[cell] = emptied[2 * cell] && emptied[2 * cell + 1];
      return;
    }
    emptied[cell] = true;
    for (int node = cells.from(cell); node < cells.to(cell); node++) {
      if (groupOf[node] == NONE
          && points.cost(origin, node, 0) == 0
          && (!(mutual || relays.test(node)) || points.back(origin, node, 0) == 0)) {
        groupOf[node] = groupOf[origin];
        if (relays.test(node)) {
          open.add(node);
        }
      }
      emptied[cell] &= groupOf[node] != NONE;
    }
  }
}
