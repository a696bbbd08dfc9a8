package io.minpower.job.plan;

import static java.util.Objects.requireNonNull;

import io.minpower.job.pipeline.Plan;
import io.minpower.solver.Coverage;
import io.minpower.solver.Options;
import io.minpower.solver.Progress;
import io.minpower.solver.Terrain;
import io.minpower.solver.UnsolvableException;
import io.minpower.solver.work.Deadline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What full power leaves apart, where there is no plan.
 *
 * @param islands each node's, counted from 0: first that of the gateways, then the largest
 * @param bridges the links that join them with the fewest dB more, the closest first
 */
record Gaps(List<Integer> islands, List<Link> bridges) {
  /** A margin cannot be lower. */
  private static final double LEAST_MARGIN = -300;

  /** Throws {@link Deadline.Reached} after the deadline. */
  static Gaps of(Plan full, MapLinks links, Deadline deadline) {
    int size = full.network().ids().size();
    int[] parts = parts(full, links);
    Map<Integer, Long> sizes =
        IntStream.of(parts)
            .boxed()
            .collect(Collectors.groupingBy(part -> part, TreeMap::new, Collectors.counting()));
    int served =
        IntStream.range(0, size)
            .filter(node -> full.node(node).gateway())
            .map(node -> parts[node])
            .findFirst()
            .orElse(-1);
    List<Integer> order =
        sizes.keySet().stream()
            .sorted(
                Comparator.<Integer, Boolean>comparing(part -> part != served)
                    .thenComparing(sizes::get, Comparator.reverseOrder()))
            .toList();
    List<Integer> islands = IntStream.of(parts).map(order::indexOf).boxed().toList();
    return new Gaps(
        islands, full.options().radio().isPresent() ? bridges(full, islands, deadline) : List.of());
  }

  int count() {
    return Collections.max(islands) + 1;
  }

  /** Nodes with routes each way to one relay, or to the gateways, have one number. */
  private static int[] parts(Plan full, MapLinks links) {
    int size = full.network().ids().size();
    int[] parts = new int[size];
    Arrays.fill(parts, -1);
    Consumer<List<Integer>> gather =
        origins -> {
          BitSet both = reached(full, links::to, origins);
          both.and(reached(full, links::from, origins));
          both.stream()
              .filter(node -> parts[node] < 0)
              .forEach(node -> parts[node] = origins.get(0));
        };
    gather.accept(
        IntStream.range(0, size).filter(node -> full.node(node).gateway()).boxed().toList());
    IntStream.range(0, size)
        .filter(node -> full.node(node).relays() && parts[node] < 0)
        .forEach(node -> gather.accept(List.of(node)));
    Arrays.setAll(parts, node -> parts[node] < 0 ? node : parts[node]);
    return parts;
  }

  private static BitSet reached(Plan full, IntFunction<int[]> next, List<Integer> origins) {
    BitSet found = new BitSet();
    origins.forEach(found::set);
    for (Deque<Integer> open = new ArrayDeque<>(origins); !open.isEmpty(); ) {
      for (int other : next.apply(open.remove())) {
        if (!found.get(other) && full.node(other).relays()) {
          open.add(other);
        }
        found.set(other);
      }
    }
    return found;
  }

  /** Kruskal's, among the links of ever lower margins. A client joins an island, and never two. */
  private static List<Link> bridges(Plan full, List<Integer> islands, Deadline deadline) {
    int[] group = islands.stream().mapToInt(island -> island).toArray();
    Map<Integer, Long> sizes =
        islands.stream().collect(Collectors.groupingBy(island -> island, Collectors.counting()));
    BitSet loose = new BitSet();
    IntStream.range(0, group.length)
        .filter(node -> requireNonNull(sizes.get(group[node])) == 1)
        .forEach(loose::set);
    IntPredicate relays = node -> full.node(node).relays();
    Predicate<Link> joins =
        link ->
            group[link.first()] != group[link.second()]
                && (relays.test(link.first()) || relays.test(link.second()))
                && (relays.test(link.first()) || loose.get(link.first()))
                && (relays.test(link.second()) || loose.get(link.second()));
    List<Link> bridges = new ArrayList<>();
    for (double extra = 4;
        bridges.size() < sizes.size() - 1 && full.options().margin() - extra >= LEAST_MARGIN;
        extra *= 2) {
      for (Link link : candidates(full, extra, joins, group, deadline)) {
        if (joins.test(link)) {
          int kept = group[link.first()];
          int gone = group[link.second()];
          Arrays.setAll(group, node -> group[node] == gone ? kept : group[node]);
          loose.clear(link.first());
          loose.clear(link.second());
          bridges.add(link);
        }
      }
    }
    return bridges;
  }

  /** For each two groups, the closest link that works both ways with some dB more; those first. */
  private static List<Link> candidates(
      Plan full, double extra, Predicate<Link> wanted, int[] group, Deadline deadline) {
    Options wider = full.options().withMargin(full.options().margin() - extra);
    Map<List<Integer>, Map.Entry<Link, Double>> closest = new LinkedHashMap<>();
    try {
      if (full.network().instance() instanceof Terrain terrain) {
        terrain.survey(wider, Progress.until(deadline::passed));
      }
    } catch (UnsolvableException tooManyPairsOrTooLate) {
      deadline.check();
      return List.of();
    }
    Coverage coverage = Plan.atFullPower(full.network(), wider).coverage();
    for (int from = 0; from < group.length; from++) {
      deadline.check();
      for (int to : coverage.reached(from)) {
        Link link = new Link(from, to, false, false);
        double spare = (from < to && wanted.test(link)) ? link.spareDb(full) : Double.NaN;
        if (spare >= -extra) {
          closest.merge(
              List.of(Math.min(group[from], group[to]), Math.max(group[from], group[to])),
              Map.entry(link, spare),
              (known, fresh) -> fresh.getValue() > known.getValue() ? fresh : known);
        }
      }
    }
    return closest.values().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
