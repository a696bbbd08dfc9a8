package io.minpower.solver.lp.firstorder;

import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The stars of one first-order round: those in use, the incumbent's, those nearly worth their cost,
 * and for each cut the two that cross it best.
 */
final class ActiveStars {
  /** Nearly is a reduced cost within this part of the star's cost of its node's best. */
  private static final double NEARLY = 0.08;

  private static final int CHUNK = 2048;

  private final CutPool pool;
  private final SideRows side;
  private final StarLists lists;
  private final int[] start;
  private final Workers workers;

  /** For each link, the cost above the base and the reduced cost of the star that ends there. */
  private final double[] extra;

  private final double[] reduced;

  /** For each link, the end of the best star that holds it. */
  private final int[] best;

  /** Whether a link is its node's first across some cut. */
  private final boolean[] crosses;

  /** {@code factors} multiply what each link adds to its node's cost. */
  ActiveStars(CutPool pool, SideRows side, IntToDoubleFunction factors, Workers workers) {
    this.side = side;
    this.pool = pool;
    this.workers = workers;
    lists = pool.lists;
    start = pool.start;
    extra = new double[pool.shares.length];
    reduced = new double[extra.length];
    best = new int[extra.length];
    crosses = new boolean[extra.length];
    for (CutPool.Row row : pool.rows) {
      for (int link : row.links) {
        reduced[link] += row.price;
        crosses[link] = true;
      }
    }
    side.earn(reduced);
    workers.forChunks(
        lists.size,
        CHUNK,
        (worker, from, to) -> IntStream.range(from, to).forEach(node -> rate(node, factors)));
  }

  private void rate(int node, IntToDoubleFunction factors) {
    int end = start[node + 1];
    double earned = 0;
    double paid = 0;
    double below = lists.base(node);
    double least = Double.POSITIVE_INFINITY;
    for (int link = start[node]; link < end; link++) {
      double cost = cost(node, link);
      earned += reduced[link];
      paid += factors.applyAsDouble(link) * (cost - below);
      below = cost;
      extra[link] = paid;
      reduced[link] = cost(node, link + 1) > cost ? paid - earned : Double.POSITIVE_INFINITY;
      least = Math.min(least, reduced[link]);
    }
    for (int link = end - 1; link >= start[node]; link--) {
      reduced[link] -= least;
      best[link] =
          (link + 1 < end && reduced[best[link + 1]] < reduced[link]) ? best[link + 1] : link;
    }
  }

  private double cost(int node, int link) {
    return link < start[node + 1] ? lists.cost(node, link - start[node]) : Double.POSITIVE_INFINITY;
  }

  /** What a node would lose by reaching as far as a link. */
  double slack(int link) {
    return reduced[best[link]];
  }

  private boolean[] bestOfEachCut(Deadline deadline) {
    boolean[] wanted = new boolean[extra.length];
    workers.forChunks(
        pool.rows.size(),
        CHUNK,
        (worker, from, to) -> {
          deadline.check();
          for (CutPool.Row row : pool.rows.subList(from, to)) {
            row.bestTwo(link -> best[link], reduced, star -> wanted[star] = true);
          }
        });
    return wanted;
  }

  /** Each node's radii whose reduced cost is within a part of their cost of its best. */
  double[][] bestRadii(double part) {
    return IntStream.range(0, lists.size)
        .mapToObj(
            node ->
                IntStream.range(start[node], start[node + 1])
                    .filter(link -> crosses[link] && reduced[link] <= part * cost(node, link))
                    .mapToDouble(link -> cost(node, link))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Moves the pool's shares and prices towards the optimum over these stars. */
  void solve(double[] incumbent, Deadline deadline) {
    boolean[] wanted = bestOfEachCut(deadline);
    BitSet asked = side.choose(this::slack, deadline);
    double[] shares = pool.shares;
    // For each link the first variable that holds it, or -1.
    int[] variableOf = new int[shares.length];
    Arrays.fill(variableOf, -1);
    PartialLp lp = new PartialLp(Sum.of(incumbent));
    for (int node = 0; node < lists.size; node++) {
      double below = 0;
      boolean useful = false;
      boolean needed = false;
      for (int link = start[node], open = link; link < start[node + 1]; link++) {
        double cost = cost(node, link);
        boolean used = shares[link] > (link + 1 == start[node + 1] ? 0 : shares[link + 1]);
        boolean held = cost <= incumbent[node] && cost(node, link + 1) > incumbent[node];
        useful |= crosses[link];
        boolean ends = cost(node, link + 1) > cost;
        boolean near = useful && reduced[link] <= NEARLY * cost;
        useful &= !ends;
        needed |= asked.get(link);
        if (cost > lists.base(node) && (used || held || wanted[link] || near || (needed && ends))) {
          Arrays.fill(
              variableOf, open, link + 1, lp.variable(extra[link] - below, cost, shares[link]));
          below = extra[link];
          open = link + 1;
        }
        needed &= !ends;
      }
      lp.endChain();
    }
    Runnable readCuts = pool.write(lp, variableOf);
    Runnable readSide = side.write(lp, variableOf);
    lp.solve(side.iterations(), workers, deadline);
    readCuts.run();
    readSide.run();
  }
}
