package io.minpower.solver.search;

import io.minpower.solver.work.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Takes the arcs that are on apart into strong components. */
public final class StrongComponents {
  private StrongComponents() {}

  /** Whether the relays are one component, and reach every sink. */
  public static boolean isOne(Arcs arcs) {
    int[] component = of(arcs);
    int own = component[arcs.network.root()];
    return IntStream.range(0, arcs.size)
        .allMatch(node -> arcs.isSink(node) ? arcs.isReached(node) : component[node] == own);
  }

  /**
   * Each node's strong component, by Gabow's path-based search. The nodes set {@code apart} are
   * components of their own, numbered first, and no path passes through them.
   */
  public static int[] of(Arcs arcs, int... apart) {
    int[] component = new int[arcs.size];
    Arrays.fill(component, -1);
    int count = 0;
    for (int node : apart) {
      component[node] = count++;
    }
    // A node's place among the open ones, counted from 1.
    int[] place = new int[arcs.size];
    int[] cursor = arcs.start.clone();
    IntList open = new IntList();
    IntList roots = new IntList();
    IntList path = new IntList();
    for (int first = 0; first < arcs.size; first++) {
      if (component[first] < 0) {
        path.add(first);
      }
      while (!path.isEmpty()) {
        int node = path.get(path.size() - 1);
        if (place[node] == 0) {
          open.add(node);
          place[node] = open.size();
          roots.add(open.size());
        }
        if (cursor[node] < arcs.end[node]) {
          int next = arcs.target[cursor[node]++];
          if (component[next] < 0 && place[next] == 0) {
            path.add(next);
          }
          while (component[next] < 0
              && place[next] > 0
              && roots.get(roots.size() - 1) > place[next]) {
            roots.pop();
          }
        } else if (place[path.pop()] == roots.get(roots.size() - 1)) {
          for (int from = roots.pop(); open.size() >= from; ) {
            component[open.pop()] = count;
          }
          count++;
        }
      }
    }
    return component;
  }
}
