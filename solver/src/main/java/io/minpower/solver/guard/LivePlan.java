package io.minpower.solver.guard;

import io.minpower.solver.lp.cut.SeparationGraph;
import io.minpower.solver.lp.cut.Sides;
import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A plan that changes, with its usable links. What was done since a mark can be undone, the
 * watches' state included.
 */
final class LivePlan {
  /** More arcs than this are not held. */
  private static final long MOST_ARCS = 40_000_000;

  final GuardedNetwork network;
  final int size;
  final Adjacency links;

  /** Nodes that a change may have freed of some work. */
  final IntList hints = new IntList();

  /** Steps of the watches' searches, for counting the work. */
  long steps;

  private final double[] powers;
  private double total;

  /**
   * Each node's arcs in cost order, as far as they are known; the costs of their answers; and how
   * many are paid for.
   */
  private final int[][] targets;

  private final double[][] costs;
  private final double[][] backs;
  private final int[] paid;
  private final boolean[] complete;
  private final double[] listedTo;
  private long listed;

  private final List<Guard.Watch> watches = new ArrayList<>();
  private final IntList changed = new IntList();
  private final Links scratch = new Links();

  /** The journal: an array, or null for a node's number of arcs; a place; and the value before. */
  private final List<int @Nullable []> written = new ArrayList<>();

  private final IntList before = new IntList();

  LivePlan(GuardedNetwork network, double[] start, Deadline deadline) {
    this.network = network;
    size = network.size();
    links = new Adjacency(size);
    powers = new double[size];
    Arrays.fill(powers, -1);
    listedTo = powers.clone();
    total = -size;
    targets = new int[size][0];
    costs = new double[size][0];
    backs = new double[size][0];
    paid = new int[size];
    complete = new boolean[size];
    for (int node = 0; node < size; node++) {
      deadline.check();
      place(node, within(node, start[node]));
    }
    total = Sum.of(powers);
  }

  /** From now on a node is lowered only if these allow it. */
  void watchBy(List<Guard.Watch> all) {
    forget();
    watches.addAll(all);
  }

  double power(int node) {
    return powers[node];
  }

  double[] powers() {
    return powers.clone();
  }

  double total() {
    return total;
  }

  /** The sets that no usable link leaves or enters, perhaps once a node has failed. */
  List<Sides.Side> weakSides(Sides rule, SplittableRandom random, Deadline deadline) {
    IntList tails = new IntList();
    Links arcs = new Links();
    for (int node = 0; node < size; node++) {
      deadline.check();
      for (int arc = 0; arc < paid[node]; arc++) {
        if (isUsable(node, arc)) {
          tails.add(node);
          arcs.add(targets[node][arc], 1);
        }
      }
    }
    return SeparationGraph.sidesOfLinks(network, tails, arcs, rule, random, deadline);
  }

  private boolean isUsable(int node, int arc) {
    int head = targets[node][arc];
    return head != node && (!network.isTwoWay() || backs[node][arc] <= powers[head]);
  }

  /** The number of arcs that a node pays for. */
  int paid(int node) {
    return paid[node];
  }

  int target(int node, int arc) {
    return targets[node][arc];
  }

  double cost(int node, int arc) {
    return costs[node][arc];
  }

  /** Makes so many of a node's arcs known, and returns how many of those it has. */
  int know(int node, int count) {
    if (count > costs[node].length && !complete[node]) {
      int asked = (int) Math.min(size, count + count / 2L + 2);
      network.nearest(node, asked, scratch);
      complete[node] = scratch.size() < asked || asked == size;
      take(node);
    }
    return Math.min(count, costs[node].length);
  }

  /** The number of a node's arcs that are known. */
  int known(int node) {
    return costs[node].length;
  }

  /** Makes a node's arcs known up to a radius. */
  void list(int node, double radius) {
    int known = costs[node].length;
    if (!complete[node]
        && radius > listedTo[node]
        && (known == 0 || costs[node][known - 1] < radius)) {
      network.within(node, radius, scratch);
      listedTo[node] = radius;
      take(node);
    }
  }

  private int within(int node, double radius) {
    list(node, radius);
    int count = Math.min(paid[node], costs[node].length);
    while (count > 0 && costs[node][count - 1] > radius) {
      count--;
    }
    while (count < costs[node].length && costs[node][count] <= radius) {
      count++;
    }
    return count;
  }

  private void take(int node) {
    int known = costs[node].length;
    if (scratch.size() <= known) {
      return;
    }
    listed += scratch.size() - known;
    if (listed > MOST_ARCS) {
      throw new GuardedNetwork.TooDense(MOST_ARCS);
    }
    targets[node] = Arrays.copyOf(targets[node], scratch.size());
    costs[node] = Arrays.copyOf(costs[node], scratch.size());
    backs[node] = network.isTwoWay() ? Arrays.copyOf(backs[node], scratch.size()) : backs[node];
    for (int arc = known; arc < scratch.size(); arc++) {
      targets[node][arc] = scratch.target(arc);
      costs[node][arc] = scratch.cost(arc);
      if (network.isTwoWay()) {
        backs[node][arc] = network.back(node, scratch.target(arc), scratch.cost(arc));
      }
    }
  }

  /** Makes a node pay for so many arcs, and notes the links that come or go. */
  private void place(int node, int count) {
    changed.clear();
    boolean adding = count > paid[node];
    boolean twoWay = network.isTwoWay();
    steps += Math.abs(count - paid[node]);
    for (int step = Math.abs(count - paid[node]); step > 0; step--) {
      int arc = adding ? count - step : count + step - 1;
      int head = targets[node][arc];
      if (isUsable(node, arc)) {
        changed.add(node);
        changed.add(head);
        toggle(node, head, adding);
        if (twoWay) {
          toggle(/* tail= */ head, /* head= */ node, adding);
        }
      }
    }
    paid[node] = count;
    double power = count == 0 ? 0 : costs[node][count - 1];
    total += power - powers[node];
    powers[node] = power;
  }

  private void toggle(int tail, int head, boolean adding) {
    if (adding) {
      links.add(tail, head);
    } else {
      steps += links.remove(tail, head);
    }
  }

  private void note(int @Nullable [] array, int place, int value) {
    written.add(array);
    before.add(place);
    before.add(value);
  }

  /** Sets an entry of a watch's own array, so that it is undone together with the powers. */
  void write(int[] array, int place, int value) {
    note(array, place, array[place]);
    array[place] = value;
  }

  int mark() {
    return written.size();
  }

  void undo(int mark) {
    while (written.size() > mark) {
      int[] array = written.remove(written.size() - 1);
      int value = before.pop();
      int place = before.pop();
      if (array == null) {
        place(place, value);
      } else {
        array[place] = value;
      }
    }
  }

  /** What was done so far stays. */
  void forget() {
    written.clear();
    before.clear();
    hints.clear();
  }

  void raise(int node, double radius) {
    int count = radius > powers[node] ? within(node, radius) : 0;
    if (count > paid[node]) {
      note(null, node, paid[node]);
      place(node, count);
      for (Guard.Watch watch : watches) {
        watch.gained(changed);
      }
    }
  }

  /** With the answer too, where links are two-way. */
  void link(int tail, int head, double cost) {
    raise(tail, cost);
    if (network.isTwoWay()) {
      raise(head, network.back(tail, head, cost));
    }
  }

  /** Drops a node's top level, unless a watch objects. */
  boolean tryLower(int node, int budget) {
    return tryLower(node, Math.nextDown(powers[node]), budget);
  }

  /** The same for all levels above a radius. */
  boolean tryLower(int node, double radius, int budget) {
    if (powers[node] == 0) {
      return false;
    }
    int mark = mark();
    note(null, node, paid[node]);
    place(node, within(node, radius));
    for (int watch = 0; watch < watches.size() && !changed.isEmpty(); watch++) {
      if (!watches.get(watch).allows(changed, budget)) {
        undo(mark);
        return false;
      }
    }
    // The other end no longer has a use for its arc.
    for (int end = 1; network.isTwoWay() && end < changed.size(); end += 2) {
      hints.add(changed.get(end));
    }
    return true;
  }
}
