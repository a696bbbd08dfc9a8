package io.minpower.solver.twoway.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.minpower.solver.twoway.TwoWayTree;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DearestEdgesTest {
  @Test
  void aHubAgreesWithSortingItsEdges() {
    SplittableRandom random = new SplittableRandom(1);
    int size = 300;
    int[] ends =
        IntStream.range(0, 2 * size)
            .map(end -> end % 2 == 0 ? end % 3 : 3 + random.nextInt(size - 3))
            .toArray();
    TwoWayTree tree =
        new TwoWayTree(size, ends, random.ints(2L * size, 0, 500).asDoubleStream().toArray());
    double[] floors =
        random.ints(size, -400, 400).mapToDouble(floor -> Math.max(0, floor)).toArray();
    DearestEdges dearest = new DearestEdges(tree, floors);
    for (int change = 0; change < 3000; change++) {
      int edge = random.nextInt(size);
      int left = ends[2 * edge];
      dearest.remove(edge);
      ends[2 * edge] = random.nextInt(3);
      tree.costs[2 * edge] = random.nextInt(500);
      tree.costs[2 * edge + 1] = random.nextInt(500);
      dearest.add(edge);
      for (int node : new int[] {left, ends[2 * edge], ends[2 * edge + 1]}) {
        double[] sorted =
            DoubleStream.concat(
                    DoubleStream.of(floors[node], floors[node]),
                    IntStream.range(0, ends.length)
                        .filter(end -> ends[end] == node)
                        .mapToDouble(end -> tree.costs[end]))
                .sorted()
                .toArray();
        assertThat(new double[] {dearest.second[node], dearest.first[node]})
            .endsWith(sorted[sorted.length - 2], sorted[sorted.length - 1]);
      }
    }
  }
}
