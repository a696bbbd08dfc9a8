package io.minpower.job.input.table;

/** Whether the columns that set one node apart from the others are read. */
public enum NodeColumns {
  UNREAD,
  /** Those of an instance's own rows. */
  OWN,
  /** Those of a list of nodes, which needs ids and no positions. */
  LIST
}
