package io.minpower.job.input.raster;

import io.minpower.job.input.text.Feet;
import io.minpower.job.words.BadInput;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The metres that a height of 1 stands for. */
final class HeightUnit {
  private static final int VERTICAL_KEY = 4096;
  private static final int VERTICAL_UNIT_KEY = 4099;

  /** EPSG's systems of heights in feet, and in US survey feet. */
  private static final Set<Integer> IN_FEET = Set.of(5754, 6130, 6131, 6132, 8050, 8228);

  private static final Set<Integer> IN_SURVEY_FEET = Set.of(5702, 6360, 8052);

  private HeightUnit() {}

  /** Whether a GeoTIFF has a system of heights. */
  static boolean hasSystem(TiffTags tags) {
    return tags.key(VERTICAL_KEY) != 0 || tags.key(VERTICAL_UNIT_KEY) != 0;
  }

  /** By a GeoTIFF's keys; empty if they do not say. */
  static Optional<Double> keyed(RasterFile file, TiffTags tags) {
    int unit = tags.key(VERTICAL_UNIT_KEY);
    if (unit != 0) {
      return Optional.of(
          Optional.ofNullable(TiffSystem.UNITS.get(unit)).orElseThrow(() -> unknown(file)));
    }
    int system = tags.key(VERTICAL_KEY);
    return IN_FEET.contains(system)
        ? Optional.of(Feet.INTERNATIONAL)
        : IN_SURVEY_FEET.contains(system) ? Optional.of(Feet.US_SURVEY) : Optional.empty();
  }

  static double named(RasterFile file, String word) {
    String text = word.toLowerCase(Locale.ROOT);
    if (text.matches("m|met(er|re)s?")) {
      return 1;
    }
    if (!text.matches(".*(ft|foot|feet).*")) {
      throw unknown(file);
    }
    return text.contains("us") ? Feet.US_SURVEY : Feet.INTERNATIONAL;
  }

  private static BadInput unknown(RasterFile file) {
    return file.refusal(
        "its heights are neither metres nor feet; METRES stands for the length of their unit",
        "gdal_translate -ot Float32 -scale 0 1 0 METRES");
  }

  /** Whether only a vertical system that was once taken for metres says that they are feet. */
  static boolean isRare(TiffTags tags) {
    return tags.key(VERTICAL_UNIT_KEY) == 0
        && Set.of(6130, 6131, 6132, 8050, 8052).contains(tags.key(VERTICAL_KEY));
  }
}
