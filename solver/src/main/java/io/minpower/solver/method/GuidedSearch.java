package io.minpower.solver.method;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.lp.firstorder.FirstOrder;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Search;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * The steps that need no engine: the {@link FirstOrder} method for bounds, and assignments guided
 * by it.
 */
final class GuidedSearch {

  static final int USUAL_EFFORT = 10;

  /** Work for some effort ends at a certified gap of this, over the effort. */
  private static final double ENOUGH = 0.01;

  private static final int EFFORT_PER_PRICING = 3;
  private static final int DIVES_AT_ONCE = 2;
  private static final int ROUNDS_PER_PRICING = 3;

  /** The solution is rounded after so many pricings, so that an early stop has gained something. */
  private static final int EARLY_ROUNDING = 2;

  /** The bound has settled when it moves by less than this part, some times in a row. */
  private static final double SETTLED = 3e-4;

  /** The least share of a radius that is worth a hint. */
  private static final double HINTED = 0.1;

  private static final int SETTLING = 2;
  private static final int MOST_PRICINGS = 30;

  private final Network network;
  private final Formulation formulation;
  private final Best best;

  private final Deadline deadline;
  private final Search improver;
  private final FirstOrder lp;
  private final Formulation.Relaxer exact;

  /** The cuts that dives ran into; the integer program would run into them too. */
  private final Set<Cut> met = new LinkedHashSet<>();

  private int pricings;
  private int mostMembers;

  GuidedSearch(Attempt attempt, Network network, Best best, long seed, Deadline deadline) {
    this.network = network;
    this.best = best;

    this.deadline = deadline;
    formulation = attempt.formulation;
    improver = formulation.search(network, best, deadline);
    Formulation.Guide guide =
        formulation.guide(network, best.powers(), seed, attempt.workers, deadline);
    lp = guide.lp();
    exact = guide.exact();
    mostMembers = guide.mostMembers();
  }

  /**
   * Solves the exact LP from here, starting at the plan of {@code known}, which hears of its
   * bounds.
   */
  Program relax(Best known, Workers workers, Deadline limit) {
    Program program = exact.relax(known, workers, limit);
    program.learn(met);
    return program;
  }

  /** Some rounds and a pricing. Returns their bound, or 0 if they gave none. */
  double tighten() {
    lp.adopt(best.powers(), deadline);
    for (int round = 0; round < ROUNDS_PER_PRICING; round++) {
      lp.round(deadline);
    }
    double bound = lp.price(mostMembers, deadline);
    best.raise(bound);
    if (++pricings == EARLY_ROUNDING) {
      round();
    }
    return bound;
  }

  /** Tightens so many times, and up to the usual effort a few more. */
  void tighten(int least, int effort) {
    int count = least + Math.min(effort, USUAL_EFFORT) / EFFORT_PER_PRICING;
    for (int pricing = 0; pricing < count && !isEnough(best, effort); pricing++) {
      tighten();
    }
  }

  /** Spends a part of the effort on dives. */
  void diveFor(int part, int effort) {
    for (int spent = 0; spent < part && !isEnough(best, effort); spent += USUAL_EFFORT) {
      tighten();
      dive(DIVES_AT_ONCE);
    }
  }

  /** Whether the gap is so small that this effort should stop. */
  static boolean isEnough(Best best, int effort) {
    return best.isWithin(ENOUGH / Math.max(1, effort));
  }

  boolean isWithin(double gap) {
    return best.isWithin(gap);
  }

  /** Rounds the solution as it is. */
  void round() {
    if (!best.proven()) {
      improver.round(lp::radii);
    }
  }

  /** For each node, some powers or the solution's greatest radius, whichever is more. */
  double[] widened(double[] powers) {
    double[] radii = lp.radii(HINTED);
    Arrays.setAll(radii, node -> Math.max(radii[node], powers[node]));
    return radii;
  }

  /** Tightens until the bound hardly moves, pricing ever larger stars if it must. */
  void settle() {
    double last = 0;
    for (int pricing = 0, calm = 0;
        calm < SETTLING && pricing < MOST_PRICINGS && !best.proven();
        pricing++) {
      double bound = tighten();
      calm = Math.abs(bound - last) < SETTLED * bound ? calm + 1 : 0;
      last = bound;
      if (bound == 0 && pricing >= SETTLING) {
        mostMembers = (int) Math.min(network.size(), 2L * mostMembers);
      }
    }
  }

  /**
   * Dives side by side from the same assignment. Several work on copies of it, which are blended in
   * afterwards, in a fixed order.
   */
  void dive(int count) {
    if (best.proven()) {
      return;
    }
    lp.adopt(best.powers(), deadline);
    List<Best> results =
        count == 1
            ? List.of(best)
            : Stream.generate(() -> new Best(best.powers())).limit(count).toList();
    try {
      met.addAll(
          lp.dive(
              results.stream()
                  .<Consumer<DoubleFunction<double[]>>>map(
                      own -> formulation.search(network, own, deadline)::round)
                  .toList(),
              deadline));
    } finally {
      results.stream()
          .filter(own -> own != best)
          .forEach(own -> formulation.search(network, best, Deadline.NEVER).blend(own.powers()));
    }
  }
}
