package io.minpower.solver.search;

import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** The local search for strong connectivity. */
public final class StrongSearch implements SearchRules {
  /** Detours are long, so a region must be far larger than a window. */
  static final int REGION_SIZE = 3000;

  @Override
  public Lowering lowering(Arcs arcs) {
    return new PathSearch(arcs);
  }

  @Override
  public Annealed annealed(Network network, double[] powers, double[] hints, Deadline deadline) {
    return new AnnealedArcs(Arcs.around(network, powers, hints, deadline));
  }

  /** A region sees only its own nodes' arcs, and keeps all that those reach in reach. */
  private static final class AnnealedArcs implements Annealed {
    private final Arcs arcs;
    private volatile boolean copied;

    AnnealedArcs(Arcs arcs) {
      this.arcs = arcs;
    }

    @Override
    public int size() {
      return arcs.size;
    }

    @Override
    public int regionSize() {
      return REGION_SIZE;
    }

    @Override
    public void neighbours(int node, IntConsumer each) {
      int near = Math.min(arcs.start[node + 1], arcs.start[node] + Annealer.NEIGHBOURS);
      for (int link = arcs.start[node]; link < Math.max(arcs.end[node], near); link++) {
        each.accept(arcs.target[link]);
      }
      for (int link = arcs.firstIn[node];
          arcs.isSink(node) && link != Arcs.NONE;
          link = arcs.nextIn[link]) {
        each.accept(arcs.source[link]);
      }
    }

    @Override
    public void within(
        int[] nodes, SplittableRandom random, Deadline deadline, Consumer<Moves> work) {
      if (nodes.length == arcs.size) {
        work.accept(new StrongMoves(arcs, random));
        return;
      }
      Arcs part = arcs.part(nodes, deadline);
      try {
        work.accept(new StrongMoves(part, random));
      } finally {
        arcs.copyFrom(part, nodes);
        copied = true;
      }
    }

    @Override
    public void tidy() {
      if (copied) {
        arcs.tidy();
        copied = false;
      }
    }

    @Override
    public double[] powers() {
      return arcs.powers();
    }
  }
}
