package io.minpower.solver.lp.firstorder;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The primal-dual hybrid gradient method of Chambolle and Pock on a part of LP2, with the reflected
 * Halpern steps of Lu and Yang. An iteration is one pass over the matrix each way.
 *
 * <p>A variable is the share in which a node reaches at least some radius, so a node's shares fall
 * from 1 to 0. Steps are scaled by each variable's cost, since costs span many orders of magnitude.
 */
final class PrimalDualSteps {
  private static final int NODE_CHUNK = 2048;
  private static final int ROW_CHUNK = 4096;

  /** How a price is weighed against a share, as a part of the cost at hand. */
  private static final double WEIGHT = 0.1;

  /** A cut that is met to less than this raises its price as fast as if it had few variables. */
  private static final double SHORT = 0.8;

  private static final double FEW = 3;
  private static final double LEAST_INERTIA = 1e-3;

  /** In a cut, no variable counts as more than this many times as dear as the cheapest. */
  private static final double SPREAD = 3;

  /** Each node's first variable. */
  private final int[] nodeStart;

  /** What each variable adds to the cost of the one before it. */
  private final double[] increments;

  private final int[] rowStart;
  private final int[] rowVariables;
  private final int[] columnStart;
  private final int[] columnRows;
  private final double[] inertia;
  private final double[] priceSteps;
  private final double[] shares;
  private final double[] prices;
  private final double[] movingShares;
  private final double[] movingPrices;
  private final double[] reflected;
  private final double[] anchorShares;
  private final double[] anchorPrices;
  private final int widest;

  /**
   * Works on {@code shares} and {@code prices} in place; {@code scales} are the variables' costs.
   */
  PrimalDualSteps(
      int[] nodeStart,
      double[] increments,
      double[] scales,
      int[] rowStart,
      int[] rowVariables,
      double[] shares,
      double[] prices) {
    this.nodeStart = nodeStart;
    this.increments = increments;
    this.rowStart = rowStart;
    this.rowVariables = rowVariables;
    this.shares = shares;
    this.prices = prices;
    columnStart = new int[shares.length + 1];
    columnRows = new int[rowVariables.length];
    for (int variable : rowVariables) {
      columnStart[variable]++;
    }
    inertia = new double[shares.length];

    for (int variable = 0; variable < shares.length; variable++) {
      columnStart[variable + 1] += columnStart[variable];
    }
    priceSteps = new double[prices.length];
    for (int row = 0; row < prices.length; row++) {
      double sum = 0;
      double cheapest = Double.POSITIVE_INFINITY;
      double met = 0;
      for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
        cheapest = Math.min(cheapest, scales[rowVariables[at]]);
        met += shares[rowVariables[at]];
      }
      double boost = met < SHORT ? Math.max(1, (rowStart[row + 1] - rowStart[row]) / FEW) : 1;
      for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
        columnRows[--columnStart[rowVariables[at]]] = row;
        double weight = WEIGHT * boost * Math.min(scales[rowVariables[at]], SPREAD * cheapest);
        inertia[rowVariables[at]] += weight;
        sum += 1 / weight;
      }
      priceSteps[row] = sum == 0 ? 0 : 1 / sum;
      // No cut is worth more than a star across it; a new cheap one would take ages to tell it so.
      prices[row] = Math.min(prices[row], cheapest);
    }
    Arrays.setAll(
        inertia,
        variable ->
            Math.max(
                inertia[variable],
                WEIGHT * Math.max(increments[variable], LEAST_INERTIA * scales[variable])));
    movingShares = new double[shares.length];
    movingPrices = new double[prices.length];
    reflected = new double[shares.length];
    anchorShares = new double[shares.length];
    anchorPrices = new double[prices.length];
    widest =
        IntStream.range(1, nodeStart.length)
            .map(node -> nodeStart[node] - nodeStart[node - 1])
            .max()
            .orElse(0);
  }

  /** Runs some iterations, anchored at the present point. */
  void run(int iterations, Workers workers, Deadline deadline) {
    for (double[] copy : List.of(anchorShares, movingShares)) {
      System.arraycopy(shares, 0, copy, 0, copy.length);
    }
    for (double[] copy : List.of(anchorPrices, movingPrices)) {
      System.arraycopy(prices, 0, copy, 0, copy.length);
    }
    for (int iteration = 0; iteration < iterations; iteration++) {
      deadline.check();
      double pull = 1.0 / (iteration + 2);
      workers.forChunks(
          nodeStart.length - 1, NODE_CHUNK, (worker, from, to) -> stepShares(from, to, pull));
      workers.forChunks(prices.length, ROW_CHUNK, (worker, from, to) -> stepPrices(from, to, pull));
    }
  }

  private void stepShares(int from, int to, double pull) {
    // Adjacent variables that would rise are pooled: their weighted sum, their weight, and their
    // end.
    double[] sums = new double[widest];
    double[] weights = new double[widest];
    int[] ends = new int[widest];
    for (int node = from; node < to; node++) {
      int pools = 0;
      for (int variable = nodeStart[node]; variable < nodeStart[node + 1]; variable++) {
        double weight = inertia[variable];
        double sum = weight * movingShares[variable] - increments[variable];
        for (int at = columnStart[variable]; at < columnStart[variable + 1]; at++) {
          sum += movingPrices[columnRows[at]];
        }
        while (pools > 0 && sum * weights[pools - 1] > sums[pools - 1] * weight) {
          sum += sums[--pools];
          weight += weights[pools];
        }
        sums[pools] = sum;
        weights[pools] = weight;
        ends[pools++] = variable + 1;
      }
      for (int pool = 0, variable = nodeStart[node]; pool < pools; pool++) {
        double share =
            sums[pool] <= 0 ? 0 : sums[pool] >= weights[pool] ? 1 : sums[pool] / weights[pool];
        for (; variable < ends[pool]; variable++) {
          shares[variable] = share;
          reflected[variable] = 2 * share - movingShares[variable];
          movingShares[variable] =
              reflected[variable] + pull * (anchorShares[variable] - reflected[variable]);
        }
      }
    }
  }

  private void stepPrices(int from, int to, double pull) {
    for (int row = from; row < to; row++) {
      double missing = 1;
      for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
        missing -= reflected[rowVariables[at]];
      }
      double moved = movingPrices[row] + priceSteps[row] * missing;
      double price = moved > 0 ? moved : 0;
      double mirror = 2 * price - movingPrices[row];
      prices[row] = price;
      movingPrices[row] = mirror + pull * (anchorPrices[row] - mirror);
    }
  }
}
