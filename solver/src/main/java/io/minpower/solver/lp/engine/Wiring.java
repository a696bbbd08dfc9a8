package io.minpower.solver.lp.engine;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An assignment's arcs, node by node, which can be changed and taken apart into strong components.
 */
final class Wiring {
  private final Network network;
  private final double[] powers;
  private final int[][] targets;
  private final Links scratch = new Links();

  Wiring(Network network, double[] start, Deadline deadline) {
    this.network = network;
    powers = new double[start.length];
    targets = new int[start.length][];
    for (int node = 0; node < start.length; node++) {
      deadline.check();
      set(node, start[node]);
    }
  }

  double power(int node) {
    return powers[node];
  }

  double[] powers() {
    return powers.clone();
  }

  int[] targets(int node) {
    return targets[node];
  }

  private void set(int node, double power) {
    network.within(node, power, scratch);
    powers[node] = power;
    targets[node] = IntStream.range(0, scratch.size()).map(scratch::target).toArray();
  }

  /** Gives some nodes other powers, if that saves power and keeps all connected. */
  boolean tryChange(int[] nodes, double[] wanted) {
    double[] before = Arrays.stream(nodes).mapToDouble(this::power).toArray();
    if (Sum.of(wanted) >= Sum.of(before)) {
      return false;
    }
    IntStream.range(0, nodes.length).forEach(index -> set(nodes[index], wanted[index]));
    if (Arrays.stream(components(new int[0])).allMatch(component -> component == 0)) {
      return true;
    }
    IntStream.range(0, nodes.length).forEach(index -> set(nodes[index], before[index]));
    return false;
  }

  /**
   * Each node's strong component, by Gabow's path-based search. The nodes set {@code apart} are
   * components of their own, numbered first, and no path passes through them.
   */
  int[] components(int[] apart) {
    int[] component = new int[powers.length];
    Arrays.fill(component, -1);
    int count = 0;
    for (int node : apart) {
      component[node] = count++;
    }
    // A node's place among the open ones, counted from 1.
    int[] place = new int[powers.length];
    int[] cursor = new int[powers.length];
    IntList open = new IntList();
    IntList roots = new IntList();
    IntList path = new IntList();
    for (int first = 0; first < powers.length; first++) {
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
        if (cursor[node] < targets[node].length) {
          int next = targets[node][cursor[node]++];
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
