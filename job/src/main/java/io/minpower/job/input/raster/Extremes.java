package io.minpower.job.input.raster;

import io.minpower.job.words.BadInput;
import io.minpower.job.words.Words;
import java.util.DoubleSummaryStatistics;
import java.util.Set;

/** Tells the values that stand for a void from those that show a raster not to be in metres. */
final class Extremes {
  /** No ground is higher or lower, in metres. */
  private static final float EXTREME = 9000;

  /** Beyond this, no unit explains a value. */
  private static final float ABSURD = 1e7f;

  private static final int UNSIGNED = 1 << 16;
  private static final Set<Float> VOIDS = Set.of(9999f, 32767f, 32768f, 65535f, 99999f, 999999f);

  /** Fewer of a window's cells than one in this many are strays. */
  private static final int STRAYS = 100;

  private Extremes() {}

  /**
   * Puts NaN in the place of each void's mark. Throws {@link BadInput} for other values that no
   * ground has.
   */
  static void clear(RasterFile file, float[] cells) {
    DoubleSummaryStatistics high = new DoubleSummaryStatistics();
    boolean anyGround = false;
    for (int cell = 0; cell < cells.length; cell++) {
      float value = cells[cell];
      if (Math.abs(value) < EXTREME) {
        anyGround = true;
      } else {
        if (value > 0 && value < ABSURD && !VOIDS.contains(value)) {
          high.accept(value);
        }
        cells[cell] = Float.NaN;
      }
    }
    if (high.getCount() == 0) {
      return;
    }
    if (high.getMin() > UNSIGNED - EXTREME && high.getMax() < UNSIGNED) {
      throw new BadInput(
          file.name()
              + ": it has values such as "
              + Words.whole((long) high.getMin())
              + ", which are heights below the sea that were stored unsigned; give them back their sign, as in: "
              + file.calculation("A-65536*(A>32767)"));
    }
    if (high.getCount() * STRAYS >= cells.length && (high.getMin() < high.getMax() || !anyGround)) {
      throw file.refusal(
          "its values reach "
              + Words.whole((long) high.getMax())
              + ", so they are not metres, and it states no unit or scale that makes them so; METRES stands for the length of their unit, such as 0.1 for decimetres or 0.3048 for feet",
          "gdal_translate -ot Float32 -scale 0 1 0 METRES");
    }
  }
}
