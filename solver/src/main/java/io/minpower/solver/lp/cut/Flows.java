package io.minpower.solver.lp.cut;

import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds violated cuts by maximum flows. Each node must be able to send a unit to the nodes of lower
 * rank, and to receive one from them; a sink need only receive. In a random order those soon lie
 * all around, so each flow is local.
 */
final class Flows {
  /**
   * A flow ends within {@code violation} of a unit, or after so many paths or cuts; less than
   * {@code noFlow} is none. Of the nodes that it passes, the failure of so many is tried.
   */
  record Care(double violation, double noFlow, int paths, int cuts, int failures) {
    boolean isExact() {
      return paths == Integer.MAX_VALUE;
    }
  }

  static final double UNBOUNDED = 2;
  private static final int CHUNK = 512;

  /** The failures of up to so many nodes on a flow's way are tried one by one. */
  private static final int FEW_PASSED = 8;

  /**
   * A node's flow tries no more failures once its cuts hold so many nodes. Along a chain they would
   * take quadratic memory; a later round finds the rest.
   */
  private static final int MOST_NAMED = 1_000_000;

  private final int nodes;
  private final boolean @Nullable [] sinks;
  private final int[] ranks;
  private final Care care;

  /** Each arc stands in the lists of both its ends; {@code mate} is its other place. */
  private final int[] start;

  private final int[] head;
  private final int[] mate;

  /** The capacity out of the list's vertex; 0 at an arc's other place. */
  private final double[] capacity;

  /** The first vertices are the nodes. An arc is a tail, and a link whose cost is its capacity. */
  Flows(int nodes, boolean @Nullable [] sinks, int[] ranks, IntList tails, Links arcs, Care care) {
    this.nodes = nodes;
    this.sinks = sinks;
    this.ranks = ranks;
    this.care = care;
    start = new int[ranks.length + 1];
    head = new int[2 * arcs.size()];
    mate = new int[head.length];
    capacity = new double[head.length];
    for (int arc = 0; arc < arcs.size(); arc++) {
      start[tails.get(arc)]++;
      start[arcs.target(arc)]++;
    }
    for (int vertex = 0; vertex < ranks.length; vertex++) {
      start[vertex + 1] += start[vertex];
    }
    for (int arc = 0; arc < arcs.size(); arc++) {
      int out = --start[tails.get(arc)];
      int back = --start[arcs.target(arc)];
      head[out] = arcs.target(arc);
      head[back] = tails.get(arc);
      mate[out] = back;
      mate[back] = out;
      capacity[out] = arcs.cost(arc);
    }
  }

  /** The cuts that too little leaves, or enters. */
  List<Cut> cuts(boolean leaving, Workers workers, Deadline deadline) {
    return fromEach(
        leaving,
        workers,
        deadline,
        (flow, node, cuts) -> {
          if (!(leaving && sinks != null && sinks[node])) {
            flow.seek(node, 1, side -> cuts.add(SetCut.of(side, leaving, nodes, sinks)));
            flow.reset();
          }
        });
  }

  /**
   * The same with no node failed, or else with each that a flow passes. Here no route passes a
   * sink, and each needs routes both ways.
   */
  List<Sides.Side> sides(Sides rule, Workers workers, Deadline deadline) {
    return Stream.of(true, false)
        .flatMap(leaving -> sides(rule, leaving, workers, deadline).stream())
        .toList();
  }

  private List<Sides.Side> sides(Sides rule, boolean leaving, Workers workers, Deadline deadline) {
    return fromEach(
        leaving,
        workers,
        deadline,
        (flow, node, sides) -> {
          Consumer<int[]> found = side -> sides.add(new Sides.Side(side, leaving, flow.failed));
          flow.barred = sinks;
          flow.failed = Sides.NONE;
          int before = sides.size();
          flow.seek(node, 1, found);
          int[] passed = sides.size() > before ? new int[0] : flow.passed(node, rule);
          flow.reset();
          flow.seekWithoutEach(node, passed, found, MOST_NAMED, deadline);
          if (rule.needsTwo(leaving)) {
            flow.failed = Sides.NONE;
            flow.seek(node, 2, found);
            flow.reset();
          }
        });
  }

  private interface Seeker<T> {
    void from(Flow flow, int node, List<T> found);
  }

  private <T> List<T> fromEach(
      boolean leaving, Workers workers, Deadline deadline, Seeker<T> seeker) {
    double[] full =
        leaving ? capacity : Arrays.stream(mate).mapToDouble(arc -> capacity[arc]).toArray();
    Flow[] flows = new Flow[workers.count()];
    List<List<T>> found =
        Stream.<List<T>>generate(ArrayList::new).limit(nodes / CHUNK + 1).toList();
    workers.forChunks(
        nodes,
        CHUNK,
        (worker, from, to) -> {
          flows[worker] = flows[worker] == null ? new Flow(full) : flows[worker];
          for (int node = from; node < to; node++) {
            deadline.check();
            if (ranks[node] > 0) {
              seeker.from(flows[worker], node, found.get(from / CHUNK));
            }
          }
        });
    return found.stream().flatMap(List::stream).toList();
  }

  /** One thread's flow, by shortest augmenting paths; only what it touched is reset. */
  private final class Flow {
    private final double[] full;
    private final double[] residual;
    private final int[] queue = new int[ranks.length];
    private final int[] via = new int[ranks.length];
    private final int[] seen = new int[ranks.length];
    private final IntList touched = new IntList();
    private int found;
    private int stamp;

    /** Nodes that the flow may not pass. */
    int failed = Sides.NONE;

    int[] avoided = {};

    boolean @Nullable [] barred;

    Flow(double[] full) {
      this.full = full;
      residual = full.clone();
    }

    /**
     * Tells of the origin's side of the minimum cut next to it, if that cannot carry so many units;
     * and maybe of some beyond it.
     */
    void seek(int origin, int units, Consumer<int[]> sides) {
      double missing = units;
      long paths = (long) units * care.paths();
      // One star carries no more than a unit, so the first cuts of two are round the origin alone.
      int left = care.cuts() + 3 * (units - 1);
      while (missing > care.violation() && paths > 0 && left > 0) {
        int goal = search(origin);
        if (goal >= 0) {
          missing -= augment(origin, goal, missing);
          paths--;
        } else {
          sides.accept(Arrays.stream(queue, 0, found).filter(vertex -> vertex < nodes).toArray());
          left = (left > 1 && widen()) ? left - 1 : 0;
        }
      }
    }

    /**
     * Seeks with each of these nodes failed in turn. A flow that avoids many of them at once clears
     * them all. Returns what is left of the room for the cuts' nodes.
     */
    int seekWithoutEach(
        int origin, int[] some, Consumer<int[]> sides, int room, Deadline deadline) {
      int[] left = {room};
      if (some.length <= FEW_PASSED || !care.isExact()) {
        for (int place = 0; place < some.length && left[0] > 0; place++) {
          failed = some[place];
          seek(origin, 1, sides.andThen(side -> left[0] -= care.isExact() ? side.length : 0));
          reset();
        }
        return left[0];
      }
      for (int half = 0; half < 2 && left[0] > 0; half++) {
        deadline.check();
        int[] part = Arrays.copyOfRange(some, half * some.length / 2, (half + 1) * some.length / 2);
        boolean[] blocked = {false};
        failed = Sides.NONE;
        avoided = part;
        seek(origin, 1, side -> blocked[0] = true);
        avoided = new int[0];
        reset();
        left[0] = blocked[0] ? seekWithoutEach(origin, part, sides, left[0], deadline) : left[0];
      }
      return left[0];
    }

    /**
     * The nodes that the flow passes or ends at. Without gateways, the second in rank is the first
     * once that fails.
     */
    int[] passed(int origin, Sides rule) {
      return IntStream.range(0, touched.size())
          .map(step -> head[touched.get(step)])
          .filter(
              node ->
                  node < nodes
                      && node != origin
                      && rule.mayFail(node)
                      && (ranks[origin] > 1 || ranks[node] > 0 || rule.isGateway(node)))
          .distinct()
          .limit(care.failures())
          .toArray();
    }

    void reset() {
      while (!touched.isEmpty()) {
        int arc = touched.pop();
        residual[arc] = full[arc];
        residual[mate[arc]] = full[mate[arc]];
      }
    }

    private double augment(int origin, int goal, double most) {
      double amount = most;
      for (int vertex = goal; vertex != origin; vertex = head[mate[via[vertex]]]) {
        amount = Math.min(amount, residual[via[vertex]]);
      }
      for (int vertex = goal; vertex != origin; vertex = head[mate[via[vertex]]]) {
        residual[via[vertex]] -= amount;
        residual[mate[via[vertex]]] += amount;
        touched.add(via[vertex]);
      }
      return amount;
    }

    /** Lifts the capacities on the cut just found; false if no arc crosses it. */
    private boolean widen() {
      int before = touched.size();
      for (int next = 0; next < found; next++) {
        for (int arc = start[queue[next]]; arc < start[queue[next] + 1]; arc++) {
          if (seen[head[arc]] != stamp && full[arc] > 0) {
            residual[arc] = UNBOUNDED;
            touched.add(arc);
          }
        }
      }
      return touched.size() > before;
    }

    /** A vertex of lower rank; or -1, and then the queue holds the origin's side of a cut. */
    private int search(int origin) {
      double noFlow = care.noFlow();
      seen[origin] = ++stamp;
      queue[0] = origin;
      if (failed != Sides.NONE) {
        seen[failed] = stamp;
      }
      for (int node : avoided) {
        seen[node] = stamp;
      }
      found = 1;
      for (int next = 0; next < found; next++) {
        for (int arc = start[queue[next]], end = start[queue[next] + 1]; arc < end; arc++) {
          if (residual[arc] > noFlow && seen[head[arc]] != stamp) {
            int vertex = head[arc];
            seen[vertex] = stamp;
            if (barred != null && vertex < nodes && barred[vertex]) {
              continue;
            }
            via[vertex] = arc;
            if (ranks[vertex] < ranks[origin]) {
              return vertex;
            }
            queue[found++] = vertex;
          }
        }
      }
      return -1;
    }
  }
}
