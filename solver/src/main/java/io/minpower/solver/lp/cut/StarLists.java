package io.minpower.solver.lp.cut;

import io.minpower.solver.network.Links;
import io.minpower.solver.network.Network;
import io.minpower.solver.work.Deadline;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Sum;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For each node, its neighbours in cost order as far as any of its stars in a model goes.
 *
 * <p>Every solution gives each node at least its smallest star, its base. So bases are taken as
 * given, and models pay only for what lies beyond them.
 */
public final class StarLists {
  /** Hears of a node whose stars cross a cut from the given link of its list on. */
  public interface Crossing {
    void from(int node, int link);
  }

  public final Network network;
  public final int size;
  private final double[] base;
  private final int[][] targets;
  private final double[][] costs;

  /** For each node, those whose lists hold it. */
  private final IntList[] heardBy;

  private final Links scratch = new Links();
  private final Crossings own;

  public StarLists(Network network, Deadline deadline) {
    this.network = network;
    size = network.size();
    own = new Crossings();
    base = new double[size];
    targets = new int[size][0];
    costs = new double[size][0];
    heardBy = Stream.generate(IntList::new).limit(size).toArray(IntList[]::new);

    for (int node = 0; node < size; node++) {
      deadline.check();
      network.nearest(node, 1, scratch);
      base[node] = scratch.cost(0);
      extend(node, base[node]);
    }
  }

  public double base(int node) {
    return base[node];
  }

  /** Takes a larger star as given. */
  public void raiseBase(int node, double radius) {
    base[node] = radius;
    extend(node, radius);
  }

  public double[] bases() {
    return base.clone();
  }

  public double totalBase() {
    return Sum.of(base);
  }

  /** Makes the node's list reach this radius. */
  public void extend(int node, double radius) {
    int known = costs[node].length;
    if (known > 0 && radius <= costs[node][known - 1]) {
      return;
    }
    network.within(node, radius, scratch);
    targets[node] = IntStream.range(0, scratch.size()).map(scratch::target).toArray();
    costs[node] = IntStream.range(0, scratch.size()).mapToDouble(scratch::cost).toArray();
    for (int i = known; i < scratch.size(); i++) {
      heardBy[scratch.target(i)].add(node);
    }
  }

  /** The members of a star, its centre aside. */
  void members(int node, double radius, IntConsumer each) {
    for (int i = 0; i < costs[node].length && costs[node][i] <= radius; i++) {
      each.accept(targets[node][i]);
    }
  }

  public int count(int node) {
    return costs[node].length;
  }

  public int target(int node, int link) {
    return targets[node][link];
  }

  public double cost(int node, int link) {
    return costs[node][link];
  }

  /** Tells of each node whose list crosses the cut, with the first link that does. */
  public void crossings(Cut cut, Crossing crossing) {
    own.crossings(cut, crossing);
  }

  /** The same as one thread's scratch space. */
  public final class Crossings {
    private final int[] marks = new int[size];
    private int stamp;

    public void crossings(Cut cut, Crossing crossing) {
      stamp += 2;
      boolean ofSet = cut instanceof SetCut;
      for (int i = 0; ofSet && i < cut.nodes.length; i++) {
        marks[cut.nodes[i]] = stamp;
      }
      for (int node : cut.nodes) {
        if (cut.leaving) {
          cross(node, cut, crossing);
        }
        for (int i = 0; !cut.leaving && i < heardBy[node].size(); i++) {
          int centre = heardBy[node].get(i);
          if (marks[centre] < stamp) {
            marks[centre] = stamp + 1;
            cross(centre, cut, crossing);
          }
        }
      }
    }

    private void cross(int centre, Cut cut, Crossing crossing) {
      int[] list = targets[centre];
      int link = 0;
      if (cut instanceof SetCut set) {
        while (link < list.length
            && ((marks[list[link]] == stamp) == cut.leaving || !set.counts(list[link]))) {
          link++;
        }
      } else {
        while (link < list.length && !cut.isCrossedBy(centre, list[link])) {
          link++;
        }
      }
      if (link < list.length) {
        crossing.from(centre, link);
      }
    }
  }
}
