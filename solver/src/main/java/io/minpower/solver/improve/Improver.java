package io.minpower.solver.improve;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Improves an assignment by annealing overlapping windows of nodes.
 *
 * <p>Guarantee: the result is strongly connected, has no more power than the start, and no single
 * node's power in it can be lowered. It depends on the seed and the effort alone. Time is linear in
 * nodes times effort. Precondition: the start is strongly connected.
 */
public final class Improver {
  /** How many windows hold each node, for one unit of effort. */
  private static final double COVERAGE = 0.8;

  /**
   * Smaller instances get the work of this size: it is cheap, and chance evens out less on them.
   */
  private static final int LEAST_COUNTED_NODES = 2000;

  /** Beyond this effort plain windows find little more, and some are made bold. */
  private static final int PLAIN_EFFORT = 10;

  private static final int BOLD_ONE_IN = 2;

  private static final int FIRST_BUDGET = 400;

  /** The powers, and whether the work was finished before the deadline. */
  public record Result(Supplier<double[]> powers, boolean finished) {}

  private Improver() {}

  /** {@code other} is a second assignment, whose powers the search should be able to reach. */
  public static Result improve(
      Network network, double[] start, double[] other, long seed, int effort, Deadline deadline) {
    Arcs arcs = null;
    boolean finished = true;
    try {
      if (network.size() > 2) {
        arcs = new Arcs(network, start, other, deadline);
        PathSearch search = new PathSearch(arcs);
        lowerAll(arcs, search, FIRST_BUDGET, new boolean[arcs.size], deadline);
        anneal(arcs, search, new SplittableRandom(seed), effort, deadline);
        // What is needed now stays needed as others are lowered, so one pass over the rest
        // suffices.
        lowerAll(arcs, search, PathSearch.UNLIMITED, NeededLevels.of(arcs), deadline);
      }
    } catch (Deadline.Reached e) {
      finished = false;
    }
    return new Result(arcs == null ? () -> start : arcs::powers, finished);
  }

  private static void anneal(
      Arcs arcs, PathSearch search, SplittableRandom random, int effort, Deadline deadline) {
    Annealer annealer = new Annealer(arcs, search, random);
    // Tiny instances have too few assignments to need all of that.
    long counted =
        Math.max(arcs.size, Math.min(LEAST_COUNTED_NODES, (long) arcs.size * arcs.size / 3));
    int stride = Math.min(arcs.size, Annealer.WINDOW);
    long windows = (long) Math.ceil(effort * COVERAGE * counted / stride);
    // Near nodes have near numbers, so centres at even steps cover the network evenly.
    for (long window = 0; window < windows; window++) {
      deadline.check();
      boolean bold =
          window >= PLAIN_EFFORT * COVERAGE * counted / stride && random.nextInt(BOLD_ONE_IN) == 0;
      annealer.anneal((int) ((window * stride + random.nextInt(stride)) % arcs.size), bold);
    }
  }

  /** Lowers all but the nodes to skip as far as they go, those with the most power first. */
  private static void lowerAll(
      Arcs arcs, PathSearch search, int budget, boolean[] skip, Deadline deadline) {
    Links order = new Links();
    IntStream.range(0, arcs.size)
        .filter(node -> !skip[node])
        .forEach(node -> order.add(node, -arcs.power(node)));
    order.sort();
    for (int i = 0; i < order.size(); i++) {
      do {
        deadline.check();
      } while (search.tryLower(order.target(i), budget));
    }
  }
}
