package io.minpower.solver;

/** The failures that a plan must outlast, with no change of any setting. */
public enum Survive {
  NONE,
  /**
   * Whichever one node fails, every demand among the others that full power would still serve stays
   * served.
   */
  NODE
}
