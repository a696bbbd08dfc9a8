package io.minpower.job.result;

import io.minpower.job.files.Shipped;

/** What made a row: the versions of the algorithm, of the product and of the output's format. */
public record Versions(long algorithm, String product, long format) {
  /** The layout of the output folder and its tables. */
  public static final long FORMAT_VERSION = 4;

  /**
   * Before this format, Meshtastic's presets had levels that its devices do not take, and a radio
   * took every length for metres.
   */
  public static final long LEVELS_AND_UNITS = 4;

  /** Before this format, an instance of a corpus table was hashed in the order of its rows. */
  public static final long SORTED_ROWS = 4;

  /** Tells one build from another. */
  public static final String BUILD = Shipped.text(Versions.class, "version.txt");

  public static final String PRODUCT_VERSION = BUILD.lines().findFirst().orElseThrow();

  public static Versions current(long algorithm) {
    return new Versions(algorithm, PRODUCT_VERSION, FORMAT_VERSION);
  }
}
