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

/** Anneals a large network in regions, which run in parallel. Each sweep draws new ones. */
final class Regions {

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
      Annealed plan,
      int regionSize,
      boolean bold,
      SplittableRandom random,
      Workers workers,
      Deadline deadline) {
    int size = plan.size();
    List<int[]> regions = split(plan, size / regionSize, random);
    List<SplittableRandom> randoms =
        regions.size() == 1
            ? List.of(random)
            : Stream.generate(random::split).limit(regions.size()).toList();
    workers.forChunks(
        regions.size(),
        1,
        (worker, index, end) -> {
          int[] nodes = regions.get(index);
          SplittableRandom own = randoms.get(index);
          long counted = Annealer.counted(size) * nodes.length / size;
          plan.within(
              nodes,
              own,
              deadline,
              moves -> new Annealer(moves, own).sweep(nodes.length, counted, bold, deadline));
        });
    plan.tidy();
    return regions.size();
  }

  /** Grows all regions at once from random nodes; the largest come first. */
  private static List<int[]> split(Annealed plan, int count, SplittableRandom random) {
    List<int[]> whole = List.of(IntStream.range(0, plan.size()).toArray());
    if (count < 2) {
      return whole;
    }
    int[] owner = new int[plan.size()];
    Arrays.fill(owner, Arcs.NONE);
    IntList queue = new IntList();
    for (int seed : Arrays.copyOf(Shuffle.of(plan.size(), random), count)) {
      owner[seed] = queue.size();
      queue.add(seed);
    }
    long on = 0;
    long crossing = 0;
    IntList near = new IntList();
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.get(next);
      near.clear();
      plan.neighbours(node, near::add);
      for (int i = 0; i < near.size(); i++) {
        if (owner[near.get(i)] == Arcs.NONE) {
          owner[near.get(i)] = owner[node];
          queue.add(near.get(i));
        }
        on++;
        crossing += owner[near.get(i)] == owner[node] ? 0 : 1;
      }
    }
    List<IntList> regions = Stream.generate(IntList::new).limit(count).toList();
    IntStream.range(0, plan.size()).forEach(node -> regions.get(owner[node]).add(node));
    return crossing > MOST_CROSSING * on
        ? whole
        : regions.stream()
            .map(IntList::toArray)
            .sorted(Comparator.comparingInt(nodes -> -nodes.length))
            .toList();
  }
}
