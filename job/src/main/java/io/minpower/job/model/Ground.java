package io.minpower.job.model;

import io.minpower.job.words.BadInput;
import java.util.List;
import java.util.Optional;

/** The ground under one network. Only what is asked for is read. Many threads may ask. */
public interface Ground {
  /**
   * In metres, at a latitude and a longitude or at x and y; NaN where it is not known. Throws
   * {@link BadInput} for a faulty raster.
   */
  double height(double first, double second);

  /** The same under a node. */
  double under(int node);

  /** The metres between two samples of a profile: no more than the finest cell under a node. */
  double step();

  /** Whether any height that was asked for was not known. */
  boolean hasLacked();

  /** What would hold a place that no raster does: its SRTM tile, or its square kilometre. */
  Optional<String> missingTile(double first, double second);

  /** Tells of a slip in all the nodes' coordinates without which they would lie on the rasters. */
  Optional<String> slip();

  /**
   * What a sample shows that cannot be. It then holds what the links may not need, so it should
   * serve nothing else.
   */
  List<Remark> doubts();

  /** The heap that it may come to hold. */
  long bytes();

  /** The same for what it holds now. */
  long heldBytes();
}
