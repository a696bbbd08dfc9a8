package io.minpower.solver.guard;

import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.demand.KeptDemands;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.OwnCuts;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A network whose demands are more than connectivity, and the one place that knows their kinds.
 *
 * <p>Precondition: two nodes or more, some of which relays, and full power serves the demands.
 */
public final class GuardedNetwork extends DemandNetwork implements OwnCuts {
  /** A plan would have more arcs than are held. */
  public static final class TooDense extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooDense(long most) {
      super(
          String.format(
              Locale.ROOT,
              "a hop limit or a failure is planned for up to %,d arcs within the nodes' reach, and this network needs more",
              most));
    }
  }

  final int[] gateways;
  final boolean[] gateway;
  final List<Guard> guards = new ArrayList<>();

  /**
   * By labels: {@code weak} tells the weak points of full power, and {@code kept} all that it still
   * serves once a node fails.
   */
  public GuardedNetwork(
      Network arcs, Demands demands, IntPredicate weak, IntFunction<List<KeptDemands>> kept) {

    super(arcs, demands, false);

    gateways = IntStream.range(0, size()).filter(this::isGateway).toArray();
    gateway = new boolean[size()];
    Arrays.stream(gateways).forEach(node -> gateway[node] = true);
    if (demands.maxHops() < Demands.ANY_HOPS) {
      guards.add(new HopLimit(this, Math.min(demands.maxHops(), size())));
    }
    if (demands.survives()) {
      int[] nodeOf = new int[size()];
      IntStream.range(0, size()).forEach(node -> nodeOf[label(node)] = node);
      guards.add(
          new Survival(
              this,
              failed -> weak.test(label(failed)),
              failed ->
                  kept.apply(label(failed)).stream()
                      .map(part -> renumbered(part, nodeOf))
                      .toList()));
    }
  }

  private static KeptDemands renumbered(KeptDemands part, int[] nodeOf) {
    BitSet nodes = new BitSet();
    part.nodes().stream().forEach(label -> nodes.set(nodeOf[label]));
    return new KeptDemands(
        part.origin() == KeptDemands.GATEWAYS ? KeptDemands.GATEWAYS : nodeOf[part.origin()],
        nodes);
  }

  @Override
  protected boolean keeps(int tail, int head) {
    return (gateways.length == 0 || relays(tail) || relays(head))
        && (!isTwoWay()
            || Double.isFinite(
                arcs.cost(/* tail= */ head, /* head= */ tail, Double.POSITIVE_INFINITY)));
  }

  /** To be called once, before anything else. */
  public double[] firstPlan(Deadline deadline) {
    LivePlan plan = new LivePlan(this, new double[size()], deadline);
    guards.forEach(guard -> guard.raise(plan, deadline));
    return plan.powers();
  }

  @Override
  public Set<Cut> violated(
      StarLists lists,
      double[][] shares,
      boolean exact,
      SplittableRandom random,
      Workers workers,
      Deadline deadline) {
    Shares solution = new Shares(this, lists, shares);
    // Plain connectivity is implied by each kind, and flows find its cuts best.
    if (guards.stream().noneMatch(Survival.class::isInstance)) {
      Survival.ofNoFailure(this).addCuts(solution, exact, random, workers, deadline);
    }
    guards.forEach(guard -> guard.addCuts(solution, exact, random, workers, deadline));
    return solution.violated;
  }

  @Override
  public double[] repaired(double[] solution, double[] plan, Deadline deadline) {
    Best best = new Best(plan);
    new GuardedSearch(this, best, deadline).round(share -> solution);
    return best.powers();
  }
}
