package io.minpower.solver.lp.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.minpower.solver.network.Links;
import io.minpower.solver.work.Shuffle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CutIndexTest {
  @Test
  void tellsOfEachCrossedCutOnceAtTheFirstLinkAcross() {
    SplittableRandom random = new SplittableRandom(1);
    for (int size : new int[] {3, 12, 70}) {
      CutIndex index = new CutIndex(size);
      // Enough cuts to fill several words.
      for (int cut = 0; cut < 300; cut++) {
        int[] side = Arrays.copyOf(Shuffle.of(size, random), random.nextInt(1, size));
        index.add(new Cut(side, random.nextBoolean(), size));
      }
      double[] prices = random.doubles(index.cuts().size()).toArray();
      for (int centre = 0; centre < size; centre++) {
        Links links = new Links();
        for (int member : Shuffle.of(size, random)) {
          if (member != centre && (links.size() == 0 || random.nextBoolean())) {
            links.add(member, links.size());
          }
        }
        Map<Integer, Double> told = new HashMap<>();
        index.crossed(centre, links, (cut, radius) -> assertThat(told.put(cut, radius)).isNull());
        Map<Integer, Double> plain = new HashMap<>();
        double worth = 0;
        for (int cut = 0; cut < prices.length; cut++) {
          for (int link = 0; link < links.size(); link++) {
            if (index.cuts().get(cut).isCrossedBy(centre, links.target(link))) {
              plain.putIfAbsent(cut, links.cost(link));
              worth += link == 0 ? prices[cut] : 0;
            }
          }
        }
        assertThat(told).isNotEmpty().isEqualTo(plain);
        assertThat(index.worth(centre, links.target(0), prices)).isCloseTo(worth, within(1e-9));
      }
    }
  }
}
