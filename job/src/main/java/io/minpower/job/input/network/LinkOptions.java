package io.minpower.job.input.network;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a graph's edges; null where they said nothing.
 *
 * @param measuredAt the transmit power, in dBm, at which strengths were received
 * @param radio whether a radio is to be planned, so that decibels are wanted
 */
public record LinkOptions(
    @Nullable Weights statedWeights,
    @Nullable Symmetrize symmetrize,
    @Nullable Double measuredAt,
    boolean radio,
    @Nullable Zeros zeros,
    @Nullable Ids ids)
    implements Serializable {
  public static final LinkOptions DEFAULTS = new LinkOptions(null, null, null, false, null, null);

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

  public LinkOptions withRadio(boolean planned) {
    return new LinkOptions(statedWeights, symmetrize, measuredAt, planned, zeros, ids);
  }

  public Weights weights() {
    return requireNonNullElse(statedWeights, Weights.COST);
  }

  /** Whether a column of decibels wins over one of costs. */
  public boolean prefersDecibels() {
    return radio && weights() == Weights.COST;
  }
}
