package io.minpower.job.input.raster;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.Remark;
import io.minpower.job.words.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares the rasters that cover the same places. */
final class Overlaps {
  /**
   * In metres. Honest models differ by trees and buildings, and on different lattices by a slope
   * across a cell too.
   */
  private static final double TOLERANCE = 50;

  private static final double SLOPE = 0.5;

  /** The same where one has exactly 0. */
  private static final double ZERO_TOLERANCE = 5;

  private static final int FEWEST = 3;

  /** Of two rasters, of which the first counts. */
  private static final class Tally {
    int shared;
    int apart;
    int zeros;
    float taken;
    float hidden;
  }

  private final Map<List<RasterFile>, Tally> tallies = new LinkedHashMap<>();

  /** The cells at one place, the one that counts first. */
  void add(List<RasterGround.Cell> cells) {
    RasterGround.Cell taken = cells.get(0);
    for (RasterGround.Cell hidden : cells.subList(1, cells.size())) {
      Tally tally =
          tallies.computeIfAbsent(
              List.of(taken.raster().file(), hidden.raster().file()), unused -> new Tally());
      tally.shared++;
      boolean zero = taken.height() == 0;
      double room =
          (zero ? ZERO_TOLERANCE : TOLERANCE)
              + (taken.layer().equals(hidden.layer())
                  ? 0
                  : SLOPE * hidden.layer().lattice.metres());
      // Hidden padding does no harm, and nor does a floor under a sea at 0.
      double gap =
          zero
              ? hidden.height()
              : hidden.height() == 0 ? 0 : Math.abs(hidden.height() - taken.height());
      if (gap > room) {
        tally.apart++;
        tally.zeros += zero ? 1 : 0;
        tally.taken = taken.height();
        tally.hidden = hidden.height();
      }
    }
  }

  Optional<Remark> doubt() {
    return tallies.entrySet().stream()
        .filter(
            pair ->
                pair.getValue().apart >= Math.min(FEWEST, pair.getValue().shared)
                    && (4 * pair.getValue().apart >= pair.getValue().shared
                        || 10 * pair.getValue().zeros >= pair.getValue().shared))
        .findFirst()
        .map(pair -> doubt(pair.getKey().get(0), pair.getKey().get(1), pair.getValue()));
  }

  private static Remark doubt(RasterFile taken, RasterFile hidden, Tally tally) {
    return Doubt.OVERLAP.of(
        taken.name()
            + " and "
            + hidden.name()
            + " overlap and disagree, as with "
            + Words.whole(Math.round(tally.taken))
            + " m against "
            + Words.whole(Math.round(tally.hidden))
            + " m, and the first counts; "
            + (2 * tally.zeros > tally.apart
                ? "if its zeros are padding, mark them as no data in each such tile, as in: gdal_edit.py -a_nodata 0 "
                    + Words.shell(taken.name())
                : "if one holds shade, slope or another unit, give --terrain only the rasters of heights in metres"));
  }
}
