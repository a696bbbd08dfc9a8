package io.minpower.solver.check;

import io.minpower.solver.demand.Demands;
import io.minpower.solver.network.Neighbours;
import io.minpower.solver.network.PairCosts;
import io.minpower.solver.work.IntList;
import io.minpower.solver.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reachability among points, without listing the arcs, which may be quadratic in number. Points
 * leave a hierarchy of regions as they are found, so each is found once.
 */
public final class PointReachability extends Reachability {
  private static final int LEAF_SIZE = 16;
  private static final int MOST_UNDIVIDED = 32;
  private static final int PARALLEL_FROM = 4096;
  private static final double GONE = -1;

  private final PairCosts metric;
  private final double[] power;

  /** For each node, a span that holds its range, and one within which it reaches every node. */
  private final double[] outer;

  private final double[] inner;

  private final double[] xyz;
  private final int[] point;
  private final Region root;

  /** The slots {@code from} to {@code to} and their hull. */
  private static final class Region {
    final int from;
    final int to;
    double lowX = Double.POSITIVE_INFINITY;
    double lowY = Double.POSITIVE_INFINITY;
    double lowZ = Double.POSITIVE_INFINITY;
    double highX = Double.NEGATIVE_INFINITY;
    double highY = Double.NEGATIVE_INFINITY;
    double highZ = Double.NEGATIVE_INFINITY;
    int id;
    @Nullable Region left;
    @Nullable Region right;

    Region(double[] xyz, int from, int to) {
      this.from = from;
      this.to = to;
      for (int at = 3 * from; at < 3 * to; at += 3) {
        lowX = xyz[at] < lowX ? xyz[at] : lowX;
        highX = xyz[at] > highX ? xyz[at] : highX;
        lowY = xyz[at + 1] < lowY ? xyz[at + 1] : lowY;
        highY = xyz[at + 1] > highY ? xyz[at + 1] : highY;
        lowZ = xyz[at + 2] < lowZ ? xyz[at + 2] : lowZ;
        highZ = xyz[at + 2] > highZ ? xyz[at + 2] : highZ;
      }
    }

    double spanTo(double x, double y, double z) {
      double dx = beyond(lowX - x) + beyond(x - highX);
      double dy = beyond(lowY - y) + beyond(y - highY);
      double dz = beyond(lowZ - z) + beyond(z - highZ);
      return dx * dx + dy * dy + dz * dz;
    }

    private static double beyond(double difference) {
      return (difference + Math.abs(difference)) * 0.5;
    }
  }

  private int regions;

  public PointReachability(
      double[] coordinates, PairCosts metric, double[] power, Workers workers) {
    this.metric = metric;
    this.power = power;
    outer = new double[power.length];
    inner = new double[power.length];
    Arrays.setAll(outer, node -> metric.spanAbove(node, power[node]));
    Arrays.setAll(inner, node -> metric.spanBelow(node, power[node]));
    xyz = coordinates.clone();
    point = new int[power.length];
    Arrays.setAll(point, slot -> slot);
    root = new Region(xyz, 0, point.length);
    if (point.length <= PARALLEL_FROM) {
      divide(root, point.length <= MOST_UNDIVIDED ? MOST_UNDIVIDED : LEAF_SIZE, new ArrayList<>());
    } else {
      List<Region> parts = List.of(root);
      for (int size : new int[] {point.length - 1, point.length / 16, 0}) {
        parts = divide(parts, size < PARALLEL_FROM ? LEAF_SIZE : size, workers);
      }
    }
    number(root);
  }

  /** Divides regions side by side, and returns the parts that may be divided further. */
  private List<Region> divide(List<Region> whole, int size, Workers workers) {
    List<List<Region>> parts =
        Stream.<List<Region>>generate(ArrayList::new).limit(whole.size()).toList();
    workers.forChunks(
        whole.size(), 1, (worker, at, end) -> divide(whole.get(at), size, parts.get(at)));
    return size == LEAF_SIZE ? List.of() : parts.stream().flatMap(List::stream).toList();
  }

  /** Halves regions along their longest side until they hold at most {@code size} points. */
  private void divide(Region region, int size, List<Region> undivided) {
    double[] low = {region.lowX, region.lowY, region.lowZ};
    double[] side = {region.highX - low[0], region.highY - low[1], region.highZ - low[2]};
    int axis = side[0] >= side[1] && side[0] >= side[2] ? 0 : side[1] >= side[2] ? 1 : 2;
    int split = region.from;
    if (region.to - region.from > size) {
      double middle = low[axis] + side[axis] / 2;
      for (int slot = region.from; slot < region.to; slot++) {
        int below = xyz[3 * slot + axis] < middle ? 1 : 0;
        exchange(slot, split);
        split += below;
      }
    }
    if (split == region.from || split == region.to) {
      undivided.add(region);
      return;
    }
    region.left = new Region(xyz, region.from, split);
    region.right = new Region(xyz, split, region.to);
    divide(region.left, size, undivided);
    divide(region.right, size, undivided);
  }

  private void exchange(int a, int b) {
    int moved = point[a];
    point[a] = point[b];
    point[b] = moved;
    for (int offset = 0; offset < 3; offset++) {
      double coordinate = xyz[3 * b + offset];
      xyz[3 * b + offset] = xyz[3 * a + offset];
      xyz[3 * a + offset] = coordinate;
    }
  }

  private void number(@Nullable Region region) {
    if (region != null) {
      region.id = regions++;
      number(region.left);
      number(region.right);
    }
  }

  @Override
  int size() {
    return point.length;
  }

  @Override
  int[] search(Way way, int[] origins, Demands demands, boolean byLayers) {
    return new Search(way).run(origins, demands, byLayers);
  }

  @Override
  Neighbours neighbours(Way way, int[] ranks) {
    return new RankedSteps(way, ranks);
  }

  /** Looks round one node at a time. */
  private abstract class Lookout {
    final Way way;

    /** For each slot, a span that holds its range, where that counts. */
    final double[] waiting = new double[point.length];

    /** For each region, the largest of those. */
    final double[] largest = new double[regions];

    int origin;
    private double x;
    private double y;
    private double z;
    private double originSpan;

    Lookout(Way way) {
      this.way = way;
      Arrays.setAll(waiting, slot -> way == Way.FORWARD ? Double.MAX_VALUE : outer[point[slot]]);
    }

    final void standAt(int slot) {
      origin = point[slot];
      x = xyz[3 * slot];
      y = xyz[3 * slot + 1];
      z = xyz[3 * slot + 2];
      originSpan = way == Way.BACKWARD ? Double.MAX_VALUE : outer[origin];
    }

    final boolean mayLink(Region region) {
      return mayLink(region.spanTo(x, y, z), largest[region.id]);
    }

    private boolean mayLink(double span, double otherSpan) {
      // Most fail the first, whatever the second says, so that order is the one that can be
      // foreseen.
      return way == Way.BACKWARD ? span <= otherSpan : span <= originSpan && span <= otherSpan;
    }

    final boolean links(int slot) {
      double dx = xyz[3 * slot] - x;
      double dy = xyz[3 * slot + 1] - y;
      double dz = xyz[3 * slot + 2] - z;
      double span = dx * dx + dy * dy + dz * dz;
      return mayLink(span, waiting[slot])
          && (way == Way.BACKWARD || isOn(origin, point[slot], span))
          && (way == Way.FORWARD || isOn(point[slot], origin, span));
    }

    private boolean isOn(int tail, int head, double span) {
      return span <= inner[tail]
          || metric.cost(tail, head, span) <= Math.min(Double.MAX_VALUE, power[tail]);
    }
  }

  private final class RankedSteps extends Lookout implements Neighbours {
    private final int[] ranks;
    private final int[] slots = new int[point.length];

    /** For each region, its lowest rank. */
    private final int[] lowest = new int[regions];

    RankedSteps(Way way, int[] ranks) {
      super(way);
      this.ranks = ranks;
      survey(root);
    }

    private void survey(Region region) {
      Region left = region.left;
      Region right = region.right;
      if (left != null && right != null) {
        survey(left);
        survey(right);
        lowest[region.id] = Math.min(lowest[left.id], lowest[right.id]);
        largest[region.id] = Math.max(largest[left.id], largest[right.id]);
        return;
      }
      lowest[region.id] = Integer.MAX_VALUE;
      for (int slot = region.from; slot < region.to; slot++) {
        slots[point[slot]] = slot;
        lowest[region.id] = Math.min(lowest[region.id], ranks[point[slot]]);
        largest[region.id] = Math.max(largest[region.id], waiting[slot]);
      }
    }

    @Override
    public void below(int node, int bound, Visitor visitor) {
      standAt(slots[node]);
      visit(root, bound, visitor);
    }

    /** Returns the bound that is left. */
    private int visit(Region region, int bound, Visitor visitor) {
      if (lowest[region.id] >= bound || !mayLink(region)) {
        return bound;
      }
      Region left = region.left;
      Region right = region.right;
      if (left != null && right != null) {
        return lowest[left.id] <= lowest[right.id]
            ? visit(right, visit(left, bound, visitor), visitor)
            : visit(left, visit(right, bound, visitor), visitor);
      }
      int wanted = bound;
      for (int slot = region.from; slot < region.to && lowest[region.id] < wanted; slot++) {
        if (ranks[point[slot]] < wanted && point[slot] != origin && links(slot)) {
          wanted = visitor.visit(point[slot]);
        }
      }
      return wanted;
    }
  }

  /** A slot's span is {@code GONE} once it is found. */
  private final class Search extends Lookout {
    private final IntList open = new IntList();

    Search(Way way) {
      super(way);
    }

    int[] run(int[] origins, Demands demands, boolean byLayers) {
      int[] found = new int[point.length];
      for (int node : origins) {
        found[node] = 1;
      }
      Arrays.fill(largest, Double.POSITIVE_INFINITY);
      for (int slot = 0; slot < point.length; slot++) {
        if (found[point[slot]] > 0) {
          waiting[slot] = GONE;
          open.add(slot);
        }
      }
      int left = point.length - open.size();
      for (int done = 0; done < open.size() && left > 0; ) {
        int slot = byLayers ? open.get(done++) : open.pop();
        if (found[point[slot]] > 1 && !demands.relays(point[slot])) {
          continue;
        }
        standAt(slot);
        int before = open.size();
        visit(root);
        left -= open.size() - before;
        for (int fresh = before; fresh < open.size(); fresh++) {
          found[point[open.get(fresh)]] = found[origin] + 1;
        }
      }
      return found;
    }

    private void visit(Region region) {
      Region left = region.left;
      Region right = region.right;
      if (left == null || right == null) {
        scan(region);
        return;
      }
      if (mayLink(left)) {
        visit(left);
      }
      if (mayLink(right)) {
        visit(right);
      }
      largest[region.id] = Math.max(largest[left.id], largest[right.id]);
    }

    private void scan(Region leaf) {
      double remaining = GONE;
      for (int slot = leaf.from; slot < leaf.to; slot++) {
        if (links(slot)) {
          waiting[slot] = GONE;
          open.add(slot);
        }
      }
      // Nothing is ever asked of the root.
      for (int slot = leaf.from; leaf != root && slot < leaf.to; slot++) {
        remaining = Math.max(remaining, waiting[slot]);
      }
      largest[leaf.id] = remaining;
    }
  }
}
