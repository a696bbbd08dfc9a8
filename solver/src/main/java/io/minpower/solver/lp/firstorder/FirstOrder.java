package io.minpower.solver.lp.firstorder;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.pricing.Prices;
import io.minpower.solver.lp.pricing.Pricing;
import io.minpower.solver.network.Headroom;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * LP2 to within a fraction of a percent, in time about linear in the nodes and without an engine.
 *
 * <p>In a round, the cuts that the solution violates join a {@link CutPool}, and {@link
 * PrimalDualSteps} work on those and the {@link ActiveStars}. Guarantee: {@link #price} returns a
 * lower bound over all stars, whatever has converged. All results depend on the calls alone, not on
 * the threads. After {@link Deadline.Reached} it is of no more use. Precondition: two nodes or
 * more, and a connected incumbent of positive power.
 */
public final class FirstOrder {
  private static final Headroom FIRST_LINKS = new Headroom(8, Headroom.ALL, 100);

  /** Smaller shares are noise. */
  private static final double LEAST_SHARE = 0.01;

  /**
   * Cuts are also sought with these weights in turn on the incumbent, whose tight cuts are the
   * likeliest to matter.
   */
  private static final double[] MIXES = {0.3, 0, 0.9};

  /** The links that one pricing may add to the lists: so many a node, and some more. */
  private static final int NEW_LINKS_PER_NODE = 4;

  private static final int FREE_LINKS = 20_000;

  /**
   * A dive's steps; how hard the first pushes; and the shares that it leaves alone, near 0 and 1.
   */
  private static final int DIVE_STEPS = 6;

  private static final double PUSH = 0.2;
  private static final double SETTLED = 0.1;

  /** Shares above a node's pivot are pushed up, and the others down. */
  private static final double LOWEST_PIVOT = 0.4;

  private static final double HIGHEST_PIVOT = 0.8;

  /** The exact LP starts with the stars whose reduced cost is within this part of their cost. */
  private static final double TIGHT = 0.01;

  /** The integer program of a larger network is out of reach, and no cuts are kept for it. */
  private static final int MOST_REMEMBERING = 5000;

  private final StarLists lists;
  private final Workers workers;
  private final SplittableRandom random;
  private final CutPool pool;

  private double[] incumbent;
  private int rounds;

  public FirstOrder(
      Network network, double[] incumbent, long seed, Workers workers, Deadline deadline) {
    this.incumbent = incumbent;
    this.workers = workers;
    random = new SplittableRandom(seed);
    lists = new StarLists(network, deadline);
    Links links = new Links();
    for (int node = 0; node < lists.size; node++) {
      deadline.check();
      FIRST_LINKS.list(network, node, other -> incumbent[other], links);
      lists.extend(node, Math.max(incumbent[node], links.cost(links.size() - 1)));
    }
    pool = new CutPool(lists, workers);

    pool.renumber(deadline);
  }

  /** Takes a better incumbent. */
  public void adopt(double[] powers, Deadline deadline) {
    incumbent = powers;
    for (int node = 0; node < lists.size; node++) {
      lists.extend(node, powers[node]);
    }
    pool.renumber(deadline);
  }

  public void round(Deadline deadline) {
    separate(pool, MIXES[rounds++ % MIXES.length], random, deadline);
    new ActiveStars(pool, link -> 1, workers).solve(incumbent, deadline);
  }

  /**
   * Dives once for each listener, side by side, which scales better than one dive on all threads.
   * Returns the cuts that they ran into, if they are worth keeping.
   *
   * <p>A dive drives a copy of the solution towards an integral one: step by step a fractional link
   * gets cheaper if its share is high, and dearer if it is low. Every other step's radii, by share,
   * go to its listener.
   */
  public List<Cut> dive(List<Consumer<DoubleFunction<double[]>>> listeners, Deadline deadline) {
    int count = listeners.size();
    List<SplittableRandom> randoms =
        count == 1 ? List.of(random) : Stream.generate(random::split).limit(count).toList();
    List<Set<Cut>> met = new ArrayList<>(Collections.nCopies(count, Set.of()));
    workers.forChunks(
        count,
        1,
        (worker, index, end) -> {
          try (Workers share = new Workers(Math.max(1, workers.count() / count))) {
            met.set(index, descend(listeners.get(index), randoms.get(index), share, deadline));
          }
        });
    return met.stream().flatMap(Set::stream).toList();
  }

  private Set<Cut> descend(
      Consumer<DoubleFunction<double[]>> each,
      SplittableRandom draws,
      Workers threads,
      Deadline deadline) {
    Set<Cut> found = new LinkedHashSet<>();
    CutPool own = pool.copy(threads);
    double[] factors = new double[own.shares.length];
    Arrays.fill(factors, 1);
    double[] pivots = draws.doubles(lists.size, LOWEST_PIVOT, HIGHEST_PIVOT).toArray();
    for (int step = 1; step <= DIVE_STEPS; step++) {
      for (int node = 0; node < lists.size; node++) {
        for (int link = own.start[node]; link < own.start[node + 1]; link++) {
          double share = own.shares[link];
          if (share > SETTLED && share < 1 - SETTLED) {
            factors[link] *= StrictMath.exp(PUSH * step * (pivots[node] - share));
          }
        }
      }
      for (int round = 0; round < 2; round++) {
        Set<Cut> cuts = separate(own, 0, draws, deadline);
        found.addAll(lists.size <= MOST_REMEMBERING ? cuts : Set.of());
        new ActiveStars(own, link -> factors[link], threads).solve(incumbent, deadline);
      }
      if (step % 2 == 0) {
        each.accept(own::radii);
      }
    }
    return found;
  }

  private Set<Cut> separate(CutPool own, double mix, SplittableRandom draws, Deadline deadline) {
    SeparationGraph graph = new SeparationGraph(lists, false);
    for (int index = 0; index < lists.size; index++) {
      int node = index;
      graph.addShares(
          node,
          link -> {
            double share = own.shares[own.start[node] + link];
            double clean = share < LEAST_SHARE ? 0 : share > 1 - LEAST_SHARE ? 1 : share;
            double cost = lists.cost(node, link);
            return cost <= lists.base(node)
                ? 1
                : clean + mix * ((cost <= incumbent[node] ? 1 : 0) - clean);
          });
    }
    Set<Cut> cuts = graph.likelyCuts(draws, own.workers, deadline);
    own.add(cuts, deadline);
    return cuts;
  }

  /**
   * Prices all stars, adds the best far ones to the lists, and returns a lower bound; 0 if that
   * would take stars of more than {@code mostMembers}.
   */
  public double price(int mostMembers, Deadline deadline) {
    Pricing pricing =
        Pricing.ofAll(
            mostMembers, new Prices(lists, pool.cuts(), pool.prices()), workers, deadline);
    Links order = new Links();
    for (int node = 0; node < lists.size; node++) {
      if (pricing.members[node] > lists.count(node)) {
        order.add(node, pricing.least[node] / pricing.members[node]);
      }
    }
    order.sort();
    long room = FREE_LINKS + (long) NEW_LINKS_PER_NODE * lists.size;
    for (int index = 0; index < order.size() && room > 0; index++) {
      int node = order.target(index);
      room -= pricing.members[node] - lists.count(node);
      lists.extend(node, pricing.radii[node]);
    }
    pool.renumber(deadline);
    return pricing.bound();
  }

  /** For each node, the greatest radius that it reaches in at least this share. */
  public double[] radii(double share) {
    return pool.radii(share);
  }

  /** What the exact LP may start from. */
  public WarmStart start() {
    return new WarmStart(
        pool.rows.stream().filter(row -> row.price > 0).map(row -> row.cut).toList(),
        new ActiveStars(pool, link -> 1, workers).bestRadii(TIGHT));
  }
}
