package io.minpower.solver.method;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.engine.StarProgram;
import io.minpower.solver.lp.firstorder.FirstOrder;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Improver;
import io.minpower.solver.search.StrongSearch;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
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
  /** Smaller networks go to the exact LP at once. */
  static final int SMALL = 300;

  static final long BYTES_PER_NODE = 4500;

  private static final int ROUNDS_PER_PRICING = 3;

  /** The solution is rounded after so many pricings, so that an early stop has gained something. */
  private static final int EARLY_ROUNDING = 2;

  /**
   * Stars with more members are left unpriced, at first; where they matter, as at kappa 1, pricing
   * is quadratic.
   */
  private static final int FIRST_MOST_MEMBERS = 1000;

  /** The bound has settled when it moves by less than this part, some times in a row. */
  private static final double SETTLED = 3e-4;

  private static final int SETTLING = 2;
  private static final int MOST_PRICINGS = 30;

  private final Network network;
  private final Best best;

  private final Deadline deadline;
  private final Improver improver;
  private final FirstOrder lp;

  /** The cuts that dives ran into; the integer program would run into them too. */
  private final Set<Cut> met = new LinkedHashSet<>();

  private int pricings;
  private int mostMembers = FIRST_MOST_MEMBERS;

  GuidedSearch(Network network, Best best, long seed, Workers workers, Deadline deadline) {
    this.network = network;
    this.best = best;

    this.deadline = deadline;
    improver = new Improver(network, new StrongSearch(), best, deadline);
    lp = new FirstOrder(network, best.powers(), seed, workers, deadline);
  }

  /** What the exact LP should start from. The bound rises on the way, but the assignment stays. */
  static WarmStart start(Network network, Best best, Workers workers, Deadline deadline) {
    if (network.size() <= SMALL) {
      return WarmStart.NONE;
    }
    GuidedSearch search =
        new GuidedSearch(
            network, new Best(best.powers(), found -> {}, best::raise), 0, workers, deadline);
    search.settle();
    return search.lp.start();
  }

  /** Solves the exact LP from here. */
  StarProgram relax(Workers workers, Deadline limit) {
    StarProgram program = new StarProgram(network, best, lp.start(), workers, limit);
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
      improver.round(lp::radii);
    }
    return bound;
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
                      own -> new Improver(network, new StrongSearch(), own, deadline)::round)
                  .toList(),
              deadline));
    } finally {
      results.stream()
          .filter(own -> own != best)
          .forEach(
              own ->
                  new Improver(network, new StrongSearch(), best, Deadline.NEVER)
                      .blend(own.powers()));
    }
  }
}
