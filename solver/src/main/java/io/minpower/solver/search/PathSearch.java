package io.minpower.solver.search;

import io.minpower.solver.work.IntList;
import java.util.Arrays;

/**
 * Looks for a directed path from both of its ends, always on the side that has done less. Where
 * there is none, one side is usually small, so the answer comes quickly either way.
 */
final class PathSearch implements Lowering {

  private final Arcs arcs;

  /**
   * The current stamp for a node found from the start, and that plus one for one found from the
   * goal.
   */
  private final int[] seen;

  /** The link by which each node was found. */
  private final int[] via;

  private final int[] forward;
  private final int[] backward;
  private int stamp;
  private int meeting;

  PathSearch(Arcs arcs) {
    this.arcs = arcs;
    seen = new int[arcs.size];
    via = new int[arcs.size];
    forward = new int[arcs.size];
    backward = new int[arcs.size];
  }

  /** Whether a path is found within {@code budget} arcs looked at. True is always right. */
  boolean reaches(int from, int to, int budget) {
    if (stamp >= Integer.MAX_VALUE - 3) {
      Arrays.fill(seen, 0);
      stamp = 0;
    }
    stamp += 2;
    int ahead = stamp;
    int behind = stamp + 1;
    seen[from] = ahead;
    seen[to] = behind;
    via[from] = Arcs.NONE;
    via[to] = Arcs.NONE;
    forward[0] = from;
    backward[0] = to;
    int forwardDone = 0;
    int forwardCount = 1;
    int forwardWork = 0;
    int backwardDone = 0;
    int backwardCount = 1;
    int backwardWork = 0;
    while (forwardDone < forwardCount
        && backwardDone < backwardCount
        && backwardWork <= budget / 2) {
      int node = forward[forwardDone];
      int degree = arcs.end[node] - arcs.start[node];
      if (forwardWork + degree <= backwardWork + 1) {
        forwardDone++;
        forwardWork += degree;
        for (int link = arcs.start[node]; link < arcs.end[node]; link++) {
          int next = arcs.target[link];
          if (seen[next] == behind) {
            meeting = link;
            return true;
          }
          if (seen[next] != ahead) {
            seen[next] = ahead;
            via[next] = link;
            forward[forwardCount++] = next;
          }
        }
      } else {
        for (int link = arcs.firstIn[backward[backwardDone++]];
            link != Arcs.NONE;
            link = arcs.nextIn[link]) {
          backwardWork++;
          int next = arcs.source[link];
          if (seen[next] == ahead) {
            meeting = link;
            return true;
          }
          if (seen[next] != behind) {
            seen[next] = behind;
            via[next] = link;
            backward[backwardCount++] = next;
          }
        }
      }
    }
    return false;
  }

  /** Adds the links of the path just found. */
  void path(IntList links) {
    for (int link = meeting; link != Arcs.NONE; link = via[arcs.source[link]]) {
      links.add(link);
    }
    for (int link = via[arcs.target[meeting]]; link != Arcs.NONE; link = via[arcs.target[link]]) {
      links.add(link);
    }
  }

  @Override
  public boolean[] needed() {
    NeededLevels graph = new NeededLevels(arcs.size, arcs.network.root());
    for (int node = 0; node < arcs.size; node++) {
      int top = arcs.lowered(node);
      graph.add(node, graph.top(node));
      for (int link = arcs.start[node]; link < arcs.end[node]; link++) {
        int tail = link < top ? node : graph.top(node);
        if (arcs.isSink(arcs.target[link])) {
          graph.addDeadEnd(tail, arcs.target[link]);
          graph.add(graph.top(node), node);
        } else {
          graph.add(tail, arcs.target[link]);
        }
      }
    }
    return graph.find();
  }

  /**
   * The level can go if the node reaches its targets without it; for a sink, any other relay will
   * do.
   */
  @Override
  public boolean tryLower(int node, int budget) {
    return arcs.tryLower(
        node,
        link ->
            arcs.isSink(arcs.target[link])
                ? arcs.isReached(arcs.target[link])
                : reaches(node, arcs.target[link], budget));
  }
}
