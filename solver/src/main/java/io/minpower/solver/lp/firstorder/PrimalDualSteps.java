package io.minpower.solver.lp.firstorder;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The primal-dual hybrid gradient method of Chambolle and Pock on a {@link PartialLp}, with the
 * reflected Halpern steps of Lu and Yang. An iteration is one pass over the matrix each way.
 *
 * <p>Steps are scaled by each variable's cost, since costs span many orders of magnitude.
 */
final class PrimalDualSteps {
  private static final int CHAIN_CHUNK = 2048;
  private static final int ROW_CHUNK = 4096;

  /** How a price is weighed against a share, as a part of the cost at hand. */
  private static final double WEIGHT = 0.1;

  /** A cut that is met to less than this raises its price as fast as if it had few variables. */
  private static final double SHORT = 0.8;

  private static final double FEW = 3;
  private static final double LEAST_INERTIA = 1e-3;

  /** In a cut, no variable counts as more than this many times as dear as the cheapest. */
  private static final double SPREAD = 3;

  /** Each chain's first variable. */
  private final int[] chainStart;

  /** What each variable adds to the cost of the one before it. */
  private final double[] increments;

  private final int[] rowStart;

  /** A term that is subtracted names the negated copy that follows all variables, or all rows. */
  private final int[] rowVariables;

  private final boolean signed;
  private final double[] demands;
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
   * An entry is a variable, or its complement if it is subtracted.
   */
  PrimalDualSteps(
      int[] chainStart,
      double[] increments,
      double[] scales,
      int[] rowStart,
      int[] entries,
      double[] demands,
      double[] shares,
      double[] prices) {
    this.chainStart = chainStart;
    this.increments = increments;
    this.rowStart = rowStart;
    this.demands = demands;
    signed = Arrays.stream(entries).anyMatch(entry -> entry < 0);
    rowVariables =
        signed
            ? Arrays.stream(entries)
                .map(entry -> entry < 0 ? shares.length + ~entry : entry)
                .toArray()
            : entries;
    this.shares = shares;
    this.prices = prices;
    columnStart = new int[shares.length + 1];
    columnRows = new int[rowVariables.length];
    for (int entry : entries) {
      columnStart[variable(entry)]++;
    }
    inertia = new double[shares.length];

    for (int variable = 0; variable < shares.length; variable++) {
      columnStart[variable + 1] += columnStart[variable];
    }
    priceSteps = new double[prices.length];
    for (int row = 0; row < prices.length; row++) {
      weigh(row, entries, scales);
    }
    Arrays.setAll(
        inertia,
        variable ->
            Math.max(
                inertia[variable],
                WEIGHT * Math.max(increments[variable], LEAST_INERTIA * scales[variable])));
    movingShares = new double[shares.length];
    movingPrices = new double[(signed ? 2 : 1) * prices.length];
    reflected = new double[(signed ? 2 : 1) * shares.length];
    anchorShares = new double[shares.length];
    anchorPrices = new double[prices.length];
    widest =
        IntStream.range(1, chainStart.length)
            .map(chain -> chainStart[chain] - chainStart[chain - 1])
            .max()
            .orElse(0);
  }

  private static int variable(int entry) {
    return entry < 0 ? ~entry : entry;
  }

  /** Enters a row in its columns, and sets its step. */
  private void weigh(int row, int[] entries, double[] scales) {
    double sum = 0;
    double cheapest = Double.POSITIVE_INFINITY;
    double met = 0;
    for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
      cheapest = Math.min(cheapest, scales[variable(entries[at])]);
      met += shares[variable(entries[at])];
    }
    boolean cut = demands[row] > 0;
    double boost =
        (cut && met < SHORT * demands[row])
            ? Math.max(1, (rowStart[row + 1] - rowStart[row]) / FEW)
            : 1;
    for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
      int variable = variable(entries[at]);
      columnRows[--columnStart[variable]] = entries[at] < 0 ? prices.length + row : row;
      double weight = WEIGHT * boost * Math.min(scales[variable], SPREAD * cheapest);
      inertia[variable] += weight;
      sum += 1 / weight;
    }
    priceSteps[row] = sum == 0 ? 0 : 1 / sum;
    // No cut is worth more than a star across it; a new cheap one would take ages to tell it so.
    prices[row] = demands[row] == 1 ? Math.min(prices[row], cheapest) : prices[row];
  }

  /** Runs some iterations, anchored at the present point. */
  void run(int iterations, Workers workers, Deadline deadline) {
    for (double[] copy : List.of(anchorShares, movingShares)) {
      System.arraycopy(shares, 0, copy, 0, copy.length);
    }
    for (double[] copy : List.of(anchorPrices, movingPrices)) {
      System.arraycopy(prices, 0, copy, 0, prices.length);
    }
    negate(movingPrices, 0, prices.length);
    for (int iteration = 0; iteration < iterations; iteration++) {
      deadline.check();
      double pull = 1.0 / (iteration + 2);
      workers.forChunks(
          chainStart.length - 1, CHAIN_CHUNK, (worker, from, to) -> stepShares(from, to, pull));
      workers.forChunks(prices.length, ROW_CHUNK, (worker, from, to) -> stepPrices(from, to, pull));
    }
  }

  private void negate(double[] values, int from, int to) {
    for (int at = from; signed && at < to; at++) {
      values[values.length / 2 + at] = -values[at];
    }
  }

  private void stepShares(int from, int to, double pull) {
    // Adjacent variables that would rise are pooled: their weighted sum, their weight, and their
    // end.
    double[] sums = new double[widest];
    double[] weights = new double[widest];
    int[] ends = new int[widest];
    for (int chain = from; chain < to; chain++) {
      int pools = 0;
      for (int variable = chainStart[chain]; variable < chainStart[chain + 1]; variable++) {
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
      for (int pool = 0, variable = chainStart[chain]; pool < pools; pool++) {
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
    negate(reflected, chainStart[from], chainStart[to]);
  }

  private void stepPrices(int from, int to, double pull) {
    for (int row = from; row < to; row++) {
      double missing = demands[row];
      for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
        missing -= reflected[rowVariables[at]];
      }
      double moved = movingPrices[row] + priceSteps[row] * missing;
      double price = moved > 0 ? moved : 0;
      double mirror = 2 * price - movingPrices[row];
      prices[row] = price;
      movingPrices[row] = mirror + pull * (anchorPrices[row] - mirror);
    }
    negate(movingPrices, from, to);
  }
}
