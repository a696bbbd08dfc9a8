package io.minpower.solver;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** No assignment can be returned for this instance with these options. */
public final class UnsolvableException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int COMPONENTS_NAMED = 5;

  /** Why there is no assignment. */
  public enum Reason {
    /** The graph has several components. */
    DISCONNECTED,
    /** Costs are too large or too small for a double. */
    COST_RANGE,
    /** It was stopped, or ran out of time, before it was known that there is a plan. */
    TIME_LIMIT,
    /** The LP engine cannot be loaded on this machine. */
    NO_LP_ENGINE,
    /** The weights are decibels and there is no radio, or costs and there is one. */
    WRONG_UNIT,
    /** Full power does not serve a network of directed costs or unequal nodes. */
    UNSERVED,
    /** Even full power needs more links for some demand. */
    HOP_LIMIT,
    /** The network is above a stated limit for its demands. */
    TOO_LARGE,
    /** More pairs are in reach than {@link Terrain} takes. */
    TOO_MANY_PAIRS,
    /** A {@link Heuristic} gave no plan. */
    BAD_ANSWER
  }

  private final Reason reason;
  private int leastHops;
  private transient @Nullable Breach breach;
  private int[] forcing = {};
  private int[] overLimit = {};
  private final transient @Nullable Islands islands;
  private final transient @Nullable Unserved unserved;

  UnsolvableException(Reason reason, String message) {
    this(reason, message, null);
  }

  UnsolvableException(Reason reason, String message, @Nullable Islands islands) {
    super(message);
    this.reason = reason;
    this.islands = islands;
    unserved = null;
  }

  UnsolvableException(Unserved unserved) {
    super("even full power leaves nodes without a route");
    reason = Reason.UNSERVED;
    islands = null;
    this.unserved = unserved;
  }

  static UnsolvableException tooFewHops(int least, int[] nodes, int[] overLimit) {
    UnsolvableException failure =
        new UnsolvableException(
            Reason.HOP_LIMIT, "even full power needs routes of " + least + " hops");
    failure.leastHops = least;
    failure.forcing = nodes;
    failure.overLimit = overLimit;
    return failure;
  }

  static UnsolvableException badAnswer(String message, int... nodes) {
    UnsolvableException failure = new UnsolvableException(Reason.BAD_ANSWER, message);
    failure.forcing = nodes;
    return failure;
  }

  static UnsolvableException badAnswer(String message, Breach breach) {
    UnsolvableException failure = badAnswer(message);
    failure.breach = breach;
    return failure;
  }

  /** For {@link Reason#BAD_ANSWER}, a demand that the answer does not serve. */
  public Optional<Breach> breach() {
    return Optional.ofNullable(breach);
  }

  /** For {@link Reason#HOP_LIMIT}, all nodes that have a demand beyond the limit, rising. */
  public int[] overLimit() {
    return overLimit.clone();
  }

  /** For {@link Reason#HOP_LIMIT}, the least limit that can be kept. */
  public OptionalInt leastHops() {
    return reason == Reason.HOP_LIMIT ? OptionalInt.of(leastHops) : OptionalInt.empty();
  }

  /** For {@link Reason#UNSERVED}, the nodes concerned. */
  public Optional<Unserved> unserved() {
    return Optional.ofNullable(unserved);
  }

  /** For a disconnected network, its parts. */
  public Optional<Islands> islands() {
    return Optional.ofNullable(islands);
  }

  public Reason reason() {
    return reason;
  }

  /**
   * For a disconnected graph, a node from each of the first few components; for a hop limit, the
   * nodes that force the least one; for a bad answer, one whose power is none.
   */
  public int[] nodes() {
    if (reason == Reason.HOP_LIMIT || reason == Reason.BAD_ANSWER) {
      return forcing.clone();
    }
    return islands().stream()
        .flatMapToInt(all -> IntStream.range(0, all.count()).map(island -> all.nodes(island)[0]))
        .sorted()
        .limit(COMPONENTS_NAMED)
        .toArray();
  }
}
