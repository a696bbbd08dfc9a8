package io.minpower.solver.lp.cut;

import io.minpower.solver.network.Links;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
   * {@code noFlow} is none.
   */
  record Care(double violation, double noFlow, int paths, int cuts) {}

  static final double UNBOUNDED = 2;
  private static final int CHUNK = 512;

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
    double[] full =
        leaving ? capacity : Arrays.stream(mate).mapToDouble(arc -> capacity[arc]).toArray();
    Flow[] flows = new Flow[workers.count()];
    List<List<Cut>> found =
        Stream.<List<Cut>>generate(ArrayList::new).limit(nodes / CHUNK + 1).toList();
    workers.forChunks(
        nodes,
        CHUNK,
        (worker, from, to) -> {
          flows[worker] = flows[worker] == null ? new Flow(full, leaving) : flows[worker];
          for (int node = from; node < to; node++) {
            deadline.check();
            if (ranks[node] > 0 && !(leaving && sinks != null && sinks[node])) {
              flows[worker].seek(node, found.get(from / CHUNK));
            }
          }
        });
    return found.stream().flatMap(List::stream).toList();
  }

  /** One thread's flow, by shortest augmenting paths; only what it touched is reset. */
  private final class Flow {
    private final double[] full;
    private final boolean leaving;
    private final double[] residual;
    private final int[] queue = new int[ranks.length];
    private final int[] via = new int[ranks.length];
    private final int[] seen = new int[ranks.length];
    private final IntList touched = new IntList();
    private int found;
    private int stamp;

    Flow(double[] full, boolean leaving) {
      this.full = full;
      this.leaving = leaving;
      residual = full.clone();
    }

    /**
     * Adds the minimum cut next to the origin, if that cannot carry a unit; and maybe some beyond
     * it.
     */
    void seek(int origin, List<Cut> cuts) {
      double missing = 1;
      int paths = care.paths();
      int left = care.cuts();
      while (missing > care.violation() && paths > 0 && left > 0) {
        int goal = search(origin);
        if (goal >= 0) {
          missing -= augment(origin, goal, missing);
          paths--;
        } else {
          cuts.add(
              SetCut.of(
                  Arrays.stream(queue, 0, found).filter(vertex -> vertex < nodes).toArray(),
                  leaving,
                  nodes,
                  sinks));
          left = (left > 1 && widen()) ? left - 1 : 0;
        }
      }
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
      found = 1;
      for (int next = 0; next < found; next++) {
        for (int arc = start[queue[next]], end = start[queue[next] + 1]; arc < end; arc++) {
          if (residual[arc] > noFlow && seen[head[arc]] != stamp) {
            int vertex = head[arc];
            seen[vertex] = stamp;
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
