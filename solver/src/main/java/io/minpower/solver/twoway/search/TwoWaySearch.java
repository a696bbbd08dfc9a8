package io.minpower.solver.twoway.search;

import io.minpower.solver.network.Network;
import io.minpower.solver.search.Annealed;
import io.minpower.solver.search.Arcs;
import io.minpower.solver.search.Lowering;
import io.minpower.solver.search.SearchRules;
import io.minpower.solver.work.Deadline;

/** The local search for two-way links. */
public final class TwoWaySearch implements SearchRules {
  @Override
  public Lowering lowering(Arcs arcs) {
    return new TwoWayLowering(arcs);
  }

  @Override
  public Annealed annealed(Network network, double[] powers, double[] hints, Deadline deadline) {
    return new AnnealedTree(network, powers, hints, deadline);
  }
}
