package io.minpower.solver.method;

import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.engine.Program;
import io.minpower.solver.lp.engine.StarProgram;
import io.minpower.solver.lp.firstorder.FirstOrder;
import io.minpower.solver.lp.firstorder.SideRows;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.OfferedLinks;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;

/** A formulation whose programs are the paper's, over stars and the cuts of the network. */
abstract class StarFormulation implements Formulation {
  static final int FIRST_PRICINGS = 3;
  private static final int MOST_PRICED = 1000;

  private final OfferedLinks firstLinks;

  /** Each node is at first offered at least so many links. */
  StarFormulation(int fewestLinks) {
    firstLinks = new OfferedLinks(fewestLinks, OfferedLinks.ALL, 100);
  }

  @Override
  public final Guide guide(
      Network network, double[] incumbent, long seed, Workers workers, Deadline deadline) {
    StarLists lists =
        FirstOrder.firstLists(network, firstLinks, incumbent, Integer.MAX_VALUE, deadline);
    FirstOrder lp = new FirstOrder(lists, SideRows.NONE, incumbent, seed, workers, deadline);
    return new Guide(
        lp,
        MOST_PRICED,
        (best, threads, limit) -> new StarProgram(network, best, lp.start(), threads, limit));
  }

  @Override
  public final Program relax(Network network, Best best, Workers workers, Deadline deadline) {
    return new StarProgram(network, best, WarmStart.NONE, workers, deadline);
  }
}
