package io.minpower.solver.reduce;

import io.minpower.solver.network.Graph;
import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * For strong connectivity, the exits of each free group: its nodes that are worth raising. To reach
 * one node of a group is to reach all, so a node has one link to each other group; and a node is
 * left out if another of its group reaches all those groups for no more. A balanced tree of free
 * links joins a group's exits. Links need not have a reverse.
 */
public final class GroupExits implements Network, Reduction {
  private final FreeGroups groups;

  /** For each node of the whole network, the exit that does its job; -1 if it has none to do. */
  private final int[] standIn;

  private final int[] nodes;
  private final Graph free;

  public GroupExits(FreeGroups groups, Deadline deadline) {
    this.groups = groups;
    standIn = new int[groups.network.size()];
    Map<Integer, IntList> members = new LinkedHashMap<>();
    for (int node = 0; node < standIn.length; node++) {
      members.computeIfAbsent(groups.of(node), unused -> new IntList()).add(node);
    }
    for (IntList group : members.values()) {
      if (group.size() == 1) {
        standIn[group.get(0)] = group.get(0);
      } else {
        choose(group, deadline);
      }
    }
    nodes = IntStream.range(0, standIn.length).filter(node -> standIn[node] == node).toArray();
    IntList from = new IntList();
    IntList to = new IntList();
    for (IntList group : members.values()) {
      int[] own =
          Arrays.stream(group.toArray())
              .map(node -> Arrays.binarySearch(nodes, node))
              .filter(exit -> exit >= 0)
              .toArray();
      Graph.joinAsTree(own, 0, own.length, from, to);
    }
    Arrays.setAll(
        standIn,
        node -> {
          int chief = standIn[node];
          return chief < 0 ? -1 : Arrays.binarySearch(nodes, chief);
        });
    free =
        new Graph(
            nodes.length, from.toArray(), to.toArray(), new double[from.size()], new Workers(1));
  }

  /** A node's links to other groups, by group. */
  private record Outlook(int node, Map<Integer, Double> costs) {
    boolean covers(Outlook other) {
      return costs.size() >= other.costs.size()
          && other.costs.entrySet().stream()
              .allMatch(
                  link ->
                      costs.getOrDefault(link.getKey(), Double.POSITIVE_INFINITY)
                          <= link.getValue());
    }
  }

  /** Sets the stand-ins of one group, as nodes. */
  private void choose(IntList group, Deadline deadline) {
    // The exits so far, by each group that they reach.
    Map<Integer, List<Outlook>> reaching = new HashMap<>();
    Links links = new Links();
    for (int node : group.toArray()) {
      deadline.check();
      links.clear();
      groups.addForeign(node, Double.POSITIVE_INFINITY, 0, links);
      links.sort();
      Outlook own = new Outlook(node, new LinkedHashMap<>());
      for (int link = 0; link < links.size(); link++) {
        own.costs.put(groups.of(links.target(link)), links.cost(link));
      }
      List<Outlook> rivals =
          links.size() == 0
              ? List.of()
              : reaching.getOrDefault(groups.of(links.target(0)), List.of());
      standIn[node] =
          links.size() == 0
              ? -1
              : rivals.stream()
                  .filter(rival -> standIn[rival.node] == rival.node && rival.covers(own))
                  .mapToInt(Outlook::node)
                  .findFirst()
                  .orElse(node);
      if (standIn[node] == node) {
        rivals.stream()
            .filter(rival -> standIn[rival.node] == rival.node && own.covers(rival))
            .forEach(rival -> standIn[rival.node] = node);
        own.costs
            .keySet()
            .forEach(
                other -> reaching.computeIfAbsent(other, unused -> new ArrayList<>()).add(own));
      }
    }
    for (int node : group.toArray()) {
      while (standIn[node] >= 0 && standIn[standIn[node]] != standIn[node]) {
        standIn[node] = standIn[standIn[node]];
      }
    }
  }

  @Override
  public Network network() {
    return this;
  }

  @Override
  public double[] down(double[] powers) {
    double[] own = new double[nodes.length];
    for (int node = 0; node < powers.length; node++) {
      if (standIn[node] >= 0) {
        own[standIn[node]] = Math.max(own[standIn[node]], powers[node]);
      }
    }
    return own;
  }

  @Override
  public double[] up(double[] powers) {
    double[] all = new double[standIn.length];
    for (int exit = 0; exit < nodes.length; exit++) {
      all[nodes[exit]] = powers[exit];
    }
    return all;
  }

  @Override
  public int size() {
    return nodes.length;
  }

  @Override
  public int label(int exit) {
    return groups.network.label(nodes[exit]);
  }

  @Override
  public void within(int exit, double cost, Links out) {
    Links foreign = new Links();
    groups.addForeign(nodes[exit], cost, 0, foreign);
    free.within(exit, cost, out);
    for (int link = 0; link < foreign.size(); link++) {
      out.add(standIn[foreign.target(link)], foreign.cost(link));
    }
    out.sort();
  }

  @Override
  public void nearest(int exit, int count, Links out) {
    groups.nearest(this, exit, count, out);
  }
}
