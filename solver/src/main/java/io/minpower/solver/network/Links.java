package io.minpower.solver.network;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Scratch list of the links from one node: their targets and costs. */
public final class Links {
  private static final int INSERTION_SORT_BELOW = 24;

  int[] targets = new int[32];
  double[] costs = new double[32];
  private int size;

  public int size() {
    return size;
  }

  public int target(int index) {
    return targets[index];
  }

  public double cost(int index) {
    return costs[index];
  }

  public void pop() {
    size--;
  }

  public void clear() {
    size = 0;
  }

  public void add(int target, double cost) {
    if (size == targets.length) {
      targets = Arrays.copyOf(targets, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
    }
    targets[size] = target;
    costs[size++] = cost;
  }

  /** Keeps the links to some targets, in their order. */
  public void retain(IntPredicate kept) {
    int all = size;
    size = 0;
    for (int link = 0; link < all; link++) {
      if (kept.test(targets[link])) {
        targets[size] = targets[link];
        costs[size++] = costs[link];
      }
    }
  }

  /** Keeps the first {@code count} of sorted links, and those that tie with the last. */
  public void keepCheapest(int count) {
    int kept = Math.min(count, size);
    while (kept < size && costs[kept] == costs[kept - 1]) {
      kept++;
    }
    size = kept;
  }

  /** Sorts by cost, then target. */
  public void sort() {
    sort(targets, costs, 0, size);
  }

  /** A merge sort, so that no order of the input is slow. */
  static void sort(int[] targets, double[] costs, int from, int to) {
    if (to - from < INSERTION_SORT_BELOW) {
      for (int i = from + 1; i < to; i++) {
        int target = targets[i];
        double cost = costs[i];
        int at = i;
        for (; at > from && before(cost, target, costs[at - 1], targets[at - 1]); at--) {
          targets[at] = targets[at - 1];
          costs[at] = costs[at - 1];
        }
        targets[at] = target;
        costs[at] = cost;
      }
      return;
    }
    int middle = (from + to) >>> 1;
    sort(targets, costs, from, middle);
    sort(targets, costs, middle, to);
    int[] leftTargets = Arrays.copyOfRange(targets, from, middle);
    double[] leftCosts = Arrays.copyOfRange(costs, from, middle);
    int left = 0;
    int right = middle;
    for (int at = from; left < leftTargets.length; at++) {
      if (right < to && before(costs[right], targets[right], leftCosts[left], leftTargets[left])) {
        targets[at] = targets[right];
        costs[at] = costs[right++];
      } else {
        targets[at] = leftTargets[left];
        costs[at] = leftCosts[left++];
      }
    }
  }

  private static boolean before(double cost, int target, double otherCost, int otherTarget) {
    return cost < otherCost || (cost == otherCost && target < otherTarget);
  }
}
