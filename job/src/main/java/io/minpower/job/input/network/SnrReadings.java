package io.minpower.job.input.network;

import io.minpower.job.model.Doubt;
import io.minpower.job.model.RadioKind;
import io.minpower.job.model.Remark;
import io.minpower.job.words.Words;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * What a LoRa radio's SNRs say of themselves: their scale, and whether they are at their ceiling.
 */
public final class SnrReadings {
  /** A signed byte's least value in quarters of a dB, which Meshtastic writes for no reading. */
  private static final double UNKNOWN = Byte.MIN_VALUE / 4.0;

  /** No LoRa radio reports more or less, in dB. */
  private static final double HIGHEST = 20;

  private static final double LOWEST = -30;

  /** From here on a stronger signal hardly raises the SNR. */
  private static final double CEILING = 9;

  private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
  private boolean whole = true;
  private long atCeiling;

  /** Whether it is a placeholder. */
  public static boolean isUnknown(double snr, RadioKind kind) {
    return snr <= -99 || snr == Byte.MAX_VALUE || (kind.isLora() && snr == UNKNOWN);
  }

  public void add(double snr) {
    all.accept(snr);
    whole &= snr == Math.rint(snr);
    atCeiling += snr >= CEILING ? 1 : 0;
  }

  /** {@code alone} says that the losses come from the SNRs, and not from a strength beside them. */
  public Optional<Remark> remark(RadioKind kind, boolean alone) {
    if (!kind.isLora() || all.getCount() == 0) {
      return Optional.empty();
    }
    if (whole && (all.getMax() > HIGHEST || all.getMin() < LOWEST)) {
      return Optional.of(
          Doubt.SNR.of(
              "the SNRs are whole numbers from "
                  + Words.number(all.getMin())
                  + " to "
                  + Words.number(all.getMax())
                  + ", which no LoRa radio reports in dB; if they are quarters of a dB, divide them by 4"));
    }
    return (alone && 2 * atCeiling >= all.getCount())
        ? Optional.of(
            Remark.note(
                Words.whole(atCeiling)
                    + " of "
                    + Words.count(all.getCount(), "SNR")
                    + " are at LoRa's ceiling of about 10 dB, so those losses are upper bounds, and less power may do; the RSSI would tell"))
        : Optional.empty();
  }
}
