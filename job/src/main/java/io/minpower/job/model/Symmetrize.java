package io.minpower.job.model;

/** Which of two directed costs an edge gets, or that each arc keeps its own. */
public enum Symmetrize {
  MIN,
  MAX,
  NONE
}
