package io.minpower.job.spark;

/** Hears how the job is going. */
public interface JobProgress {
  void say(String message);

  /** The share of the estimated work that is committed, with the counts so far. */
  void advance(double share, TaskReport sofar);
}
