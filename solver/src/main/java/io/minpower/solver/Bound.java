package io.minpower.solver;

/** How much work goes into the lower bound. */
public enum Bound {
  /** From the tree, and from Greedy's rounds where it ran: no extra work. */
  FAST,
  /** Also the optimum of the paper's linear program LP2. */
  LP
}
