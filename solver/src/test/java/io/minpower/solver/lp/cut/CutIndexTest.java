package io.minpower.solver.lp.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.minpower.solver.lp.Case;
import io.minpower.solver.lp.pricing.PricedCuts;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Shuffle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
        index.add(
            cut % 5 == 0
                ? LayerCut.random(size, random)
                : SetCut.of(side, random.nextBoolean(), size));
      }
      double[] prices = random.doubles(index.cuts().size()).toArray();
      PricedCuts priced = new PricedCuts(size, index.cuts(), prices);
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
        assertThat(priced.worth(centre, links.target(0))).isCloseTo(worth, within(1e-9));
      }
    }
  }

  @Test
  void theListsNameEachNodesFirstLinkAcrossACutOfAnyKind() {
    int crossings = 0;
    for (Case each : Case.random(2, 40)) {
      StarLists lists = new StarLists(each.network(), Deadline.NEVER);
      SplittableRandom random = new SplittableRandom(lists.size);
      IntStream.range(0, lists.size).forEach(node -> lists.extend(node, 3 * each.tree()[node]));
      for (int trial = 0; trial < 20; trial++) {
        int[] side = Arrays.copyOf(Shuffle.of(lists.size, random), random.nextInt(1, lists.size));
        Cut cut =
            trial % 2 == 0
                ? LayerCut.random(lists.size, random)
                : SetCut.of(side, random.nextBoolean(), lists.size);
        Map<Integer, Integer> told = new HashMap<>();
        lists.crossings(cut, (node, link) -> assertThat(told.put(node, link)).isNull());
        Map<Integer, Integer> plain = new HashMap<>();
        for (int node = 0; node < lists.size; node++) {
          for (int link = 0; link < lists.count(node); link++) {
            if (cut.isCrossedBy(node, lists.target(node, link))) {
              plain.putIfAbsent(node, link);
            }
          }
        }
        assertThat(told).as(each.sample().name()).isEqualTo(plain);
        crossings += told.size();
      }
    }
    assertThat(crossings).isGreaterThan(1000);
  }
}
