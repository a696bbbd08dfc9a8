package io.minpower.job.model;

/**
 * An arc of a table of measured links, between nodes by their places in it.
 *
 * @param loss its mean, in dB; NaN if the arc was listed and never heard
 * @param sent the mean dBm that it was measured with, or the most that it was tried with; NaN if
 *     that is not known
 */
public record Measurement(int tail, int head, double loss, double sent) {
  public boolean isHeard() {
    return !Double.isNaN(loss);
  }
}
