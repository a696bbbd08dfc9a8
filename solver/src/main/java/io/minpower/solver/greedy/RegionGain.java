package io.minpower.solver.greedy;

import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Metric;

/**
 * Bounds the gain of every star inside a region by the gain of a superset of the region's nodes, in
 * time that grows with its border and not with its area. One thread's scratch space.
 */
final class RegionGain {
  private final PreorderBoxes index;
  private final Boxes boxes;
  private final UncoveredSums sums;
  private final int size;
  private Boxes centres = new Boxes(1);
  private double reach;
  private double generousReach;
  private double gain;
  private int members;
  private int first;
  private int runFrom;
  private int runTo;

  RegionGain(PreorderBoxes index, Cover cover) {
    this.index = index;
    boxes = index.boxes;
    sums = cover.sums;
    size = cover.tree.size();
  }

  /**
   * The bound for all nodes within {@code span} of the first box of {@code around}. Nodes up to
   * {@code generousSpan} away may be counted too, where that saves looking at them one by one.
   */
  double measure(Boxes around, double span, double generousSpan) {
    centres = around;
    reach = span * Metric.SLACK;
    generousReach = generousSpan;
    gain = 0;
    members = 0;
    visit(1, 0, index.blocks * PreorderBoxes.BLOCK);
    return (gain + sums.range(runFrom + 1, runTo) + sums.close(first, runTo - 1))
        * UncoveredSums.SAFETY;
  }

  /** How many nodes the last bound counted. */
  int members() {
    return members;
  }

  private void visit(int box, int from, int length) {
    if (boxes.farthestGap(box, centres) <= generousReach) {
      include(from, Math.min(size, from + length));
    } else if (box >= index.blocks) {
      double[] xyz = index.xyz;
      for (int vertex = from; vertex < Math.min(size, from + length); vertex++) {
        if (centres.gap(0, xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]) <= reach) {
          include(vertex, vertex + 1);
        }
      }
    } else {
      int half = length / 2;
      if (boxes.gap(2 * box, centres) <= reach) {
        visit(2 * box, from, half);
      }
      if (from + half < size && boxes.gap(2 * box + 1, centres) <= reach) {
        visit(2 * box + 1, from + half, half);
      }
    }
  }

  private void include(int from, int to) {
    if (members == 0) {
      first = from;
      runFrom = from;
    } else if (from != runTo) {
      gain += sums.range(runFrom + 1, runTo) + sums.climb(runTo - 1, from);
      runFrom = from;
    }
    runTo = to;
    members += to - from;
  }
}
