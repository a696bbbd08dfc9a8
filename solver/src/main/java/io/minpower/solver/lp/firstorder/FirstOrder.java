package io.minpower.solver.lp.firstorder;

import io.minpower.solver.lp.cut.Cut;
import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.StarLists;
import io.minpower.solver.lp.cut.WarmStart;
import io.minpower.solver.lp.pricing.Prices;
import io.minpower.solver.lp.pricing.Pricing;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.OfferedLinks;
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
 * LP2, with any {@link SideRows}, to within a fraction of a percent, in time about linear in the
 * nodes and without an engine.
 *
 * <p>In a round, the cuts that the solution violates join a {@link CutPool}, and {@link
 * PrimalDualSteps} work on those and the {@link ActiveStars}. Guarantee: {@link #price} returns a
 * lower bound over all stars, whatever has converged. All results depend on the calls alone, not on
 * the threads. After {@link Deadline.Reached} it is of no more use. Precondition: two nodes or
 * more, and a connected incumbent of positive power.
 */
public final class FirstOrder {

  /**
   * Cuts are also sought with these weights in turn on the incumbent, whose tight cuts are the
   * likeliest to matter.
   */
  private static final double[] MIXES = {0.3, 0, 0.9};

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
  private final SideRows side;

  private double[] incumbent;
  private int rounds;

  /** The lists must hold the incumbent, and be those of the side rows. */
  public FirstOrder(
      StarLists lists,
      SideRows side,
      double[] incumbent,
      long seed,
      Workers workers,
      Deadline deadline) {
    this.lists = lists;
    this.side = side;
    this.incumbent = incumbent;
    this.workers = workers;
    random = new SplittableRandom(seed);
    pool = new CutPool(lists, () -> lists.new Crossings()::crossings, workers);
    follow(deadline);
  }

  /**
   * Lists to start from. Beyond the incumbent, no star of more than {@code mostMembers} is listed.
   */
  public static StarLists firstLists(
      Network network,
      OfferedLinks offered,
      double[] incumbent,
      int mostMembers,
      Deadline deadline) {
    StarLists lists = new StarLists(network, deadline);
    Links links = new Links();
    for (int node = 0; node < lists.size; node++) {
      deadline.check();
      offered.list(network, node, other -> incumbent[other], links);
      double radius = links.cost(links.size() - 1);
      lists.extend(
          node,
          network.holdsMore(node, radius, mostMembers)
              ? incumbent[node]
              : Math.max(incumbent[node], radius));
    }
    return lists;
  }

  private void follow(Deadline deadline) {
    pool.renumber(deadline);
    side.update(incumbent, deadline);
  }

  /** Takes a better incumbent. */
  public void adopt(double[] powers, Deadline deadline) {
    incumbent = powers;
    for (int node = 0; node < lists.size; node++) {
      lists.extend(node, powers[node]);
    }
    follow(deadline);
  }

  public void round(Deadline deadline) {
    separate(pool, side, MIXES[rounds++ % MIXES.length], random, deadline);
    new ActiveStars(pool, side, link -> 1, workers).solve(incumbent, deadline);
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
    SideRows ownSide = side.copy(threads);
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
        Set<Cut> cuts = separate(own, ownSide, 0, draws, deadline);
        found.addAll(lists.size <= MOST_REMEMBERING ? cuts : Set.of());
        new ActiveStars(own, ownSide, link -> factors[link], threads).solve(incumbent, deadline);
      }
      if (step % 2 == 0) {
        each.accept(own::radii);
      }
    }
    return found;
  }

  private Set<Cut> separate(
      CutPool own, SideRows ownSide, double mix, SplittableRandom draws, Deadline deadline) {
    SeparationGraph graph = new SeparationGraph(lists, false);
    for (int index = 0; index < lists.size; index++) {
      int node = index;
      graph.addShares(
          node,
          link -> {
            double cost = lists.cost(node, link);
            return cost <= lists.base(node)
                ? 1
                : own.mixed(own.start[node] + link, cost <= incumbent[node], mix);
          });
    }
    Set<Cut> cuts = graph.likelyCuts(draws, own.workers, deadline);
    own.add(cuts, deadline);
    ownSide.separate(mix, draws, deadline);
    return cuts;
  }

  /**
   * Prices all stars, adds the best far ones to the lists, and returns a lower bound; 0 if that
   * would take stars of more than {@code mostMembers}.
   */
  public double price(int mostMembers, Deadline deadline) {
    ListGrowth growth = new ListGrowth(lists);
    Pricing pricing =
        Pricing.ofAll(
            mostMembers,
            new Prices(
                lists,
                pool.prices(),
                side.bonus(
                    () -> new ActiveStars(pool, side, link -> 1, workers)::slack,
                    growth,
                    deadline)),
            workers,
            deadline);

    growth.grow(pricing, deadline);
    follow(deadline);
    return pricing.bound();
  }

  /** For each node, the greatest radius that it reaches in at least this share. */
  public double[] radii(double share) {
    return pool.radii(share);
  }

  /** What the exact LP may start from. */
  public WarmStart start() {
    return new WarmStart(
        pool.pricedCuts(), new ActiveStars(pool, side, link -> 1, workers).bestRadii(TIGHT));
  }
}
