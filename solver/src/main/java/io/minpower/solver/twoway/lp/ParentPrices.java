package io.minpower.solver.twoway.lp;

import io.minpower.solver.lp.pricing.Bonus;
import io.minpower.solver.lp.pricing.PricedCuts;
import io.minpower.solver.network.Links;
import java.util.Arrays;
import java.util.List;

/**
 * Prices on the cuts of the parent arcs and on the {@link Cones}. With those rows paid for, every
 * node chooses its radius and its parent by itself. A link that is not listed is in no cone, and is
 * priced all the same: so any prices of 0 or more give a bound over all edges.
 */
final class ParentPrices implements Bonus {
  /** Hears of each node that is priced, on any thread. */
  interface Listener {
    void priced(int node, LinkPrices choices);
  }

  private final Edges edges;
  private final PricedCuts cuts;
  private final double[] conePrices;
  private final double[] charges;
  private final Listener listener;

  /** A cone's price stands at its first link. */
  ParentPrices(Edges edges, PricedCuts cuts, double[] conePrices, Listener listener) {
    this.edges = edges;
    this.cuts = cuts;
    this.conePrices = conePrices;
    this.listener = listener;
    charges = edges.cones.charges(conePrices);
  }

  @Override
  public List<PricedCuts> cuts() {
    return List.of(cuts);
  }

  @Override
  public double most(int node) {
    return Arrays.stream(conePrices, edges.start[node], edges.start[node + 1]).sum();
  }

  @Override
  public void deduct(int node, Links links, double[] reducedCosts) {
    double[] bare = new double[links.size()];
    double[] arcs = new double[links.size()];
    double earned = 0;
    double bestArc = 0;
    for (int link = 0, open = 0; link < links.size(); link++) {
      int own = edges.start[node] + link;
      boolean listed = own < edges.start[node + 1];
      earned += listed ? conePrices[own] : 0;
      arcs[link] =
          edges.mayLead(node, links.target(link))
              ? (listed ? charges[own] : 0) - cuts.worth(node, links.target(link))
              : Double.POSITIVE_INFINITY;
      bestArc = Math.min(bestArc, arcs[link]);
      if (link + 1 == links.size() || links.cost(link + 1) > links.cost(link)) {
        for (; open <= link; open++) {
          bare[open] = reducedCosts[open] - earned;
          reducedCosts[open] = bare[open] + bestArc;
        }
      }
    }
    listener.priced(node, new LinkPrices(links, bare, reducedCosts, arcs));
  }
}
