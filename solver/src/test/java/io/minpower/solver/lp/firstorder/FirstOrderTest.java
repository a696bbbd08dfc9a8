package io.minpower.solver.lp.firstorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.minpower.solver.lp.Case;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.pricing.Prices;
import io.minpower.solver.lp.pricing.Pricing;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.Points;
import io.minpower.solver.search.Improver;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FirstOrderTest {
  private static final double SLACK = 1 + 1e-7;

  @Test
  void everyBoundHoldsAndTheLastIsCloseToTheFullLp() {
    List<Case> cases = Case.random(5, 90);
    int close = 0;
    for (Case each : cases) {
      double full = each.relaxed(WarmStart.NONE).lpBound();
      FirstOrder method = new FirstOrder(each.network(), each.tree(), 1, Case.ONE, Deadline.NEVER);
      double best = 0;
      for (int round = 0; round < 20; round++) {
        method.round(Deadline.NEVER);
        best = Math.max(best, method.price(Integer.MAX_VALUE, Deadline.NEVER));
      }
      assertThat(best).as(each.sample().name()).isBetween(0.9 * full, full * SLACK);
      assertThat(each.relaxed(method.start()).lpBound())
          .as(each.sample().name())
          .isCloseTo(full, withinPercentage(1e-4));
      close += best > 0.998 * full ? 1 : 0;
    }
    assertThat(close).isGreaterThan(cases.size() * 9 / 10);
  }

  @Test
  void pricingByCellsFindsEachNodesBestStar() {
    int pruned = 0;
    int far = 0;
    int refused = 0;
    for (Case each : Case.random(6, 200)) {
      Network network = each.network();
      StarLists lists = new StarLists(network, Deadline.NEVER);
      SplittableRandom random = new SplittableRandom(network.size());
      List<Cut> cuts = List.copyOf(new SeparationGraph(lists).violatedCuts(random, Deadline.NEVER));
      // Prices as uneven as these make far stars pay.
      double mean = Sum.of(each.tree()) / network.size();
      double[] duals =
          random.doubles(cuts.size()).map(draw -> mean * Math.pow(3 * draw, 3) / 3).toArray();
      Prices prices = new Prices(lists, cuts, duals);
      Pricing pricing = new Pricing(lists, prices, Integer.MAX_VALUE, Case.ONE, Deadline.NEVER);
      double[] horizons = prices.horizons(0, Case.ONE, Deadline.NEVER);
      Links links = new Links();
      for (int node = 0; node < network.size(); node++) {
        network.within(node, Double.MAX_VALUE, links);
        assertThat(pricing.least[node])
            .as(each.sample().name())
            .isCloseTo(plainLeast(node, links, cuts, duals), within(1e-9 * Sum.of(duals)));
        pruned += horizons[node] < Math.min(prices.total(), links.cost(links.size() / 2)) ? 1 : 0;
        far += pricing.members[node] > 30 ? 1 : 0;
      }
      if (network instanceof Points
          && Arrays.stream(pricing.members).anyMatch(members -> members > 30)) {
        assertThat(new Pricing(lists, prices, 30, Case.ONE, Deadline.NEVER).bound()).isZero();
        refused++;
      }
    }
    assertThat(List.of(pruned, far, 20 * refused)).allMatch(count -> count > 100);
  }

  private static double plainLeast(int node, Links links, List<Cut> cuts, double[] duals) {
    boolean[] crossed = new boolean[cuts.size()];
    double earned = 0;
    double least = 0;
    for (int link = 0; link < links.size(); link++) {
      for (int cut = 0; cut < crossed.length; cut++) {
        if (!crossed[cut] && cuts.get(cut).isCrossedBy(node, links.target(link))) {
          crossed[cut] = true;
          earned += duals[cut];
        }
      }
      least = Math.min(least, links.cost(link) - links.cost(0) - earned);
    }
    return least;
  }

  @Test
  void divesAloneComeCloseToTheOptimum() {
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    for (Case each : Case.random(4, 70)) {
      Best best = new Best(each.tree());
      FirstOrder method = new FirstOrder(each.network(), each.tree(), 1, Case.ONE, Deadline.NEVER);
      for (int round = 0; round < 10; round++) {
        method.round(Deadline.NEVER);
        method.price(Integer.MAX_VALUE, Deadline.NEVER);
      }
      method.dive(new Improver(each.network(), best, Deadline.NEVER)::round, Deadline.NEVER);
      assertThat(each.sample().connects(each.network(), best.powers()))
          .as(each.sample().name())
          .isTrue();
      ratios.accept(best.power() / each.optimum());
    }
    assertThat(ratios.getMin()).isGreaterThan(1 / SLACK);
    assertThat(ratios.getAverage()).isLessThan(1.005);
  }
}
