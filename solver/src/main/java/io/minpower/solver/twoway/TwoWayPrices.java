package io.minpower.solver.twoway;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.CutIndex;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.pricing.Prices;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Prices on the cuts and partitions of a {@link TwoWayModel}, and on each end of its edges. With
 * those rows paid for, every node chooses its radius and its parent by itself. So any prices of 0
 * or more give a bound over all edges, those outside the model too, whatever the engine's accuracy.
 */
final class TwoWayPrices {
  /**
   * What each of a node's links would cost it, beyond its best choice.
   *
   * @param asParent to have the link lead to its parent
   * @param asReach to reach as far as the link
   * @param least the reduced cost of its best choice
   */
  record Choices(Links links, List<Double> asParent, List<Double> asReach, double least) {}

  private static final double[] UNPRICED = {0, 0};

  private final Map<Partition, Double> partitions;
  private final double paid;
  private final Prices stars;
  private final CutIndex trees;
  private final double[] treePrices;
  private final Map<Edge, double[]> atEnds;
  private final double mostEarned;

  TwoWayPrices(
      StarLists lists,
      Map<Cut, Double> starPrices,
      Map<Cut, Double> treePrices,
      Map<Partition, Double> partitions,
      Map<Edge, double[]> atEnds) {
    this.partitions = partitions;
    this.atEnds = atEnds;

    stars =
        new Prices(
            lists,
            List.copyOf(starPrices.keySet()),
            starPrices.values().stream().mapToDouble(price -> price).toArray());
    trees = new CutIndex(lists.size);
    treePrices.keySet().forEach(trees::add);
    this.treePrices = treePrices.values().stream().mapToDouble(price -> price).toArray();
    paid =
        Sum.of(this.treePrices)
            + partitions.entrySet().stream()
                .mapToDouble(row -> row.getKey().demand() * row.getValue())
                .sum();
    mostEarned = paid + 2 * atEnds.values().stream().mapToDouble(own -> own[0] + own[1]).sum();
  }

  double bound(double[] least) {
    return stars.bound(least) + paid;
  }

  /** Over every link with which a choice could be within {@code gap} of the best. */
  Choices choices(int node, double gap) {
    Links links = new Links();
    stars.allWithin(node, mostEarned + gap, links);
    int count = links.size();
    double[] star = new double[count];
    int[] at = {0};
    stars.price(
        node,
        links,
        (radius, reducedCost) -> {
          for (; at[0] < count && links.cost(at[0]) == radius; at[0]++) {
            star[at[0]] = reducedCost;
          }
        });
    double[] intoParts = new double[count];
    partitions.forEach(
        (partition, price) -> partition.firstLinks(node, links, link -> intoParts[link] += price));
    double[] parent = new double[count];
    // The best choice whose radius is each link's cost; a tie is whole at its last link.
    double[] whole = new double[count];
    double earned = 0;
    double bestParent = node == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (int link = 0; link < count; link++) {
      int other = links.target(link);
      double[] ends = atEnds.getOrDefault(Edge.of(node, other, links.cost(link)), UNPRICED);
      earned += intoParts[link] + ends[node < other ? 0 : 1];
      parent[link] =
          node == 0
              ? Double.POSITIVE_INFINITY
              : ends[0] + ends[1] - trees.worth(node, other, treePrices);
      bestParent = Math.min(bestParent, parent[link]);
      star[link] =
          (link + 1 < count && links.cost(link + 1) == links.cost(link))
              ? Double.POSITIVE_INFINITY
              : star[link] - earned;
      whole[link] = star[link] + bestParent;
    }
    for (int link = count - 2; link >= 0; link--) {
      star[link] = Math.min(star[link], star[link + 1]);
      whole[link] = Math.min(whole[link], whole[link + 1]);
    }
    double least = whole[0];
    return new Choices(
        links,
        IntStream.range(0, count).mapToObj(link -> star[link] + parent[link] - least).toList(),
        Arrays.stream(whole).mapToObj(value -> value - least).toList(),
        least);
  }
}
