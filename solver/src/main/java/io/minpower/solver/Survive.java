package io.minpower.solver;

/** The losses that a plan must outlast, with no change of any setting. */
public enum Survive {
  NONE,
  /**
   * Whichever one node is lost, every demand among the others that full power would still serve
   * stays served.
   */
  NODE
}
