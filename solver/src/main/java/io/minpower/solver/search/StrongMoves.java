package io.minpower.solver.search;

import io.minpower.solver.work.IntList;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/** Moves that raise, lower and turn arcs, and leave them strongly connected. */
final class StrongMoves implements Moves {
  private static final Cooling COOLING = new Cooling(0.17, 0.02);
  private static final double LOWER_SHARE = 0.25;
  private static final double TURN_SHARE = 0.3;

  /** The arcs that a search may look at where it mostly fails, or only looks for a move. */
  private static final int NEAR_BUDGET = 200;

  private static final int FAR_BUDGET = 2000;

  /**
   * The same for a node that a move may have relieved. Good solutions have long cycles, so detours
   * are long.
   */
  private static final int PROOF_BUDGET = 10_000;

  /** The chance that a raise goes on to yet another link. */
  private static final double FURTHER = 0.6;

  /** The chance that it leaps to any of the node's links. */
  private static final double LEAP = 0.1;

  private static final int MOST_NEW_TARGETS = 12;
  private static final int LONGEST_TURN = 40;

  private final Arcs arcs;
  private final PathSearch search;
  private final SplittableRandom random;
  private final IntList links = new IntList();
  private final IntList relieved = new IntList();

  /** Pairs of a node and its earlier end, for every change since the best state. */
  private final IntList undo = new IntList();

  /** The power above that of the best state. */
  private double excess;

  private double farShare;

  StrongMoves(Arcs arcs, SplittableRandom random) {
    this.arcs = arcs;
    this.random = random;
    search = new PathSearch(arcs);
  }

  @Override
  public int size() {
    return arcs.size;
  }

  @Override
  public Cooling cooling() {
    return COOLING;
  }

  /** Grows over near neighbours, and over each node's longest arc, which leads across any gap. */
  @Override
  public void grow(int node, IntConsumer any) {
    IntConsumer admit =
        target -> {
          if (arcs.hasLinks(target) && !arcs.isSink(target)) {
            any.accept(target);
          }
        };
    admit.accept(arcs.target[arcs.end[node] - 1]);
    for (int link = arcs.start[node];
        link < Math.min(arcs.start[node + 1], arcs.start[node] + Annealer.NEIGHBOURS);
        link++) {
      admit.accept(arcs.target[link]);
    }
  }

  @Override
  public void move(int node, double temperature, double share) {
    farShare = share;
    double kind = random.nextDouble();
    if (kind < LOWER_SHARE) {
      lower(node, NEAR_BUDGET);
    } else if (kind < LOWER_SHARE + TURN_SHARE) {
      turn(node, temperature);
    } else {
      raise(node, temperature);
    }
    keepIfBest();
  }

  private void keepIfBest() {
    if (excess <= 0) {
      undo.clear();
      excess = 0;
    }
  }

  @Override
  public void returnToBest(IntList window) {
    for (int i = 0; i < window.size(); i++) {
      lower(window.get(i), PROOF_BUDGET);
    }
    keepIfBest();
    rollBack(0);
    excess = 0;
  }

  /**
   * Raises a node. A new arc can only relieve arcs that lie on every old path to its target, so the
   * nodes whose top arc is on one such path are all that is tried for lowering.
   */
  private void raise(int node, double temperature) {
    int link = propose(node);
    if (link == Arcs.NONE) {
      return;
    }
    links.clear();
    int budget = budget();
    int newEnd = arcs.endAfter(link);
    for (int fresh = Math.max(arcs.end[node], newEnd - MOST_NEW_TARGETS); fresh < newEnd; fresh++) {
      if (search.reaches(node, arcs.target[fresh], budget)) {
        search.path(links);
      }
    }
    relieved.clear();
    for (int i = 0; i < links.size(); i++) {
      int tail = arcs.source[links.get(i)];
      if (tail != node
          && arcs.cost[links.get(i)] == arcs.power(tail)
          && slack(tail) > 0
          && !relieved.contains(tail)) {
        relieved.add(tail);
      }
    }
    double allowed = Moves.allowance(temperature, arcs.cost[link], random);
    if (arcs.cost[link] - arcs.power(node) - hope() <= allowed) {
      links.clear();
      links.add(link);
      attempt(allowed);
    }
  }

  /**
   * Raises a node, and switches on the reverse of each arc on the old path to its new target. So a
   * whole chain of one-way arcs can change direction, which single raises could not afford.
   */
  private void turn(int node, double temperature) {
    int link = propose(node);
    if (link == Arcs.NONE || !search.reaches(node, arcs.target[link], budget())) {
      return;
    }
    links.clear();
    search.path(links);
    relieved.clear();
    double leastChange = arcs.cost[link] - arcs.power(node);
    boolean oneWay = false;
    for (int i = 0; i < links.size(); i++) {
      int back = arcs.reverse(links.get(i));
      if (back == Arcs.NONE || i == LONGEST_TURN) {
        return;
      }
      links.set(i, back);
      int tail = arcs.source[back];
      oneWay |= back >= arcs.end[tail];
      leastChange += arcs.cost[back] - arcs.power(tail);
      relieved.add(tail);
    }
    double allowed = Moves.allowance(temperature, arcs.cost[link], random);
    if (oneWay && leastChange <= allowed) {
      links.add(link);
      attempt(allowed);
    }
  }

  /**
   * Switches the links on and lowers the relieved nodes in a random order; undoes it all if that
   * adds too much.
   */
  private void attempt(double allowed) {
    int mark = undo.size();
    double before = excess;
    for (int i = 0; i < links.size(); i++) {
      int link = links.get(i);
      int node = arcs.source[link];
      if (link >= arcs.end[node]) {
        record(node, arcs.end[node]);
        excess += arcs.cost[link] - arcs.power(node);
        arcs.setEnd(node, arcs.endAfter(link));
      }
    }
    double hope = hope();
    while (!relieved.isEmpty() && excess - before - hope <= allowed) {
      int pick = random.nextInt(relieved.size());
      int node = relieved.get(pick);
      relieved.set(pick, relieved.get(relieved.size() - 1));
      relieved.pop();
      hope -= slack(node);
      lower(node, PROOF_BUDGET);
    }
    if (excess - before > allowed) {
      rollBack(mark);
      excess = before;
    }
  }

  /** A link that is off: mostly one of the next few. */
  private int propose(int node) {
    int link = arcs.end[node];
    int limit = arcs.start[node + 1];
    if (link < limit && random.nextDouble() < LEAP) {
      return random.nextInt(link, limit);
    }
    while (random.nextDouble() < FURTHER) {
      link++;
    }
    return link < limit ? link : Arcs.NONE;
  }

  private int budget() {
    return random.nextDouble() < farShare ? FAR_BUDGET : NEAR_BUDGET;
  }

  /** The most that the relieved nodes could save. */
  private double hope() {
    double hope = 0;
    for (int i = 0; i < relieved.size(); i++) {
      hope += slack(relieved.get(i));
    }
    return hope;
  }

  private double slack(int node) {
    return arcs.power(node) - arcs.cost[arcs.start[node]];
  }

  private void lower(int node, int budget) {
    int oldEnd = arcs.end[node];
    double oldPower = arcs.power(node);
    boolean lowering = true;
    while (lowering) {
      lowering = search.tryLower(node, budget);
    }
    if (arcs.end[node] != oldEnd) {
      record(node, oldEnd);
      excess -= oldPower - arcs.power(node);
    }
  }

  private void record(int node, int oldEnd) {
    undo.add(node);
    undo.add(oldEnd);
  }

  private void rollBack(int mark) {
    while (undo.size() > mark) {
      int oldEnd = undo.pop();
      arcs.setEnd(undo.pop(), oldEnd);
    }
  }
}
