package io.minpower.solver.lp.engine;

import io.minpower.solver.network.Headroom;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.search.Arcs;
import io.minpower.solver.search.StrongComponents;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A window of a network, with the rest held fixed. The window's nodes come first; each strong
 * component of the rest is one node, whose arcs are free. So costs here differ by direction.
 *
 * <p>Guarantee: powers that connect this network connect the whole, in place of the window's.
 */
final class Contraction implements Network {
  private static final Headroom HEADROOM = new Headroom(30, Headroom.ALL, Headroom.ALL);

  private final List<Links> lists;
  private final double[] incumbent;

  Contraction(Network network, Arcs arcs, int[] window) {
    int[] component = StrongComponents.of(arcs, window);
    int size = Arrays.stream(component).max().orElseThrow() + 1;
    lists = Stream.generate(Links::new).limit(size).toList();
    incumbent = new double[size];
    Set<Long> known = new HashSet<>();
    for (int node = 0; node < component.length; node++) {
      for (int link = arcs.start[node];
          component[node] >= window.length && link < arcs.end[node];
          link++) {
        link(component[node], component[arcs.target[link]], 0, known);
      }
    }
    Links links = new Links();
    for (int own = 0; own < window.length; own++) {
      double power = arcs.power(window[own]);
      HEADROOM.list(network, window[own], arcs::power, links);
      for (int link = 0; link < links.size(); link++) {
        if (link(own, component[links.target(link)], links.cost(link), known)
            && links.cost(link) <= power) {
          incumbent[own] = links.cost(link);
        }
      }
    }
  }

  private boolean link(int tail, int head, double cost, Set<Long> known) {
    boolean fresh = tail != head && known.add((long) tail * lists.size() + head);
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
