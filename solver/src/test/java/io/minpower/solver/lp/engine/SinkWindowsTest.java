package io.minpower.solver.lp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.DemandSample;
import io.minpower.solver.Node;
import io.minpower.solver.demand.DemandNetwork;
import io.minpower.solver.search.StrongStart;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SinkWindowsTest {
  @Test
  void windowsImproveAPlanWithClientsAndKeepItValid() {
    int improved = 0;
    for (int seed = 0; seed < 24; seed++) {
      DemandSample sample = DemandSample.random(seed, 50, 80).strong();
      if (sample.options().nodes().stream().anyMatch(Node::relays)
          && sample.serves(sample.fullPowers())) {
        DemandNetwork network = sample.network();
        Best best = new Best(StrongStart.of(network, Deadline.NEVER));
        double before = best.power();
        new WindowSolver(network, best, Deadline.NEVER)
            .sweep(10, new SplittableRandom(seed), new Workers(1));
        assertThat(sample.serves(network, best.powers())).as(sample.name()).isTrue();
        improved += (network.sinks() != null && best.power() < before) ? 1 : 0;
      }
    }
    assertThat(improved).isGreaterThan(5);
  }
}
