package io.minpower.solver.greedy.far;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.network.Metric;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

final class PolarViewTest {
  @Test
  void aDistanceOnTheSphereIsNeverTooLongAndHardlyTooShort() {
    Metric metric = new Metric(true, 1);
    PolarView view = new PolarView(metric);
    view.centreOn(new double[] {1, 0, 0}, 0);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double part = Math.pow(10, -random.nextDouble(trial % 2 == 0 ? 1 : 9));
      double angle = Math.PI * (trial % 3 == 0 ? 1 - part : part);
      double dx = Math.cos(angle) - 1;
      double dy = Math.sin(angle);
      double span = dx * dx + dy * dy;
      assertThat(view.sight(dx, dy, 0, span) / metric.distance(span))
          .as("at %s degrees", Math.toDegrees(angle))
          .isBetween(Math.toDegrees(angle) < 120 ? 1 - 1e-6 : 0.989, 1 + 1e-12);
    }
  }
}
