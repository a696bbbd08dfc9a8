package io.minpower.solver;

/** What it takes for a network to be connected. */
public enum Connectivity {
  /** Every node reaches every other over some directed path. */
  STRONG,
  /** A link counts only when both ends reach each other, as acknowledgements need. */
  SYMMETRIC;

  public boolean isTwoWay() {
    return this == SYMMETRIC;
  }
}
