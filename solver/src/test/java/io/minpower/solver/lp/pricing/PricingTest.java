package io.minpower.solver.lp.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.minpower.solver.lp.Case;
import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.LayerCut;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.Points;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PricingTest {
  @Test
  void pricingByCellsFindsEachNodesBestStar() {
    int pruned = 0;
    int far = 0;
    int refused = 0;
    for (Case each : Case.random(6, 200)) {
      Network network = each.network();
      StarLists lists = new StarLists(network, Deadline.NEVER);
      SplittableRandom random = new SplittableRandom(network.size());
      List<Cut> cuts =
          new ArrayList<>(new SeparationGraph(lists).violatedCuts(random, Deadline.NEVER));
      Stream.generate(() -> LayerCut.random(lists.size, random)).limit(3).forEach(cuts::add);
      // Prices as uneven as these make far stars pay.
      double mean = Sum.of(each.tree()) / network.size();
      double[] duals =
          random.doubles(cuts.size()).map(draw -> mean * Math.pow(3 * draw, 3) / 3).toArray();
      Prices prices = new Prices(lists, cuts, duals);
      Pricing pricing = Pricing.ofAll(Integer.MAX_VALUE, prices, Case.ONE, Deadline.NEVER);
      double[] radii = prices.radii(0, Case.ONE, Deadline.NEVER);
      Links links = new Links();
      for (int node = 0; node < network.size(); node++) {
        network.within(node, Double.MAX_VALUE, links);
        assertThat(pricing.least[node])
            .as(each.sample().name())
            .isCloseTo(plainLeast(node, links, cuts, duals), within(1e-9 * Sum.of(duals)));
        pruned += radii[node] < Math.min(prices.total(), links.cost(links.size() / 2)) ? 1 : 0;
        far += pricing.members[node] > 30 ? 1 : 0;
      }
      if (network instanceof Points
          && Arrays.stream(pricing.members).anyMatch(members -> members > 30)) {
        assertThat(Pricing.ofAll(30, prices, Case.ONE, Deadline.NEVER).bound()).isZero();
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
}
