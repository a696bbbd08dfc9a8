package io.minpower.solver.greedy.far;

/** What a band remembers of its stars, so that its bounds can be renewed without a search. */
public sealed interface BandBounds permits GiantStars.Mark, Group, Profile, StepProfile {
  /**
   * About how much memory is freed by forgetting it; this does not change. 0 for one that must be
   * kept.
   */
  long bytes();
}
