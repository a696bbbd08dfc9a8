package io.minpower.solver.lp.engine;

import com.google.ortools.linearsolver.MPSolver;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.OwnCuts;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.pricing.Pricing;
import io.minpower.solver.search.Blend;
import io.minpower.solver.search.StrongSearch;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * The paper's IP2, from the cuts of its relaxation. The engine has no lazy constraints, so the
 * integer program is solved again with the cuts that its solutions violate, until the best violates
 * none.
 *
 * <p>Guarantee: what it offers is a plan, and what it raises is a lower bound over all stars. A
 * star is left out only where its reduced cost shows that no solution with it beats the incumbent.
 * Exponential time at worst. Precondition: the relaxation is solved.
 */
final class IntegerProof {
  /**
   * Models of the stars within these shares of the gap are solved in turn. The small ones find the
   * optimum and most of the cuts that its proof needs, at a fraction of the cost.
   */
  private static final double[] SHARES = {0.03, 0.12, 1};

  /** Up to this many nodes the small ones are not worth the while. */
  private static final int DIRECT = 300;

  private final Relaxation.Certificate relaxed;
  private final StarLists lists;
  private final Best best;
  private final Workers workers;
  private final Deadline deadline;
  private final Set<Cut> cuts;
  private final SplittableRandom random = new SplittableRandom(0);

  IntegerProof(Relaxation.Certificate relaxed, Best best, Workers workers, Deadline deadline) {
    this.relaxed = relaxed;
    this.best = best;
    this.workers = workers;
    this.deadline = deadline;
    lists = relaxed.lists();
    cuts = new LinkedHashSet<>(relaxed.cuts());
  }

  /** Takes more cuts that no base star crosses. */
  void learn(Collection<Cut> more) {
    cuts.addAll(more);
  }

  void solve() {
    int stage = lists.size > DIRECT ? 0 : SHARES.length - 1;
    while (!best.proven()) {
      int known = cuts.size();
      MPSolver.ResultStatus status = solveOnce(Engine.integer(best.power()), SHARES[stage]);
      if (status != MPSolver.ResultStatus.OPTIMAL && !best.proven()) {
        throw Engine.stopped(status, deadline);
      }
      stage = cuts.size() == known ? Math.min(stage + 1, SHARES.length - 1) : stage;
    }
  }

  /** The same, but gives up after so many solves, or so many branches in one. */
  void attempt(int solves, int branches) {
    boolean going = true;
    for (int solve = 0; going && solve < solves && !best.proven(); solve++) {
      going = solveOnce(Engine.integer(best.power(), branches), 1) == MPSolver.ResultStatus.OPTIMAL;
    }
  }

  /**
   * Takes the stars whose reduced cost is within this share of the gap; only all of it gives a
   * bound.
   */
  private MPSolver.ResultStatus solveOnce(Engine engine, double share) {
    try (IntegerModel model = new IntegerModel(lists, engine)) {
      model.build(promisingRadii(share), cuts, deadline);
      MPSolver.ResultStatus status = model.solve(best.powers(), deadline);
      if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
        // An optimum under some of the cuts that meets them all is the optimum.
        boolean proven = examine(model.powers()) && status == MPSolver.ResultStatus.OPTIMAL;
        if (share == 1) {
          best.raise(proven ? best.power() : Math.min(best.power(), model.bound()));
        }
      }
      return status;
    }
  }

  /** Learns from a solution of the model, and returns whether it is a plan. */
  private boolean examine(double[] candidate) {
    SeparationGraph graph = new SeparationGraph(lists);
    graph.add(candidate, 1);
    Set<Cut> violated = graph.violatedCuts(random, Deadline.NEVER);
    cuts.addAll(violated);
    best.offer(
        violated.isEmpty()
            ? candidate
            : lists.network instanceof OwnCuts own
                ? own.repaired(candidate, best.powers(), Deadline.NEVER)
                : Blend.of(
                    lists.network, new StrongSearch(), best.powers(), candidate, Deadline.NEVER));
    return violated.isEmpty();
  }

  /**
   * Reduced-cost fixing: each node's radii that may be part of a solution no worse than the
   * incumbent.
   */
  private double[][] promisingRadii(double share) {
    double gap = share * (best.power() * Best.PROVEN - relaxed.bound());
    double[] powers = best.powers();
    List<DoubleStream.Builder> kept =
        Arrays.stream(powers).mapToObj(power -> DoubleStream.builder().add(power)).toList();
    Pricing.upTo(
        gap,
        relaxed.prices(),
        (node, radius, reducedCost) -> {
          if (reducedCost <= gap + relaxed.pricing().least[node]) {
            kept.get(node).add(radius);
          }
        },
        workers,
        deadline);
    double[][] radii = new double[lists.size][];
    for (int node = 0; node < lists.size; node++) {
      deadline.check();
      radii[node] = kept.get(node).build().sorted().distinct().toArray();
      lists.extend(node, radii[node][radii[node].length - 1]);
    }
    return radii;
  }
}
