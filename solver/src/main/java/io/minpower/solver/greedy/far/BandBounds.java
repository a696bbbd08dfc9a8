package io.minpower.solver.greedy.far;

/** What a band remembers of its stars, so that its bounds can be renewed without a search. */
public sealed interface BandBounds permits GiantStars.Mark, Profile, StepProfile {
  /** About how much memory it takes; this does not change. */
  long bytes();
}
