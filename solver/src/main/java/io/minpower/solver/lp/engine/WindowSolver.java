package io.minpower.solver.lp.engine;

import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Arcs;
import io.minpower.solver.search.StrongComponents;
import io.minpower.solver.work.Best;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Shuffle;
import io.minpower.solver.work.Sum;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Solves windows of a network again with the integer program, each as a {@link Contraction}.
 *
 * <p>The windows of a batch are solved in parallel against the same assignment. Each may count on
 * paths that another drops, so they are put back one by one, and checked. The result does not
 * depend on the threads.
 */
public final class WindowSolver {
  private static final int BATCH = 32;

  /** A window grows over this many of each node's cheapest links, and over those that are on. */
  private static final int NEIGHBOURS = 8;

  /** A window is given up after so many integer programs, or so many branches in one. */
  private static final int SOLVES = 6;

  private static final int BRANCHES = 200;

  private final Network network;
  private final Best best;
  private final Deadline deadline;
  private Arcs arcs;

  /** Precondition: two nodes or more, and a strongly connected assignment. */
  public WindowSolver(Network network, Best best, Deadline deadline) {
    this.network = network;
    this.best = best;
    this.deadline = deadline;
    double[] powers = best.powers();
    arcs = Arcs.upTo(network, powers, powers, deadline);
  }

  /** Goes once over nearly all nodes, in windows of this size. */
  public void sweep(int size, SplittableRandom random, Workers workers) {
    boolean[] covered = new boolean[network.size()];
    List<int[]> batch = new ArrayList<>();
    for (int centre : Shuffle.of(network.size(), random)) {
      if (!covered[centre] && !arcs.isSink(centre)) {
        int[] window = grow(centre, size);
        // Those near the rim could do little, and may be centres yet.
        Arrays.stream(
                window,
                0,
                window.length == network.size() ? window.length : (3 * window.length + 3) / 4)
            .forEach(node -> covered[node] = true);
        batch.add(window);
      }
      if (batch.size() == BATCH) {
        solve(batch, workers);
        batch.clear();
      }
    }
    solve(batch, workers);
  }

  private int[] grow(int centre, int size) {
    Set<Integer> inside = new HashSet<>();
    IntList nodes = new IntList();
    Links links = new Links();
    inside.add(centre);
    nodes.add(centre);
    for (int next = 0; next < nodes.size() && nodes.size() < size; next++) {
      network.nearest(nodes.get(next), NEIGHBOURS, links);
      IntStream.concat(
              IntStream.range(0, links.size()).map(links::target),
              Arrays.stream(arcs.targets(nodes.get(next))))
          .filter(node -> nodes.size() < size && !arcs.isSink(node) && inside.add(node))
          .forEach(nodes::add);
    }
    return nodes.toArray();
  }

  private void solve(List<int[]> batch, Workers workers) {
    Map<Integer, double[]> better = new ConcurrentSkipListMap<>();
    try {
      workers.forChunks(
          batch.size(),
          1,
          (worker, index, end) -> solve(batch.get(index), powers -> better.put(index, powers)));
    } finally {
      putBack(batch, better);
    }
  }

  /** Gives some windows new powers, in turn, where that saves power and keeps all connected. */
  void putBack(List<int[]> windows, Map<Integer, double[]> proposed) {
    double[] highest = arcs.powers();
    proposed.forEach(
        (index, powers) -> {
          int[] nodes = windows.get(index);
          for (int own = 0; own < nodes.length; own++) {
            highest[nodes[own]] = Math.max(highest[nodes[own]], powers[own]);
          }
        });
    arcs = Arcs.upTo(network, arcs.powers(), highest, Deadline.NEVER);
    proposed.forEach(
        (index, powers) -> {
          int[] nodes = windows.get(index);
          double[] before = Arrays.stream(nodes).mapToDouble(arcs::power).toArray();
          if (Sum.of(powers) < Sum.of(before)) {
            set(nodes, powers);
            if (!StrongComponents.isOne(arcs)) {
              set(nodes, before);
            }
          }
        });
    best.offer(arcs.powers());
  }

  private void set(int[] nodes, double[] powers) {
    IntStream.range(0, nodes.length).forEach(own -> arcs.setPower(nodes[own], powers[own]));
  }

  private void solve(int[] window, Consumer<double[]> better) {
    deadline.check();
    Contraction part = new Contraction(network, arcs, window);
    double before = Sum.of(part.incumbent());
    Best own =
        new Best(
            part.incumbent(),
            powers -> {
              if (Sum.of(powers) * Best.PROVEN < before) {
                better.accept(Arrays.copyOf(powers, window.length));
              }
            },
            bound -> {});
    if (before > 0) {
      Workers one = new Workers(1);
      new StarProgram(part, own, WarmStart.NONE, one, deadline)
          .proof(own, one, deadline)
          .attempt(SOLVES, BRANCHES);
    }
  }
}
