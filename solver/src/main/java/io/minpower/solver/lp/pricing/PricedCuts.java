package io.minpower.solver.lp.pricing;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.CutIndex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The cuts that have a price, indexed for pricing. */
public final class PricedCuts {
  final CutIndex index;
  final double[] prices;

  /** Of a network of this size; cuts whose dual is 0 or less are left out. */
  public PricedCuts(int size, List<Cut> cuts, double[] duals) {
    index = new CutIndex(size);
    // Nodes with near numbers are near, so in this order neighbouring cuts overlap.
    int[] priced =
        IntStream.range(0, duals.length)
            .filter(cut -> duals[cut] > 0)
            .mapToLong(cut -> (long) place(cuts.get(cut)) << Integer.SIZE | cut)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    Arrays.stream(priced).forEach(cut -> index.add(cuts.get(cut)));
    prices = Arrays.stream(priced).mapToDouble(cut -> duals[cut]).toArray();
  }

  /** What every plan pays. */
  DoubleStream paid() {
    return IntStream.range(0, prices.length)
        .mapToDouble(cut -> prices[cut] * index.cuts().get(cut).demand());
  }

  private static int place(Cut cut) {
    return cut.leaving ? cut.nodes[cut.nodes.length / 2] : -1 - cut.nodes[cut.nodes.length / 2];
  }

  /** The sum of the prices of the cuts that an arc crosses. */
  public double worth(int tail, int head) {
    double[] worth = {0};
    index.crossed(tail, head, cut -> worth[0] += prices[cut]);
    return worth[0];
  }
}
