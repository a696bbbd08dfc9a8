package io.minpower.solver.lp.firstorder;

import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The stars of one first-order round: those in use, the incumbent's, those nearly worth their cost,
 * and for each cut the two that cross it best.
 */
final class ActiveStars {
  /** Nearly is a reduced cost within this part of the star's cost of its node's best. */
  private static final double NEARLY = 0.08;

  private static final int ITERATIONS = 80;
  private static final int CHUNK = 2048;

  private final CutPool pool;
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
  ActiveStars(CutPool pool, IntToDoubleFunction factors, Workers workers) {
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

  private boolean[] bestOfEachCut(Deadline deadline) {
    boolean[] wanted = new boolean[extra.length];
    workers.forChunks(
        pool.rows.size(),
        CHUNK,
        (worker, from, to) -> {
          deadline.check();
          for (CutPool.Row row : pool.rows.subList(from, to)) {
            int first = -1;
            int second = -1;
            for (int link : row.links) {
              int star = best[link];
              if (first < 0 || reduced[star] < reduced[first]) {
                second = first;
                first = star;
              } else if (second < 0 || reduced[star] < reduced[second]) {
                second = star;
              }
            }
            wanted[first] = true;
            wanted[second < 0 ? first : second] = true;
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

  /** StrongMoves the pool's shares and prices towards the optimum over these stars. */
  void solve(double[] incumbent, Deadline deadline) {
    boolean[] wanted = bestOfEachCut(deadline);
    double[] shares = pool.shares;
    int[] nodeStart = new int[lists.size + 1];
    // For each link the first variable that holds it, or -1; for each variable its last link and
    // its cost.
    int[] variableOf = new int[shares.length];
    Arrays.fill(variableOf, -1);
    Links variables = new Links();
    // The method multiplies costs, which must not overflow.
    double unit = Math.scalb(1.0, Math.getExponent(Sum.of(incumbent)));
    DoubleStream.Builder increments = DoubleStream.builder();
    for (int node = 0; node < lists.size; node++) {
      double below = 0;
      boolean useful = false;
      for (int link = start[node], open = link; link < start[node + 1]; link++) {
        double cost = cost(node, link);
        boolean used = shares[link] > (link + 1 == start[node + 1] ? 0 : shares[link + 1]);
        boolean held = cost <= incumbent[node] && cost(node, link + 1) > incumbent[node];
        useful |= crosses[link];
        boolean ends = cost(node, link + 1) > cost;
        boolean near = useful && reduced[link] <= NEARLY * cost;
        useful &= !ends;
        if (cost > lists.base(node) && (used || held || wanted[link] || near)) {
          Arrays.fill(variableOf, open, link + 1, variables.size());
          variables.add(link, cost / unit);
          increments.add((extra[link] - below) / unit);
          below = extra[link];
          open = link + 1;
        }
      }
      nodeStart[node + 1] = variables.size();
    }
    int[] rowStart = new int[pool.rows.size() + 1];
    IntList entries = new IntList();
    for (int row = 0; row < pool.rows.size(); row++) {
      for (int link : pool.rows.get(row).links) {
        if (variableOf[link] >= 0) {
          entries.add(variableOf[link]);
        }
      }
      rowStart[row + 1] = entries.size();
    }
    double[] own =
        IntStream.range(0, variables.size())
            .mapToDouble(variable -> shares[variables.target(variable)])
            .toArray();
    double[] prices = Arrays.stream(pool.prices()).map(price -> price / unit).toArray();
    PrimalDualSteps steps =
        new PrimalDualSteps(
            nodeStart,
            increments.build().toArray(),
            IntStream.range(0, own.length).mapToDouble(variables::cost).toArray(),
            rowStart,
            entries.toArray(),
            own,
            prices);
    steps.run(ITERATIONS, workers, deadline);
    Arrays.setAll(shares, link -> variableOf[link] < 0 ? 0 : own[variableOf[link]]);
    pool.setPrices(Arrays.stream(prices).map(price -> price * unit).toArray());
  }
}
