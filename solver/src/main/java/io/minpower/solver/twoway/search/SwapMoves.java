package io.minpower.solver.twoway.search;

import io.minpower.solver.network.Links;
import io.minpower.solver.search.Annealer;
import io.minpower.solver.search.Moves;
import io.minpower.solver.work.IntList;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * The moves of Althaus et al.: an edge is swapped into the tree, or a fork of several at one node.
 */
final class SwapMoves implements Moves {
  private static final Cooling COOLING = new Cooling(0.3, 0.03);
  private static final double FORK_SHARE = 0.3;

  /** The chance that a move goes on to yet another link, and that it leaps to any. */
  private static final double FURTHER = 0.75;

  private static final double LEAP = 0.15;

  /** The longest cycle that is looked for, mostly and now and then. */
  private static final int NEAR_BUDGET = 150;

  private static final int FAR_BUDGET = 3000;

  private final SwapTree tree;
  private final int[] start;
  private final Links candidates;
  private final Links backs;
  private final SplittableRandom random;

  /**
   * Each node's candidates run from its {@code start} to the next, in cost order; {@code backs} has
   * their answers.
   */
  SwapMoves(SwapTree tree, int[] start, Links candidates, Links backs, SplittableRandom random) {
    this.backs = backs;
    this.tree = tree;
    this.start = start;
    this.candidates = candidates;
    this.random = random;
  }

  @Override
  public int size() {
    return start.length - 1;
  }

  @Override
  public Cooling cooling() {
    return COOLING;
  }

  @Override
  public void grow(int node, IntConsumer admit) {
    for (int link = start[node]; link < start[node + 1]; link++) {
      if (link < start[node] + Annealer.NEIGHBOURS || tree.has(node, candidates.target(link))) {
        admit.accept(candidates.target(link));
      }
    }
  }

  @Override
  public void move(int node, double temperature, double farShare) {
    int link = start[node];
    int end = start[node + 1];
    if (link < end && random.nextDouble() < LEAP) {
      link = random.nextInt(link, end);
    }
    while (link < end
        && (tree.has(node, candidates.target(link)) || random.nextDouble() < FURTHER)) {
      link++;
    }
    if (link == end) {
      return;
    }
    int other = candidates.target(link);
    double cost = candidates.cost(link);
    double back = backs.cost(link);
    double mean = back == cost ? cost : (cost + back) / 2;
    double allowed = Moves.allowance(temperature, mean, random);
    int budget = random.nextDouble() < farShare ? FAR_BUDGET : NEAR_BUDGET;
    int mark = tree.mark();
    double before = tree.excess();
    if (random.nextDouble() >= FORK_SHARE) {
      tree.swap(node, other, cost, back, allowed, budget, random);
    } else if (tree.swap(node, other, cost, back, allowed + mean, budget, random)) {
      useSparePower(node);
      useSparePower(other);
      if (tree.excess() - before > allowed) {
        tree.rollBack(mark, before);
      }
    }
    tree.keepIfBest();
  }

  /** Swaps in the further edges that a node's power covers, where that saves anything. */
  private void useSparePower(int node) {
    for (int link = start[node];
        link < start[node + 1] && candidates.cost(link) <= tree.power(node);
        link++) {
      if (!tree.has(node, candidates.target(link))) {
        tree.swap(
            node,
            candidates.target(link),
            candidates.cost(link),
            backs.cost(link),
            -Double.MIN_VALUE,
            NEAR_BUDGET,
            random);
      }
    }
  }

  @Override
  public void returnToBest(IntList window) {
    tree.rollBack(0, 0);
  }
}
