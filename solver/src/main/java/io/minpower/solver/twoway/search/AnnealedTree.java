package io.minpower.solver.twoway.search;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.OfferedLinks;
import io.minpower.solver.search.Annealed;
import io.minpower.solver.search.Annealer;
import io.minpower.solver.search.Moves;
import io.minpower.solver.twoway.TwoWayTree;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A two-way plan as its spanning tree. A region swaps only edges whose whole cycle lies inside it,
 * and its nodes keep the power for those that lead out.
 */
final class AnnealedTree implements Annealed {
  private static final int REGION_SIZE = 3000;
  private static final int FEWEST_CANDIDATES = 10;
  private static final int MOST_CANDIDATES = 40;
  private static final int RIVALS = 6;

  private final Network network;
  private final TwoWayTree tree;
  private final int[] start;
  private final Links candidates = new Links();

  /** The arcs that answer the candidates. */
  private final Links backs;

  /** As the sweep began. A region changes only the edges that have both ends in it. */
  private int[][] endsByNode;

  AnnealedTree(Network network, double[] powers, double[] hints, Deadline deadline) {
    this.network = network;
    tree = TwoWayTree.of(network, powers, deadline);
    endsByNode = tree.endsByNode();
    start = new int[network.size() + 1];
    backs = network.isPlain() ? candidates : new Links();
    Links own = new Links();
    for (int node = 0; node < network.size(); node++) {
      deadline.check();
      network.within(node, 0, own);
      int free = own.size();
      new OfferedLinks(free + FEWEST_CANDIDATES, RIVALS, OfferedLinks.ALL)
          .list(network, node, other -> Math.max(powers[other], hints[other]), own);
      // Free links are never worth a swap. Of very many others, the cheapest and a sample are kept.
      int count = own.size() - free;
      int half = MOST_CANDIDATES / 2;
      for (int pick = 0; pick < Math.min(count, MOST_CANDIDATES); pick++) {
        int link =
            free
                + ((pick < half || count <= MOST_CANDIDATES)
                    ? pick
                    : half + (pick - half) * (count - half) / half);
        candidates.add(own.target(link), own.cost(link));
        if (!network.isPlain()) {
          backs.add(node, network.back(node, own.target(link), own.cost(link)));
        }
      }
      start[node + 1] = candidates.size();
    }
  }

  @Override
  public int size() {
    return endsByNode.length;
  }

  @Override
  public int regionSize() {
    return REGION_SIZE;
  }

  @Override
  public void neighbours(int node, IntConsumer each) {
    for (int link = start[node];
        link < Math.min(start[node + 1], start[node] + Annealer.NEIGHBOURS);
        link++) {
      each.accept(candidates.target(link));
    }
    for (int end : endsByNode[node]) {
      each.accept(tree.ends[end ^ 1]);
    }
  }

  @Override
  public void within(
      int[] nodes, SplittableRandom random, Deadline deadline, Consumer<Moves> work) {
    IntUnaryOperator place =
        node -> nodes.length == size() ? node : Arrays.binarySearch(nodes, node);
    double[] floors = new double[nodes.length];
    int[] ownStart = new int[nodes.length + 1];
    Links own = new Links();
    Links ownBacks = network.isPlain() ? own : new Links();
    IntList inner = new IntList();
    for (int index = 0; index < nodes.length; index++) {
      deadline.check();
      for (int end : endsByNode[nodes[index]]) {
        int other = place.applyAsInt(tree.ends[end ^ 1]);
        if (other < 0) {
          floors[index] = Math.max(floors[index], tree.costs[end]);
        } else if (other > index) {
          inner.add(end / 2);
        }
      }
      for (int link = start[nodes[index]]; link < start[nodes[index] + 1]; link++) {
        int other = place.applyAsInt(candidates.target(link));
        if (other >= 0) {
          own.add(other, candidates.cost(link));
          if (!network.isPlain()) {
            ownBacks.add(index, backs.cost(link));
          }
        }
      }
      ownStart[index + 1] = own.size();
    }
    int[] edges = inner.toArray();
    int[] ends =
        IntStream.range(0, 2 * edges.length).map(end -> 2 * edges[end / 2] + end % 2).toArray();
    TwoWayTree part =
        new TwoWayTree(
            nodes.length,
            Arrays.stream(ends).map(end -> place.applyAsInt(tree.ends[end])).toArray(),
            Arrays.stream(ends).mapToDouble(end -> tree.costs[end]).toArray());
    try {
      work.accept(
          new SwapMoves(
              new SwapTree(part, floors, index -> network.relays(nodes[index])),
              ownStart,
              own,
              ownBacks,
              random));
    } finally {
      for (int end = 0; end < ends.length; end++) {
        tree.ends[ends[end]] = nodes[part.ends[end]];
        tree.costs[ends[end]] = part.costs[end];
      }
    }
  }

  @Override
  public void tidy() {
    endsByNode = tree.endsByNode();
  }

  @Override
  public double[] powers() {
    return tree.powers();
  }
}
