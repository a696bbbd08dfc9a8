package io.minpower.solver.greedy.far;

import java.util.List;

/** The stars beyond the near lists, kept as bands with upper bounds. One thread's scratch space. */
public interface BandStars {
  /** The band of all such stars. */
  Band all();

  /** All of them at one centre, as a band that is scanned and never split. */
  Band whole(int centre);

  /**
   * Replaces a band by fresh offers that stand for the same stars, refining those that reach {@code
   * threshold}. Stars with a ratio below 1 never win and are dropped.
   *
   * @param urgent whether the band is at the head of the queue
   */
  void refresh(Band band, double threshold, boolean urgent, List<Offer> out);
}
