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
 * Whichever node is lost, what full power would still serve stays served. Its cuts are the arcs
 * that leave or enter a set, with one node left out.
 *
 * <p>Most losses can be bridged, and then all demands stay. The others come to light while the
 * first plan is raised, and what is owed after each is kept.
 */
final class Survival implements Guard, Sides {
  private static final int FIRST_LINKS = 5;
  private static final double SHORTFALL = 1e-6;
  private static final double TWICE_SHORTFALL = 0.01;

  private final GuardedNetwork network;
  private final IntPredicate weak;
  private final IntFunction<List<KeptDemands>> owed;

  /** The losses after which not just all demands stay, or that flows cannot judge. */
  private final TreeMap<Integer, List<KeptDemands>> special = new TreeMap<>();

  private final BitSet isSpecial = new BitSet();
  private final long relays;

  /** Whether all special losses are known. */
  private boolean bounding;

  /**
   * {@code weak} tells the weak points of full power. {@code owed} gives all that is owed once a
   * node is lost, the largest part first.
   */
  Survival(GuardedNetwork network, IntPredicate weak, IntFunction<List<KeptDemands>> owed) {
    this.weak = weak;
    this.network = network;
    this.owed = owed;
    relays = IntStream.range(0, network.size()).filter(network::relays).count();
  }

  /** For its cuts alone. */
  static Survival ofNoLoss(GuardedNetwork network) {
    Survival none = new Survival(network, lost -> true, lost -> List.of());
    none.isSpecial.set(0, network.size());
    return none;
  }

  @Override
  public boolean isGateway(int node) {
    return network.isGateway(node);
  }

  @Override
  public boolean mayBeLost(int node) {
    return !isSpecial.get(node);
  }

  @Override
  public boolean needsTwo(boolean leaving) {
    return bounding && (leaving || special.isEmpty());
  }

  /**
   * If the arcs across a set all had one tail, its loss would cut off the rest of its side. The
   * cuts for each single loss say that too, but many small shares meet those with little more than
   * one unit. Where every loss can be bridged, two-way links across share no node, so their answers
   * may stand in for them.
   */
  private void offerTwice(Shares shares, RouteCut cut) {
    int inside = cut.nodes.length;
    long outside = relays - Arrays.stream(cut.nodes).filter(network::relays).count();
    if (cut.leaving
        ? inside > 1 && Arrays.stream(cut.nodes).allMatch(this::mayBeLost)
        : special.isEmpty() && outside > 1) {
      shares.offer(
          cut.twice(),
          TWICE_SHORTFALL,
          network.isTwoWay() && special.isEmpty() && inside > 1 && outside > 1);
    }
  }

  /** Asks what full power can do about a loss. */
  private void examine(int lost) {
    if (mayBeLost(lost) && weak.test(lost)) {
      special.put(lost, owed.apply(lost));
      isSpecial.set(lost);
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
      special.put(network.root(), owed.apply(network.root()));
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
        if (side.lost() != NONE) {
          examine(side.lost());
        }
        if (side.lost() == NONE || mayBeLost(side.lost())) {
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
    return RouteCut.ofSet(network, side.nodes(), side.leaving(), KeptDemands.GATEWAYS, side.lost());
  }

  /** For each special loss, the sets round the nodes that lack a route which they are owed. */
  private void forSpecialCuts(Adjacency links, Consumer<RouteCut> each, Deadline deadline) {
    LayeredSearch outwards = new LayeredSearch(network);
    LayeredSearch back = new LayeredSearch(network);
    special.forEach(
        (lost, parts) -> {
          deadline.check();
          for (KeptDemands part : parts) {
            for (boolean leaving : new boolean[] {true, false}) {
              outwards.run(links, leaving, part.origin(), lost, LayeredSearch.UNSEEN);
              BitSet missing = new BitSet();
              part.nodes().stream()
                  .filter(node -> outwards.hops(node) == LayeredSearch.UNSEEN)
                  .forEach(missing::set);
              for (int node = missing.nextSetBit(0);
                  node >= 0;
                  node = missing.nextSetBit(node + 1)) {
                int[] set =
                    back.run(links, !leaving, node, lost, LayeredSearch.UNSEEN)
                        .passed(LayeredSearch.UNSEEN);
                each.accept(RouteCut.ofSet(network, set, !leaving, part.origin(), lost));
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
      if (bounding && side.lost() == NONE) {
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
        (lost, budget) -> {
          List<KeptDemands> parts = isSpecial.get(lost) ? special.get(lost) : null;
          return parts != null
              && parts.stream()
                  .allMatch(part -> plan.size <= budget && isServed(plan, part, lost, walk));
        });
  }

  private static boolean isServed(LivePlan plan, KeptDemands part, int lost, LayeredSearch walk) {
    plan.steps += plan.size;
    return Stream.of(true, false)
        .allMatch(
            leaving -> {
              walk.run(plan.links, leaving, part.origin(), lost, LayeredSearch.UNSEEN);
              return part.nodes().stream()
                  .allMatch(node -> walk.hops(node) != LayeredSearch.UNSEEN);
            });
  }
}
