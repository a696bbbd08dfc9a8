package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.network.GroupSearch;
import io.minpower.solver.network.Steps;

/**
 * A member of each covered piece in reach of a band, in the order of their steps, and the ratios
 * that they gave. It belongs to one band at a time.
 */
final class StepProfile implements BandBounds {
  private final int[] members;

  /** One past each step's last member. */
  private final int[] ends;

  private final double[] ratios;
  private int version = -1;

  /** Takes what a search up to the step {@code high} has found. */
  StepProfile(GroupSearch search, int high) {
    members = new int[search.found()];
    ends = new int[high + 1];
    ratios = new double[high + 1];
    for (int index = 0; index < members.length; index++) {
      ends[search.step(index)]++;
    }
    for (int step = 0, start = 0; step <= high; step++) {
      int count = ends[step];
      ends[step] = start;
      start += count;
    }
    for (int index = 0; index < members.length; index++) {
      members[ends[search.step(index)]++] = search.member(index);
    }
  }

  @Override
  public long bytes() {
    return 80 + (long) Integer.BYTES * members.length + 12L * ends.length;
  }

  /**
   * Each step's ratio up to {@code high}, as of now. Members that add nothing never will again, and
   * go.
   */
  double[] ratios(int centre, int high, Steps steps, Cover cover, GrowingStar walk) {
    if (version != cover.version()) {
      version = cover.version();
      walk.begin(centre);
      int next = 0;
      int kept = 0;
      for (int step = 0; step <= high; step++) {
        for (; next < ends[step]; next++) {
          int edges = walk.edges().size();
          walk.add(members[next]);
          members[kept] = members[next];
          kept += walk.edges().size() > edges ? 1 : 0;
        }
        ends[step] = kept;
        ratios[step] = step == 0 ? 0 : walk.gain() / steps.costOf(step);
      }
    }
    return ratios;
  }
}
