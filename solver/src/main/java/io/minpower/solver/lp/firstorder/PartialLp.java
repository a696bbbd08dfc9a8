package io.minpower.solver.lp.firstorder;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.stream.DoubleStream;

/**
 * The part of a program that one first-order round works on. Variables lie between 0 and 1, in
 * chains along which they may only fall. A row asks for a sum of some, less some others.
 */
public final class PartialLp {

  /** Costs are divided by this: the method multiplies them, which must not overflow. */
  private final double unit;

  private final IntList chainStart = new IntList();
  private final DoubleStream.Builder increments = DoubleStream.builder();
  private final DoubleStream.Builder scales = DoubleStream.builder();
  private final DoubleStream.Builder firstShares = DoubleStream.builder();
  private final IntList rowStart = new IntList();
  private final IntList entries = new IntList();
  private final DoubleStream.Builder demands = DoubleStream.builder();
  private final DoubleStream.Builder firstPrices = DoubleStream.builder();
  private int variables;
  private double[] shares = {};
  private double[] prices = {};

  /** {@code power} is that of some plan. */
  PartialLp(double power) {
    unit = Math.scalb(1.0, Math.getExponent(power));
    chainStart.add(0);
    rowStart.add(0);
  }

  /**
   * Adds a variable to the open chain and returns its number.
   *
   * @param scale the size of the costs that it has to do with
   */
  public int variable(double cost, double scale, double share) {
    increments.add(cost / unit);
    scales.add(scale / unit);
    firstShares.add(share);
    return variables++;
  }

  public void endChain() {
    chainStart.add(variables);
  }

  /** Adds a variable to the open row; a negative number stands for none. */
  public void add(int variable) {
    if (variable >= 0) {
      entries.add(variable);
    }
  }

  public void subtract(int variable) {
    if (variable >= 0) {
      entries.add(~variable);
    }
  }

  public void endRow(double demand, double price) {
    demands.add(demand);
    firstPrices.add(price / unit);
    rowStart.add(entries.size());
  }

  /** The number that the open row will have. */
  public int rows() {
    return rowStart.size() - 1;
  }

  /** Moves the shares and the prices towards the optimum; once only. */
  void solve(int iterations, Workers workers, Deadline deadline) {
    shares = firstShares.build().toArray();
    prices = firstPrices.build().toArray();

    new PrimalDualSteps(
            chainStart.toArray(),
            increments.build().toArray(),
            scales.build().toArray(),
            rowStart.toArray(),
            entries.toArray(),
            demands.build().toArray(),
            shares,
            prices)
        .run(iterations, workers, deadline);
  }

  /** After the solve; 0 for a negative number. */
  public double share(int variable) {
    return variable < 0 ? 0 : shares[variable];
  }

  public double price(int row) {
    return prices[row] * unit;
  }
}
