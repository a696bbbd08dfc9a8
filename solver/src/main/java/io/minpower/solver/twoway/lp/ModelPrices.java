package io.minpower.solver.twoway.lp;

import io.minpower.solver.lp.pricing.PricedCuts;
import io.minpower.solver.lp.pricing.Prices;
import io.minpower.solver.lp.pricing.Pricing;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;

/** The prices of a linear {@link TwoWayModel}'s solution. */
final class ModelPrices {
  final Edges edges;

  /** Each at its cone's first link; they may be raised. */
  final double[] cones;

  private final PricedCuts ofStars;
  private final PricedCuts ofTrees;

  ModelPrices(Edges edges, double[] cones, PricedCuts ofStars, PricedCuts ofTrees) {
    this.edges = edges;
    this.cones = cones;
    this.ofStars = ofStars;
    this.ofTrees = ofTrees;
  }

  /** Prices every choice whose reduced cost is at most {@code limit}. */
  Pricing price(double limit, ParentPrices.Listener listener, Workers workers, Deadline deadline) {
    Prices prices =
        new Prices(edges.lists, ofStars, new ParentPrices(edges, ofTrees, cones, listener));
    return Pricing.upTo(limit, prices, Pricing.Listener.NONE, workers, deadline);
  }
}
