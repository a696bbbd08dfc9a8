package io.minpower.job.model;

import io.minpower.job.words.Words;
import java.util.List;
import java.util.Optional;

/** What a network's radio says about the figures in its files, and about how it is set. */
public enum RadioKind {
  /** No radio is planned. */
  NONE,
  OTHER,
  LORA,
  /** Its firmware takes a power of 0 for the most, and two of its apps refuse a negative one. */
  MESHTASTIC,
  MESHCORE;

  /** The most that Meshtastic sends with, in dBm. */
  private static final double MOST_DBM = 22;

  /** The regions' limits, which that firmware writes back over a 0. */
  private static final List<Double> REGION_LIMITS = List.of(27.0, 30.0);

  public boolean isLora() {
    return compareTo(LORA) >= 0;
  }

  /** The dBm that a device sends with at this setting. */
  public double sent(double setting) {
    return (this == MESHTASTIC && (setting == 0 || REGION_LIMITS.contains(setting)))
        ? MOST_DBM
        : setting;
  }

  /** What sets a device to a level, where that is known. */
  public Optional<String> command(double dbm) {
    return switch (this) {
      case MESHTASTIC -> Optional.of("meshtastic --set lora.tx_power " + Words.number(dbm));
      case MESHCORE -> Optional.of("set tx " + Words.number(dbm));
      default -> Optional.empty();
    };
  }
}
