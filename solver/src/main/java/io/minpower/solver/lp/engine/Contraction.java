package io.minpower.solver.lp.engine;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.network.OfferedLinks;
import io.minpower.solver.search.Arcs;
import io.minpower.solver.search.StrongComponents;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A window of a network, with the rest held fixed. The window's nodes come first; each strong
 * component of the rest is one node, whose arcs are free. So costs here differ by direction. A sink
 * stays only if the rest does not reach it.
 *
 * <p>Guarantee: powers that connect this network connect the whole, in place of the window's.
 */
final class Contraction implements Network {
  private static final OfferedLinks OFFERED =
      new OfferedLinks(30, OfferedLinks.ALL, OfferedLinks.ALL);

  private final List<Links> lists;
  private final double[] incumbent;
  private final boolean @Nullable [] sinks;

  Contraction(Network network, Arcs arcs, int[] window) {
    int[] component = withoutServedSinks(arcs, StrongComponents.of(arcs, window), window.length);
    int size = Arrays.stream(component).max().orElseThrow() + 1;
    lists = Stream.generate(Links::new).limit(size).toList();
    incumbent = new double[size];
    sinks = network.sinks() == null ? null : new boolean[size];
    Set<Long> known = new HashSet<>();
    for (int node = 0; node < component.length; node++) {
      if (sinks != null && arcs.isSink(node) && component[node] >= 0) {
        sinks[component[node]] = true;
        lists.get(component[node]).add(component[node], 0);
      }
      for (int link = arcs.start[node];
          component[node] >= window.length && link < arcs.end[node];
          link++) {
        link(component[node], component[arcs.target[link]], 0, known);
      }
    }
    Links links = new Links();
    for (int own = 0; own < window.length; own++) {
      double power = arcs.power(window[own]);
      OFFERED.list(network, window[own], arcs::power, links);
      for (int link = 0; link < links.size(); link++) {
        if (link(own, component[links.target(link)], links.cost(link), known)
            && links.cost(link) <= power) {
          incumbent[own] = links.cost(link);
        }
      }
    }
  }

  /** Numbers the components again, with -1 for a sink that a node outside the window reaches. */
  private static int[] withoutServedSinks(Arcs arcs, int[] component, int window) {
    int[] number = new int[component.length];
    for (int link = 0; link < arcs.target.length; link++) {
      int tail = arcs.source[link];
      if (arcs.isSink(arcs.target[link])
          && !arcs.isSink(tail)
          && component[tail] >= window
          && link < arcs.end[tail]) {
        number[component[arcs.target[link]]] = -1;
      }
    }
    for (int old = 0, count = 0; old < number.length; old++) {
      number[old] = number[old] < 0 ? -1 : count++;
    }
    return Arrays.stream(component).map(old -> number[old]).toArray();
  }

  @Override
  public boolean @Nullable [] sinks() {
    return sinks;
  }

  @Override
  public boolean isPlain() {
    return false;
  }

  private boolean link(int tail, int head, double cost, Set<Long> known) {
    boolean fresh = tail != head && head >= 0 && known.add((long) tail * lists.size() + head);
    if (fresh) {
      lists.get(tail).add(head, cost);
    }
    return fresh;
  }

  /** The present assignment. */
  double[] incumbent() {
    return incumbent;
  }

  @Override
  public int size() {
    return lists.size();
  }

  @Override
  public int label(int node) {
    return node;
  }

  @Override
  public void within(int node, double cost, Links out) {
    Links own = lists.get(node);
    out.clear();
    for (int link = 0; link < own.size() && own.cost(link) <= cost; link++) {
      out.add(own.target(link), own.cost(link));
    }
  }

  @Override
  public void nearest(int node, int count, Links out) {
    within(node, lists.get(node).cost(Math.min(count, lists.get(node).size()) - 1), out);
  }
}
