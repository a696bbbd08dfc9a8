package io.minpower.solver.guard;

import io.minpower.solver.work.Deadline;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Lowers the nodes of a plan as far as they go. Its work is counted, not timed. */
final class Descent {
  /** A test may take so many steps: as a rule, and where it is the last word. */
  static final int QUICK = 2000;

  static final int THOROUGH = 100_000;

  /** All lowering of a plan may take so many steps a node, and some more. */
  private static final long STEPS_PER_NODE = 400_000;

  private static final long FREE_STEPS = 1_000_000_000;

  /** While a node is far above its need, a step takes off this part of its arcs. */
  private static final int STRIDE = 8;

  private Descent() {}

  /** Always the node that is highest above its floor, so that all come down together. */
  static void to(double[] floors, LivePlan plan, int budget, Deadline deadline) {
    PriorityQueue<Integer> open =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(node -> floors[node] - plan.power(node))
                .thenComparingInt(node -> node));
    IntStream.range(0, plan.size)
        .filter(node -> plan.power(node) > floors[node])
        .forEach(open::add);
    while (!open.isEmpty() && plan.steps < FREE_STEPS + STEPS_PER_NODE * plan.size) {
      deadline.check();
      int node = open.remove();
      int paid = plan.paid(node);
      double stride = Math.max(floors[node], plan.cost(node, paid - 1 - paid / STRIDE));
      boolean lowered =
          (stride < plan.power(node) && plan.tryLower(node, stride, budget))
              || plan.tryLower(node, budget);
      plan.forget();
      if (lowered && plan.power(node) > floors[node]) {
        open.add(node);
      }
    }
  }
}
