package io.minpower.job.input.network;

/** What the numbers on a graph's edges are. */
public enum Weights {
  COST,
  DISTANCE,
  /** In dB, like the next. */
  LOSS,
  GAIN,
  /** Received strength, in dBm. */
  RSSI,
  /** Signal over noise, in dB. */
  SNR;

  /** In dB; free space takes more over one metre at any frequency in use. */
  public static final double LEAST_LOSS = 15;

  /** Whether it depends on the power that was sent. */
  public boolean isReceived() {
    return this == RSSI || this == SNR;
  }

  public boolean inDecibels() {
    return this != COST && this != DISTANCE;
  }
}
