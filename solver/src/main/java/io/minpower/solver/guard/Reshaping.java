package io.minpower.solver.guard;

import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.SplittableRandom;

/**
 * Annealing for any {@link Guard}. A move raises one node or a few, and then lowers those around as
 * far as they go.
 */
final class Reshaping {
  /**
   * The steps of a sweep, for each node; and the fewest nodes that are counted, unless there are
   * very few.
   */
  private static final long STEPS = 60_000;

  private static final int LEAST_NODES = 150;

  /** A move's own work, and that of trying to lower a node. */
  private static final int STEPS_PER_MOVE = 100;

  private static final int STEPS_PER_TRY = 20;

  /** The last temperature, as a part of the first. */
  private static final double COOLING = 0.08;

  /** The share of the moves that raise several nodes. */
  private static final double WIDE = 0.3;

  private static final int MOST_TRIED = 24;

  /** A small network is cooled several times, each with about so many moves a node. */
  private static final int MOVES_PER_COOLING = 600;

  private final LivePlan plan;
  private final Best best;
  private final SplittableRandom random;
  private final Deadline deadline;
  private final IntList raised = new IntList();
  private final IntList around = new IntList();
  private final int[] marks;
  private int stamp;

  Reshaping(LivePlan plan, Best best, SplittableRandom random, Deadline deadline) {
    this.plan = plan;
    this.best = best;
    this.random = random;
    this.deadline = deadline;
    marks = new int[plan.size];
  }

  void run(int sweeps) {
    long end =
        plan.steps
            + sweeps
                * STEPS
                * Math.max(plan.size, Math.min(LEAST_NODES, (long) plan.size * plan.size / 16));
    double hot = plan.network.guards.stream().mapToDouble(Guard::heat).max().orElseThrow();
    long moves = (long) MOVES_PER_COOLING * plan.size;
    try {
      while (plan.steps < end && !best.proven()) {
        long start = plan.steps;
        double done = 0;
        for (long move = 0; done < 1; move++) {
          deadline.check();
          // Nodes with near numbers are near, which keeps the work in the cache.
          move((int) (move % plan.size), hot * StrictMath.pow(COOLING, done));
          done = Math.max((double) move / moves, (double) (plan.steps - start) / (end - start));
          if (plan.size <= LEAST_NODES && plan.total() < best.power()) {
            best.offer(plan.powers());
          }
        }
        best.offer(plan.powers());
      }
    } finally {
      best.offer(plan.powers());
    }
  }

  private void move(int centre, double temperature) {
    double before = plan.total();
    plan.steps += STEPS_PER_MOVE;
    raised.clear();
    around.clear();
    stamp += 2;
    double scale = scale(centre);
    boolean wide = random.nextDouble() < WIDE;
    raise(centre);
    for (int arc = 0, count = wide ? plan.know(centre, random.nextInt(1, 6)) : 0;
        arc < count;
        arc++) {
      raise(plan.target(centre, arc));
    }
    lowerAround(wide);
    if (plan.total() - before > -temperature * scale * StrictMath.log(1 - random.nextDouble())) {
      plan.undo(0);
    }
    plan.forget();
  }

  /** The power of a node and its nearest. */
  private double scale(int centre) {
    int count = plan.know(centre, 6);
    double sum = plan.power(centre);
    for (int arc = 0; arc < count; arc++) {
      sum += plan.power(plan.target(centre, arc));
    }
    return sum / (count + 1);
  }

  /** By a few arcs, and now and then by many. */
  private void raise(int node) {
    int paid = plan.paid(node);
    double reach = random.nextInt(4) == 0 ? 4 + paid / 2.0 : 1.5;
    int count =
        plan.know(node, paid + 1 + (int) (-reach * StrictMath.log(1 - random.nextDouble())));
    // A two-way link may also be one that the node pays for already.
    int arc =
        (plan.network.isTwoWay() && paid > 0 && random.nextInt(4) == 0)
            ? random.nextInt(paid)
            : count - 1;
    if (arc < 0) {
      return;
    }
    int head = plan.target(node, arc);
    plan.link(node, head, plan.cost(node, arc));
    markRaised(node);
    if (plan.network.isTwoWay()) {
      markRaised(head);
    }
    addWithTails(node);
    addWithTails(head);
    for (int more = Math.max(paid, plan.paid(node) - 4); more < plan.paid(node); more++) {
      addWithTails(plan.target(node, more));
    }
  }

  private void markRaised(int node) {
    if (marks[node] <= stamp) {
      marks[node] = stamp + 1;
      raised.add(node);
    }
  }

  private void add(int node) {
    if (marks[node] < stamp) {
      marks[node] = stamp;
      around.add(node);
    }
  }

  /** Those that reach a node may no longer have to. */
  private void addWithTails(int node) {
    add(node);
    int[] tails = plan.links.of(false, node);
    int count = plan.links.count(false, node);
    for (int link = 0; link < Math.min(count, MOST_TRIED); link++) {
      add(tails[count <= MOST_TRIED ? link : random.nextInt(count)]);
    }
  }

  /** Those that were raised come last; in a wide move only one does. */
  private void lowerAround(boolean wide) {
    for (int hint = 0; hint < Math.min(plan.hints.size(), MOST_TRIED); hint++) {
      int node =
          plan.hints.get(
              plan.hints.size() <= MOST_TRIED ? hint : random.nextInt(plan.hints.size()));
      if (hint < 3) {
        addWithTails(node);
      }
      add(node);
    }
    plan.hints.clear();
    for (int tried = 0; tried < MOST_TRIED * (wide ? 2 : 1) && !around.isEmpty(); tried++) {
      int node = takeAny(around);
      if (marks[node] == stamp) {
        lower(node);
      }
    }
    while (!raised.isEmpty()) {
      lower(takeAny(raised));
    }
  }

  private int takeAny(IntList nodes) {
    int place = random.nextInt(nodes.size());
    int node = nodes.get(place);
    nodes.set(place, nodes.get(nodes.size() - 1));
    nodes.pop();
    return node;
  }

  /** With the other ends of the two-way links that go. */
  private void lower(int first) {
    for (plan.hints.add(first); !plan.hints.isEmpty(); ) {
      int node = plan.hints.pop();
      do {
        plan.steps += STEPS_PER_TRY;
      } while (plan.tryLower(node, Descent.QUICK));
    }
  }
}
