package io.minpower.solver.guard;

import io.minpower.solver.demand.KeptDemands;
import io.minpower.solver.lp.cut.Sides;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whichever node fails, what full power would still serve stays served. Its cuts are the arcs that
 * leave or enter a set, with one node left out.
 *
 * <p>Most failures can be bridged, and then all demands stay. The others come to light while the
 * first plan is raised, and the demands that remain after each are kept.
 */
final class Survival implements Guard, Sides {
  private static final int FIRST_LINKS = 5;
  private static final double SHORTFALL = 1e-6;
  private static final double TWICE_SHORTFALL = 0.01;

  private final GuardedNetwork network;
  private final IntPredicate weak;
  private final IntFunction<List<KeptDemands>> kept;

  /** The failures after which not just all demands stay, or that flows cannot judge. */
  private final TreeMap<Integer, List<KeptDemands>> special = new TreeMap<>();

  private final BitSet isSpecial = new BitSet();
  private final long relays;

  /** Whether all special failures are known. */
  private boolean bounding;

  /**
   * {@code weak} tells the weak points of full power. {@code kept} gives the demands that remain
   * once a node fails, the largest part first.
   */
  Survival(GuardedNetwork network, IntPredicate weak, IntFunction<List<KeptDemands>> kept) {
    this.weak = weak;
    this.network = network;
    this.kept = kept;
    relays = IntStream.range(0, network.size()).filter(network::relays).count();
  }

  /** One that demands no failure survived, and only finds the cuts of plain connectivity. */
  static Survival ofNoFailure(GuardedNetwork network) {
    Survival none = new Survival(network, failed -> true, failed -> List.of());
    none.isSpecial.set(0, network.size());
    return none;
  }

  @Override
  public boolean isGateway(int node) {
    return network.isGateway(node);
  }

  @Override
  public boolean mayFail(int node) {
    return !isSpecial.get(node);
  }

  @Override
  public boolean needsTwo(boolean leaving) {
    return bounding && (leaving || special.isEmpty());
  }

  /**
   * If the arcs across a set all had one tail, its failure would cut off the rest of its side. The
   * cuts for each single failure say that too, but many small shares meet those with little more
   * than one unit. Where every failure can be bridged, two-way links across share no node, so their
   * answers may stand in for them.
   */
  private void offerTwice(Shares shares, RouteCut cut) {
    int inside = cut.nodes.length;
    long outside = relays - Arrays.stream(cut.nodes).filter(network::relays).count();
    if (cut.leaving
        ? inside > 1 && Arrays.stream(cut.nodes).allMatch(this::mayFail)
        : special.isEmpty() && outside > 1) {
      shares.offer(
          cut.twice(),
          TWICE_SHORTFALL,
          network.isTwoWay() && special.isEmpty() && inside > 1 && outside > 1);
    }
  }

  /** Asks what full power can do about a failure. */
  private void examine(int failed) {
    if (mayFail(failed) && weak.test(failed)) {
      special.put(failed, kept.apply(failed));
      isSpecial.set(failed);
    }
  }

  @Override
  public double heat() {
    return 0.08;
  }

  /** Each violated cut gets its cheapest link, until there is none. */
  @Override
  public void raise(LivePlan plan, Deadline deadline) {
    if (relays == 1) {
      special.put(network.root(), kept.apply(network.root()));
      isSpecial.set(network.root());
    }
    for (int node = 0; node < plan.size; node++) {
      deadline.check();
      for (int arc = 0, count = plan.know(node, FIRST_LINKS); arc < count; arc++) {
        plan.link(node, plan.target(node, arc), plan.cost(node, arc));
      }
    }
    SplittableRandom random = new SplittableRandom(0);
    CheapestCrossing crossing = new CheapestCrossing(plan);

    for (boolean valid = false; !valid; ) {
      plan.forget();
      List<Side> sides = new ArrayList<>();
      for (Side side : plan.weakSides(this, random, deadline)) {
        deadline.check();
        if (side.failed() != NONE) {
          examine(side.failed());
        }
        if (side.failed() == NONE || mayFail(side.failed())) {
          sides.add(side);
        }
      }
      List<RouteCut> cuts = new ArrayList<>();
      forSpecialCuts(plan.links, cuts::add, deadline);
      valid = sides.isEmpty() && cuts.isEmpty();
      sides.forEach(side -> crossing.add(cut(side), deadline));
      cuts.forEach(cut -> crossing.add(cut, deadline));
    }
    bounding = true;
  }

  private RouteCut cut(Side side) {
    return RouteCut.ofSet(
        network, side.nodes(), side.leaving(), KeptDemands.GATEWAYS, side.failed());
  }

  /**
   * For each special failure, the sets round the nodes that lack a route which full power would
   * give them.
   */
  private void forSpecialCuts(Adjacency links, Consumer<RouteCut> each, Deadline deadline) {
    LayeredSearch outwards = new LayeredSearch(network);
    LayeredSearch back = new LayeredSearch(network);
    special.forEach(
        (failed, parts) -> {
          deadline.check();
          for (KeptDemands part : parts) {
            for (boolean leaving : new boolean[] {true, false}) {
              outwards.run(links, leaving, part.origin(), failed, LayeredSearch.UNSEEN);
              BitSet missing = new BitSet();
              part.nodes().stream()
                  .filter(node -> outwards.hops(node) == LayeredSearch.UNSEEN)
                  .forEach(missing::set);
              for (int node = missing.nextSetBit(0);
                  node >= 0;
                  node = missing.nextSetBit(node + 1)) {
                int[] set =
                    back.run(links, !leaving, node, failed, LayeredSearch.UNSEEN)
                        .passed(LayeredSearch.UNSEEN);
                each.accept(RouteCut.ofSet(network, set, !leaving, part.origin(), failed));
                Arrays.stream(set).forEach(missing::clear);
              }
            }
          }
        });
  }

  @Override
  public void addCuts(
      Shares shares, boolean exact, SplittableRandom random, Workers workers, Deadline deadline) {
    for (Side side : shares.graph().sides(this, exact, random, workers, deadline)) {
      deadline.check();
      RouteCut cut = cut(side);
      shares.offer(cut, SHORTFALL);
      if (bounding && side.failed() == NONE) {
        offerTwice(shares, cut);
      }
    }
    if (special.values().stream().anyMatch(parts -> !parts.isEmpty())) {
      for (double least :
          shares.isWhole() ? new double[] {0.5} : new double[] {1e-6, 0.3, 0.7, 0.999}) {
        forSpecialCuts(
            shares.atLeast(node -> least), cut -> shares.offer(cut, SHORTFALL), deadline);
      }
    }
  }

  @Override
  public Watch watch(LivePlan plan) {
    LayeredSearch walk = new LayeredSearch(network);
    return new Detours(
        plan,
        (failed, budget) -> {
          List<KeptDemands> parts = isSpecial.get(failed) ? special.get(failed) : null;
          return parts != null
              && parts.stream()
                  .allMatch(part -> plan.size <= budget && isServed(plan, part, failed, walk));
        });
  }

  private static boolean isServed(LivePlan plan, KeptDemands part, int failed, LayeredSearch walk) {
    plan.steps += plan.size;
    return Stream.of(true, false)
        .allMatch(
            leaving -> {
              walk.run(plan.links, leaving, part.origin(), failed, LayeredSearch.UNSEEN);
              return part.nodes().stream()
                  .allMatch(node -> walk.hops(node) != LayeredSearch.UNSEEN);
            });
  }
}
