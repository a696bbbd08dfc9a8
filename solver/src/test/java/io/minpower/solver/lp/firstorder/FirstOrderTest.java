package io.minpower.solver.lp.firstorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.minpower.solver.lp.Case;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.network.OfferedLinks;
import io.minpower.solver.search.Improver;
import io.minpower.solver.search.StrongSearch;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class FirstOrderTest {
  private static final double SLACK = 1 + 1e-7;

  private static FirstOrder of(Case each) {
    return new FirstOrder(
        FirstOrder.firstLists(
            each.network(),
            new OfferedLinks(8, OfferedLinks.ALL, 100),
            each.tree(),
            Integer.MAX_VALUE,
            Deadline.NEVER),
        SideRows.NONE,
        each.tree(),
        1,
        Case.ONE,
        Deadline.NEVER);
  }

  @Test
  void everyBoundHoldsAndTheLastIsCloseToTheFullLp() {
    List<Case> cases = Case.random(5, 90);
    int close = 0;
    for (Case each : cases) {
      double full = each.relaxed(WarmStart.NONE).lpBound();
      FirstOrder method = of(each);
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
  void divesAloneComeCloseToTheOptimum() {
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    for (Case each : Case.random(4, 70)) {
      Best best = new Best(each.tree());
      FirstOrder method = of(each);
      for (int round = 0; round < 10; round++) {
        method.round(Deadline.NEVER);
        method.price(Integer.MAX_VALUE, Deadline.NEVER);
      }
      method.dive(
          List.of(new Improver(each.network(), new StrongSearch(), best, Deadline.NEVER)::round),
          Deadline.NEVER);
      assertThat(each.sample().connects(each.network(), best.powers()))
          .as(each.sample().name())
          .isTrue();
      ratios.accept(best.power() / each.optimum());
    }
    assertThat(ratios.getMin()).isGreaterThan(1 / SLACK);
    assertThat(ratios.getAverage()).isLessThan(1.005);
  }
}
