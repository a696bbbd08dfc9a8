package io.minpower.solver.twoway.lp;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.lp.Case;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.network.Network;
import io.minpower.solver.twoway.TwoWayTree;
import io.minpower.solver.work.Deadline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConesTest {
  @Test
  void noPlansTreeHasTwoEdgesOfOneCone() {
    int wide = 0;
    int tied = 0;
    for (Case each : Case.random(8, 60)) {
      Network network = each.network();
      StarLists lists = new StarLists(network, Deadline.NEVER);
      double most = 4 * Arrays.stream(each.tree()).max().orElseThrow();
      IntStream.range(0, network.size()).forEach(node -> lists.extend(node, most));
      Edges edges = new Edges(lists, Deadline.NEVER);
      SplittableRandom random = new SplittableRandom(network.size());
      for (int plan = 0; plan < 10; plan++) {
        // Nodes without power are passed by, which puts long edges into the forest.
        double[] powers =
            random.doubles(network.size(), -0.5, 1).map(draw -> most * Math.max(0, draw)).toArray();
        TwoWayTree tree = TwoWayTree.of(network, powers, Deadline.NEVER);
        BitSet held = new BitSet();
        for (int end = 0; end < tree.ends.length; end++) {
          held.set(edges.find(tree.ends[end], tree.ends[end ^ 1], tree.costs[end]));
        }
        for (int anchor = 0; anchor < edges.size(); anchor++) {
          int[] cone = edges.cones.of(anchor);
          long taken = Arrays.stream(cone).filter(held::get).count();
          assertThat(taken).as(each.sample().name()).isLessThan(2);
          wide += (taken == 1 && cone.length > 2) ? 1 : 0;
          tied +=
              (taken == 1 && cone.length > 1 && edges.cost[cone[0]] == edges.cost[cone[1]]) ? 1 : 0;
        }
      }
    }
    assertThat(List.of(wide, tied)).allMatch(count -> count > 200);
  }
}
