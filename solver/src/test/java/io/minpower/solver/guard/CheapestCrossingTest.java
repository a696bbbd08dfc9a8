package io.minpower.solver.guard;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.DemandSample;
import io.minpower.solver.demand.KeptDemands;
import io.minpower.solver.lp.cut.Sides;
import io.minpower.solver.work.Deadline;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheapestCrossingTest {
  /** Tries every pair, in the order that settles ties. */
  private static int[] plainly(LivePlan plan, RouteCut cut) {
    double least = Double.POSITIVE_INFINITY;
    int[] best = {};
    for (int far = 0; far < plan.size; far++) {
      for (int near : cut.nodes) {
        int tail = cut.leaving ? near : far;
        int head = cut.leaving ? far : near;
        double more =
            more(plan, tail, head) + (plan.network.isTwoWay() ? more(plan, head, tail) : 0);
        if (cut.isCrossedBy(tail, head) && more < least) {
          least = more;
          best = new int[] {tail, head};
        }
      }
    }
    return best;
  }

  private static double more(LivePlan plan, int one, int other) {
    return Math.max(0, plan.network.cost(one, other, Double.POSITIVE_INFINITY) - plan.power(one));
  }

  @Test
  void itAddsTheLinkThatTryingAllPairsFinds() {
    int raised = 0;
    for (int seed = 0; seed < 60; seed++) {
      GuardedNetwork network = DemandSample.random(seed, 40, 150).guarded();
      LivePlan fast = new LivePlan(network, new double[network.size()], Deadline.NEVER);
      LivePlan plain = new LivePlan(network, new double[network.size()], Deadline.NEVER);
      CheapestCrossing crossing = new CheapestCrossing(fast);
      SplittableRandom random = new SplittableRandom(seed);
      for (int round = 0; round < 40; round++) {
        int first = random.nextInt(network.size());
        int[] set = IntStream.range(first, network.size()).limit(random.nextInt(1, 36)).toArray();
        RouteCut cut =
            RouteCut.ofSet(network, set, random.nextBoolean(), KeptDemands.GATEWAYS, Sides.NONE);
        int[] link = plainly(plain, cut);
        if (link.length > 0) {
          double before = plain.total();
          plain.link(link[0], link[1], network.cost(link[0], link[1], Double.POSITIVE_INFINITY));
          crossing.add(cut, Deadline.NEVER);
          assertThat(fast.powers()).as("seed %d", seed).isEqualTo(plain.powers());
          raised += plain.total() > before ? 1 : 0;
        }
      }
    }
    assertThat(raised).isGreaterThan(100);
  }
}
