package io.minpower.job.input.network;

import static java.util.Objects.requireNonNullElse;

import io.minpower.job.model.RadioKind;
import io.minpower.job.model.Symmetrize;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a graph's edges; null where they said nothing.
 *
 * @param measuredAt the transmit power, in dBm, at which strengths were received
 * @param noiseFloor in dBm, above which an SNR was measured
 * @param kind of the radio that is to be planned
 * @param minPdr the least share of its packets that an arc must deliver
 * @param keepsBothWays whether measured links keep their directions if some pair has both
 */
public record LinkOptions(
    @Nullable Weights statedWeights,
    @Nullable Symmetrize symmetrize,
    @Nullable Double measuredAt,
    @Nullable Double noiseFloor,
    RadioKind kind,
    @Nullable Zeros zeros,
    @Nullable Ids ids,
    @Nullable OneWay oneWay,
    double minPdr,
    boolean keepsBothWays)
    implements Serializable {
  public static final double USUAL_MIN_PDR = 0.5;

  public static final LinkOptions DEFAULTS =
      new LinkOptions(
          null, null, null, null, RadioKind.NONE, null, null, null, USUAL_MIN_PDR, false);

  /** What the CC2420 bridges with the usual margin, in dB. */
  private static final double MOST_SHORT_RANGE_LOSS = 85;

  /** What a weight of 0 between two nodes stands for. */
  public enum Zeros {
    FREE,
    NONE
  }

  /** Whether ids that only look alike are one node. */
  public enum Ids {
    EXACT,
    LOOSE
  }

  /**
   * Whether a pair that was heard in one direction only is a link, where others were heard in both.
   */
  public enum OneWay {
    DROP,
    KEEP
  }

  /** Whether a flag says that the file holds measurements of what was received. */
  public boolean isMeasured() {
    return measuredAt != null || noiseFloor != null;
  }

  /**
   * Examples of the flags that decibels of this unit still need, each after a blank. The radio is
   * one that could have measured the {@code weakest} of them.
   */
  public String lackingFor(Weights unit, boolean sentIsStated, double weakest) {
    boolean lora = unit == Weights.SNR || Math.abs(weakest) > MOST_SHORT_RANGE_LOSS;
    return (radio() ? "" : lora ? " --radio sx1262" : " --radio cc2420")
        + ((unit.isReceived() && measuredAt == null && !sentIsStated)
            ? " --measured-at " + (lora ? 14 : 0)
            : "")
        + ((unit == Weights.SNR && noiseFloor == null) ? " --noise-floor -117" : "");
  }

  /** Whether a radio is to be planned, so that decibels are wanted. */
  public boolean radio() {
    return kind != RadioKind.NONE;
  }

  public LinkOptions with(RadioKind planned, boolean bothWays) {
    return new LinkOptions(
        statedWeights,
        symmetrize,
        measuredAt,
        noiseFloor,
        planned,
        zeros,
        ids,
        oneWay,
        minPdr,
        bothWays);
  }

  public boolean isDirected() {
    return symmetrize == Symmetrize.NONE;
  }

  public Weights weights() {
    return requireNonNullElse(statedWeights, Weights.COST);
  }

  /** Whether a column of decibels wins over one of costs. */
  public boolean prefersDecibels() {
    return radio() && weights() == Weights.COST;
  }
}
