package io.minpower.solver;

import io.minpower.solver.work.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An assignment that has been checked to be connected, with its certificate. */
public final class Solution {
  /**
   * The relative gap within which a bound proves optimality; sums of doubles cannot do much better.
   */
  public static final double OPTIMALITY_GAP = 1e-9;

  private final double[] powers;
  private final double totalPower;
  private final double mstCost;
  private final double[] mstPowers;
  private final double mstPower;
  private final double lowerBound;
  private final OptionalDouble lpBound;
  private final boolean timedOut;
  private final @Nullable Islands islands;

  /** For a problem in which the spanning tree is no plan. */
  Solution(double[] powers, double bound, OptionalDouble lpBound, boolean timedOut) {
    this(powers, new double[0], Double.NaN, bound, lpBound, timedOut, null);
  }

  private Solution(
      double[] powers,
      double[] mstPowers,
      double mstCost,
      double bound,
      OptionalDouble lpBound,
      boolean timedOut,
      @Nullable Islands islands) {
    this.islands = islands;
    this.powers = powers;
    this.mstCost = mstCost;
    this.mstPowers = mstPowers;
    mstPower = mstPowers.length == 0 ? Double.NaN : Sum.of(mstPowers);

    totalPower = Sum.of(powers);
    if (bound > totalPower * (1 + OPTIMALITY_GAP)) {
      throw new IllegalStateException(
          "the bound " + bound + " exceeds a solution of power " + totalPower);
    }
    lowerBound = Math.min(bound, totalPower);
    this.timedOut = timedOut && !optimal();
    this.lpBound =
        lpBound.isPresent()
            ? OptionalDouble.of(Math.min(lpBound.getAsDouble(), totalPower))
            : lpBound;
  }

  Solution withTree(double[] treePowers, double treeCost) {
    return new Solution(powers, treePowers, treeCost, lowerBound, lpBound, timedOut, islands);
  }

  /** Another plan, with this one's bounds. */
  Solution withPowers(double[] other, boolean late) {
    return new Solution(other, mstPowers, mstCost, lowerBound, lpBound, timedOut || late, islands);
  }

  /** Of a whole network, from those of its islands, the last one first. */
  static Solution of(Islands islands, List<Solution> parts) {
    int size = parts.stream().mapToInt(part -> part.powers.length).sum();
    double[] powers = new double[size];
    double[] treePowers = new double[parts.get(0).mstPowers.length == 0 ? 0 : size];
    int island = parts.size();
    for (Solution part : parts) {
      int[] nodes = islands.nodes(--island);
      IntStream.range(0, nodes.length).forEach(node -> powers[nodes[node]] = part.powers[node]);
      IntStream.range(0, part.mstPowers.length)
          .forEach(node -> treePowers[nodes[node]] = part.mstPowers[node]);
    }
    return new Solution(
        powers,
        treePowers,
        parts.stream().mapToDouble(Solution::mstCost).sum(),
        parts.stream().mapToDouble(Solution::lowerBound).sum(),
        parts.stream().allMatch(part -> part.lpBound.isPresent())
            ? OptionalDouble.of(
                parts.stream().mapToDouble(part -> part.lpBound.orElseThrow()).sum())
            : OptionalDouble.empty(),
        parts.stream().anyMatch(Solution::timedOut),
        islands);
  }

  /**
   * The islands that were solved one by one, if the network has several; all figures are sums over
   * them.
   */
  public Optional<Islands> islands() {
    return Optional.ofNullable(islands);
  }

  /**
   * Each node's power, with a radio in milliwatts or milliamperes; a copy. {@link Coverage} gives
   * the levels.
   */
  public double[] powers() {
    return powers.clone();
  }

  public double totalPower() {
    return totalPower;
  }

  public double maxPower() {
    return Arrays.stream(powers).max().orElseThrow();
  }

  /**
   * The cost of the minimum spanning tree; NaN under directed costs or unequal nodes, which have
   * none.
   */
  public double mstCost() {
    return mstCost;
  }

  /** The total power of that tree, taken in both directions; or NaN. */
  public double mstPower() {
    return mstPower;
  }

  /** Each node's power in that tree; a copy, and empty if there is none. */
  public double[] mstPowers() {
    return mstPowers.clone();
  }

  /** No assignment has less total power. */
  public double lowerBound() {
    return lowerBound;
  }

  /**
   * The optimum of LP2, or under two-way links of their own linear program, if it was asked for and
   * found in time.
   */
  public OptionalDouble lpBound() {
    return lpBound;
  }

  /** Whether the lower bound proves the assignment optimal, within a relative 1e-9. */
  public boolean optimal() {
    return totalPower <= lowerBound * (1 + OPTIMALITY_GAP);
  }

  /**
   * Whether the time limit cut the work short; never so if the assignment is proven optimal. The
   * assignment and the bound hold all the same.
   */
  public boolean timedOut() {
    return timedOut;
  }
}
