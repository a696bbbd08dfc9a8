package io.minpower.solver.guard;

import io.minpower.solver.search.Improver;
import io.minpower.solver.search.Search;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/**
 * The search for plans whose links may go only if every {@link Guard} allows it. Its work is
 * counted, not timed.
 */
public record GuardedSearch(GuardedNetwork network, Best best, Deadline deadline)
    implements Search {

  private LivePlan plan(double[] powers) {
    LivePlan plan = new LivePlan(network, powers, deadline);
    plan.watchBy(network.guards.stream().map(guard -> guard.watch(plan)).toList());
    return plan;
  }

  @Override
  public void lower() {
    LivePlan plan = plan(best.powers());
    try {
      Descent.to(new double[plan.size], plan, Descent.QUICK, deadline);
      Descent.to(new double[plan.size], plan, Descent.THOROUGH, deadline);
    } finally {
      best.offer(plan.powers());
    }
  }

  @Override
  public void anneal(int sweeps, double[] hints, SplittableRandom random, Workers workers) {
    if (sweeps > 0 && !best.proven()) {
      new Reshaping(plan(best.powers()), best, random, deadline).run(sweeps);
    }
  }

  @Override
  public void blend(double[] other) {
    best.offer(other);
  }

  @Override
  public void round(DoubleFunction<double[]> radii) {
    double[] incumbent = best.powers();
    double[] shares = Improver.shares().toArray();
    double[] start = radii.apply(shares[0]).clone();
    Arrays.setAll(start, node -> Math.max(start[node], incumbent[node]));
    LivePlan plan = plan(start);
    for (double share : shares) {
      Descent.to(radii.apply(share), plan, Descent.QUICK, deadline);
    }
    Descent.to(new double[plan.size], plan, Descent.QUICK, deadline);
    best.offer(plan.powers());
  }
}
