package io.minpower.solver;

import io.minpower.solver.check.LongestRoutes;
import io.minpower.solver.check.Reachability;
import io.minpower.solver.demand.Demands;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.UnionFind;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What even full power leaves unserved, and what would cure it. */
public final class Shortfall {
  /** No link is taken to lack more. */
  static final double MOST_MISSING_DB = 1024;

  private static final double MOST_BRIDGED_DB = 256;
  private static final double PRECISION_DB = 1e-3;

  /** Without gateways, the best served part is sought from so many relays. */
  private static final int MOST_ORIGINS = 16;

  /**
   * Two nodes of different islands, and the dB that their worse direction has to spare, which is
   * negative.
   */
  public record Bridge(int first, int second, double spareDb) {}

  private final Islands islands;
  private final List<Bridge> bridges = new ArrayList<>();
  private final int[] hops;

  private Shortfall(Check check) {
    Problem problem = check.problem;
    hops = new int[problem.size()];
    islands =
        check.islands().orElseGet(() -> new Islands(hops, problem.demands, OptionalDouble.empty()));
    if (problem.costing.hasRadio()) {
      findBridges(check);
    }
    for (Problem part :
        problem.options.maxHops().isPresent() ? problem.split(islands) : List.<Problem>of()) {
      if (part.demands.hasGateways() == problem.demands.hasGateways()) {
        Check own = check.of(part);
        int[] found = own.longest(own.atFullPower(), part.demands.maxHops(), false).ofEachNode();
        IntStream.range(0, found.length)
            .forEach(
                node ->
                    hops[part.label(node)] =
                        found[node] > part.demands.maxHops() ? found[node] : 0);
      }
    }
  }

  /** Throws {@link TimeLimit.Reached} if it is not found in time. */
  public static Shortfall of(Instance instance, Options options, TimeLimit limit) {
    try (Workers workers = new Workers(options.threads())) {
      return new Shortfall(new Check(new Problem(instance, options), workers, limit.deadline));
    } catch (Deadline.Reached e) {
      throw new TimeLimit.Reached();
    }
  }

  /** That of the gateways comes first. */
  public Islands islands() {
    return islands;
  }

  /**
   * The links that join the islands with the fewest dB more, the closest first; none without a
   * radio.
   */
  public List<Bridge> bridges() {
    return List.copyOf(bridges);
  }

  /**
   * The least hop limit that serves a node within its island, if that is above the limit asked for.
   */
  public OptionalInt hopsNeeded(int node) {
    return hops[node] > 0 ? OptionalInt.of(hops[node]) : OptionalInt.empty();
  }

  /** Kruskal's, among the links of ever more dB. A client joins an island, and never two. */
  private void findBridges(Check check) {
    Problem problem = check.problem;
    Coverage full = new Coverage(problem, problem.fullPowers());
    UnionFind groups = new UnionFind(islands.count());
    IntUnaryOperator group = node -> groups.find(islands.of(node));
    BitSet free = new BitSet();
    IntStream.range(0, problem.size())
        .filter(node -> problem.demands.relays(node) || islands.nodes(islands.of(node)).length == 1)
        .forEach(free::set);
    BiPredicate<Integer, Integer> joins =
        (a, b) ->
            group.applyAsInt(a) != group.applyAsInt(b)
                && free.get(a)
                && free.get(b)
                && (problem.demands.relays(a) || problem.demands.relays(b));
    for (double extra = 4;
        bridges.size() < islands.count() - 1 && extra <= MOST_BRIDGED_DB;
        extra *= 2) {
      IntFunction<int[]> links =
          check.of(problem.withExtraDb(extra)).atFullPower().steps(Reachability.Way.MUTUAL);
      Map<Set<Integer>, Bridge> closest = new LinkedHashMap<>();
      for (int from = 0; from < problem.size(); from++) {
        check.deadline.check();
        for (int to : links.apply(from)) {
          if (from < to && joins.test(from, to)) {
            closest.merge(
                Set.of(group.applyAsInt(from), group.applyAsInt(to)),
                new Bridge(from, to, Math.min(full.spareDb(from, to), full.spareDb(to, from))),
                (known, fresh) -> fresh.spareDb > known.spareDb ? fresh : known);
          }
        }
      }
      for (Bridge link :
          closest.values().stream()
              .sorted(Comparator.comparingDouble(own -> -own.spareDb))
              .toList()) {
        if (joins.test(link.first, link.second)) {
          groups.join(islands.of(link.first), islands.of(link.second));
          IntStream.of(link.first, link.second)
              .forEach(end -> free.set(end, problem.demands.relays(end)));
          bridges.add(link);
        }
      }
    }
  }

  /** Throws unless full power gives every demand a route. */
  static void requireRoutes(Check check) {
    Demands demands = check.problem.demands;
    Reachability full = check.atFullPower();
    Optional<Reachability.Gap> gap = full.gap(demands, check.workers);
    if (gap.isEmpty()) {
      return;
    }
    int size = check.problem.size();
    Reachability.Reach best = full.reach(gap.get().from(), demands, check.workers);
    BitSet tried = new BitSet();
    for (int node = 0, left = demands.hasGateways() ? 0 : MOST_ORIGINS;
        node < size && left > 0;
        node++) {
      if (demands.relays(node) && !tried.get(node)) {
        Reachability.Reach own = full.reach(node, demands, check.workers);
        tried.or(own.joined());
        best =
            (!demands.relays(best.origin())
                    || own.joined().cardinality() > best.joined().cardinality())
                ? own
                : best;
        left--;
      }
    }
    BitSet behindClients =
        full.reach(best.origin(), demands.withAllRelaying(), check.workers).joined();
    behindClients.andNot(best.joined());
    OptionalDouble decibels = OptionalDouble.empty();
    boolean late = false;
    try {
      decibels =
          missingDb(check, wider -> wider.atFullPower().gap(demands, check.workers).isEmpty());
    } catch (Deadline.Reached e) {
      late = true;
    }
    throw new UnsolvableException(
        new Unserved(
            missing(best.reaching(), size),
            missing(best.reached(), size),
            behindClients.stream().toArray(),
            decibels,
            late));
  }

  private static int[] missing(BitSet found, int size) {
    return IntStream.range(0, size).filter(node -> !found.get(node)).toArray();
  }

  /** Throws unless full power keeps the hop limit in each part. */
  static void requireHops(List<Check> parts) {
    int least = 0;
    int[] forcing = {};
    IntStream.Builder over = IntStream.builder();
    for (Check part : parts) {
      LongestRoutes longest =
          part.longest(part.atFullPower(), part.problem.demands.maxHops(), true);
      if (longest.pair().isPresent()) {
        forcing = longest.hops() > least ? part.problem.labels(longest.ends()) : forcing;
        least = Math.max(least, longest.hops());
        IntStream.of(part.problem.labels(longest.overLimit())).forEach(over);
      }
    }
    if (least > 0) {
      throw UnsolvableException.tooFewHops(least, forcing, over.build().sorted().toArray());
    }
  }

  /** Empty if full power does without the node. */
  static Optional<WeakPoint> weakPoint(Check check, int node) {
    int[] cutOff = check.problem.labels(check.failures().hanging(node));
    if (cutOff.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new WeakPoint(
            check.problem.label(node),
            Arrays.stream(cutOff).boxed().toList(),
            // No signal stands in for the only gateway.
            check.failures().kept(node).isEmpty()
                ? OptionalDouble.empty()
                : missingDb(check, wider -> wider.failures().hanging(node).length == 0)));
  }

  /**
   * By doubling and then halving, since on terrain more dB take more work. The result is enough.
   */
  private static OptionalDouble missingDb(Check check, Predicate<Check> test) {
    if (!check.problem.costing.hasRadio()) {
      return OptionalDouble.empty();
    }
    DoublePredicate isEnough =
        extra -> {
          check.deadline.check();
          return test.test(check.of(check.problem.withExtraDb(extra)));
        };
    double low = 0;
    double high = 1;
    while (!isEnough.test(high)) {
      if (high >= MOST_MISSING_DB) {
        return OptionalDouble.empty();
      }
      low = high;
      high *= 2;
    }
    while (high - low > PRECISION_DB) {
      double middle = (low + high) / 2;
      if (isEnough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalDouble.of(high);
  }
}
