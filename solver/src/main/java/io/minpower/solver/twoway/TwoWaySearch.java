package io.minpower.solver.twoway;

import io.minpower.solver.network.Headroom;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Window;
import io.minpower.solver.tree.Forest;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.SplittableRandom;

/**
 * Improves a spanning tree for two-way links, by annealing overlapping windows of nodes. The moves
 * are those of Althaus et al.: an edge is swapped into the tree, or a fork of several at one node.
 *
 * <p>Guarantee: the result is connected by two-way links, has no more power than the tree, and no
 * single node's power in it can be lowered. It depends on the seed and the effort alone. Time is
 * linear in nodes times effort.
 */
public final class TwoWaySearch {
  private static final int FEWEST_CANDIDATES = 10;
  private static final int MOST_CANDIDATES = 40;

  private static final int RIVALS = 6;
  private static final int MOVES_PER_NODE = 40;

  /** Temperatures, as parts of the cost of the edge that is swapped in. */
  private static final double HOT = 0.3;

  private static final double COLD = 0.03;
  private static final double FORK_SHARE = 0.3;

  /** The chance that a move goes on to yet another link, and that it leaps to any. */
  private static final double FURTHER = 0.75;

  private static final double LEAP = 0.15;

  /** The longest cycle that is looked for, mostly and now and then. */
  private static final int NEAR_BUDGET = 150;

  private static final int FAR_BUDGET = 3000;
  private static final double FAR_SHARE = 0.05;

  private final SwapTree tree;
  private final SplittableRandom random;
  private final int[] start;
  private final Links candidates = new Links();
  private final Window window;

  private TwoWaySearch(Network network, Forest forest, long seed, Deadline deadline) {
    tree = new SwapTree(forest);
    random = new SplittableRandom(seed);
    start = new int[network.size() + 1];
    window = new Window(network.size());
    Links own = new Links();
    for (int node = 0; node < network.size(); node++) {
      deadline.check();
      network.within(node, 0, own);
      int free = own.size();
      new Headroom(free + FEWEST_CANDIDATES, RIVALS, Headroom.ALL)
          .list(network, node, tree::power, own);
      // Free links are never worth a swap. Of very many others, the cheapest and a sample are kept.
      int count = own.size() - free;
      for (int pick = 0; pick < Math.min(count, MOST_CANDIDATES); pick++) {
        int link =
            free
                + ((pick < MOST_CANDIDATES / 2 || count <= MOST_CANDIDATES)
                    ? pick
                    : MOST_CANDIDATES / 2
                        + (pick - MOST_CANDIDATES / 2)
                            * (count - MOST_CANDIDATES / 2)
                            / (MOST_CANDIDATES / 2));
        candidates.add(own.target(link), own.cost(link));
      }
      start[node + 1] = candidates.size();
    }
  }

  /** The tree must span the network. */
  public static void improve(
      Network network, Forest forest, Best best, long seed, int effort, Deadline deadline) {
    TwoWaySearch search = new TwoWaySearch(network, forest, seed, deadline);
    try {
      for (int sweep = 0; sweep < effort; sweep++) {
        Window.sweep(
            network.size(),
            Window.counted(network.size()),
            sweep >= Window.PLAIN_EFFORT,
            search.random,
            deadline,
            search::anneal);
        best.offer(search.tree.powers());
      }
      best.offer(new TwoWayLowering(network, search.tree.powers(), deadline).run());
    } catch (Deadline.Reached e) {
      best.offer(search.tree.powers());
      throw e;
    }
  }

  private void anneal(int centre, boolean bold) {
    IntList nodes =
        window.gather(
            centre,
            Window.size(bold, random),
            (node, admit) -> {
              for (int link = start[node]; link < start[node + 1]; link++) {
                if (link < start[node] + Window.NEIGHBOURS
                    || tree.has(node, candidates.target(link))) {
                  admit.accept(candidates.target(link));
                }
              }
            });
    int count = MOVES_PER_NODE * nodes.size();
    double temperature = bold ? random.nextDouble(HOT / 2, 2 * HOT) : HOT;
    double cooling = StrictMath.pow(COLD / temperature, 1.0 / count);
    for (int move = 0; move < count; move++) {
      move(nodes.get(random.nextInt(nodes.size())), temperature);
      tree.keepIfBest();
      temperature *= cooling;
    }
    tree.rollBack(0, 0);
  }

  private void move(int node, double temperature) {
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
    double allowed = -temperature * cost * StrictMath.log(1 - random.nextDouble());
    int budget = random.nextDouble() < FAR_SHARE ? FAR_BUDGET : NEAR_BUDGET;
    if (random.nextDouble() >= FORK_SHARE) {
      tree.swap(node, other, cost, allowed, budget, random);
      return;
    }
    int mark = tree.mark();
    double before = tree.excess();
    if (tree.swap(node, other, cost, allowed + cost, budget, random)) {
      useSparePower(node);
      useSparePower(other);
      if (tree.excess() - before > allowed) {
        tree.rollBack(mark, before);
      }
    }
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
            -Double.MIN_VALUE,
            NEAR_BUDGET,
            random);
      }
    }
  }
}
