package io.minpower.solver.search;

import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Shuffle;
import io.minpower.solver.work.Workers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Anneals a large network in regions, which run in parallel. A region sees only its own nodes'
 * arcs, and keeps all that those reach in reach; so whatever the others do, the whole stays
 * connected. Each sweep draws new regions.
 */
final class Regions {
  /** Detours are long, so a region must be far larger than a window. */
  static final int SIZE = 3000;

  /**
   * Where a greater share of the arcs would lead out of their regions, as in a random graph, there
   * is only one.
   */
  private static final double MOST_CROSSING = 0.15;

  private Regions() {}

  /**
   * One unit of effort; {@code bold} lets half the windows be bold. Returns the number of regions.
   */
  static int sweep(
      Arcs arcs,
      int regionSize,
      boolean bold,
      SplittableRandom random,
      Workers workers,
      Deadline deadline) {
    List<int[]> regions = split(arcs, arcs.size / regionSize, random);
    if (regions.size() == 1) {
      Window.sweep(
          arcs.size,
          Window.counted(arcs.size),
          bold,
          random,
          deadline,
          new Annealer(arcs, random)::anneal);
      return 1;
    }
    List<SplittableRandom> randoms = Stream.generate(random::split).limit(regions.size()).toList();
    workers.forChunks(
        regions.size(),
        1,
        (worker, index, end) -> {
          int[] nodes = regions.get(index);
          Arcs part = arcs.part(nodes, deadline);
          try {
            Window.sweep(
                nodes.length,
                nodes.length,
                bold,
                randoms.get(index),
                deadline,
                new Annealer(part, randoms.get(index))::anneal);
          } finally {
            arcs.copyFrom(part, nodes);
          }
        });
    arcs.tidy();
    return regions.size();
  }

  /** Grows all regions at once from random nodes; the largest come first. */
  private static List<int[]> split(Arcs arcs, int count, SplittableRandom random) {
    List<int[]> whole = List.of(IntStream.range(0, arcs.size).toArray());
    if (count < 2) {
      return whole;
    }
    int[] owner = new int[arcs.size];
    Arrays.fill(owner, Arcs.NONE);
    IntList queue = new IntList();
    for (int seed : Arrays.copyOf(Shuffle.of(arcs.size, random), count)) {
      owner[seed] = queue.size();
      queue.add(seed);
    }
    long on = 0;
    long crossing = 0;
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.get(next);
      int last =
          Math.max(
              arcs.end[node], Math.min(arcs.start[node + 1], arcs.start[node] + Window.NEIGHBOURS));
      for (int link = arcs.start[node]; link < last; link++) {
        if (owner[arcs.target[link]] == Arcs.NONE) {
          owner[arcs.target[link]] = owner[node];
          queue.add(arcs.target[link]);
        }
        on++;
        crossing += owner[arcs.target[link]] == owner[node] ? 0 : 1;
      }
    }
    List<IntList> regions = Stream.generate(IntList::new).limit(count).toList();
    IntStream.range(0, arcs.size).forEach(node -> regions.get(owner[node]).add(node));
    return crossing > MOST_CROSSING * on
        ? whole
        : regions.stream()
            .map(IntList::toArray)
            .sorted(Comparator.comparingInt(nodes -> -nodes.length))
            .toList();
  }
}
