package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.UncoveredSums;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bands of a few hundred centres whose large stars nearly tie, as in a slab. Such a band is never
 * split. Its centres are rated together, over one {@link StarTree}, and only where their last
 * bounds compete. One thread's scratch space.
 */
final class GroupStars {
  private static final int MOST_CENTRES = 500;

  /**
   * The centres' diagonal and the highest radius, as spans, are at most so many times the lowest;
   * floats do for that.
   */
  private static final double WIDEST = 64;

  private static final double HIGHEST = 4096;

  /**
   * The highest is at least so many times the near stars' horizon. Smaller stars are cheaper to
   * profile.
   */
  private static final double LEAST_REACH = 16;

  /**
   * Bounds from this part of the threshold on are found anew; one just below it would soon be due
   * again.
   */
  private static final double DUE = 0.8;

  /** At the head of the queue, only those from this part of the highest. */
  private static final double AT_THE_TOP = 0.99;

  /**
   * For so many centres a narrower tree pays, and a pass for their boxes: at first, and once each
   * has a bound of its own.
   */
  private static final int NARROWED_FROM = 24;

  private static final int BOXED_FROM = 12;
  private static final int BOXED_AGAIN_FROM = 48;
  private static final int LANES = StarTree.LANES;

  private final Points points;
  private final Metric metric;
  private final Cover cover;
  private final CentreScan exact;
  private final StarTreeWalk walk;
  private final Boxes hull = new Boxes(1);

  /** One for each depth at which the centres are parted. */
  private final List<StarTree> narrowed = new ArrayList<>();

  private final float[][] boxes = new float[LANES][6];
  private double[] added = {};

  /** For each of the group's rings, 1 over its least cost. */
  private double[] shares = {};

  GroupStars(Points points, Cover cover, CentreScan exact) {
    this.points = points;
    this.cover = cover;
    this.exact = exact;
    metric = points.metric();
    walk = new StarTreeWalk(points, cover);
  }

  boolean suit(Band band) {
    if (band.to() - band.from() > MOST_CENTRES
        || band.hasOneCentre()
        || band.high() > HIGHEST * band.low()) {
      return false;
    }
    band.hull(points, hull);
    return hull.diagonal(0) <= WIDEST * band.low()
        && band.high() >= LEAST_REACH * points.horizon(band.from());
  }

  boolean wasUsed() {
    return shares.length > 0;
  }

  /** As {@link BandStars#refresh}. */
  void refresh(Band band, double threshold, boolean urgent, List<Offer> out) {
    Group group = band.profile() instanceof Group known ? known : new Group(band, points.xyz());
    int top = urgent ? group.top() : 0;
    if (urgent && group.version == cover.version() && group.bounds[top] >= group.ratedFrom) {
      int centre = band.from() + top / group.slices;
      int ring = group.ring(top % group.slices);
      exact.offer(
          new Band(
              Band.NO_CELL,
              centre,
              centre + 1,
              group.span(ring),
              group.span(ring + Group.SLICE),
              null),
          out);
      group.bounds[top] = 0;
    } else {
      group.ratedFrom =
          (float)
              Math.max(
                  1,
                  (urgent && group.version >= 0)
                      ? AT_THE_TOP * group.bounds[top]
                      : DUE * threshold);
      int rings = group.slices * Group.SLICE;
      if (shares.length < rings) {
        added = new double[LANES * (rings + 1)];
        shares = new double[rings];
      }
      for (int ring = 0; ring < rings; ring++) {
        shares[ring] =
            group.firstRing + ring >= StarTree.ring(1)
                ? 0
                : UncoveredSums.SAFETY / metric.cost(group.span(group.firstRing + ring));
      }
      rate(group, IntStream.range(band.from(), band.to()).toArray(), null, 0);
      group.version = cover.version();
    }
    double ratio = group.bounds[group.top()];
    if (ratio >= 1) {
      out.add(Offer.bound(ratio, cover.version(), band.with(group)));
    }
  }

  /**
   * The bounds that are due among some centres, given a tree that serves those, unless it is yet to
   * be made.
   */
  private void rate(Group group, int[] centres, @Nullable StarTree wide, int depth) {
    int[] due = new int[centres.length];
    int count = 0;
    int first = group.slices;
    int last = -1;
    for (int centre : centres) {
      int highest = group.due(centre, -1);
      if (highest >= 0) {
        due[count++] = centre;
        first = Math.min(first, group.due(centre, 1));
        last = Math.max(last, highest);
      }
    }
    if (count == 0) {
      return;
    }
    StarTree stars =
        wide != null
            ? wide
            : walk.round(
                group, due[0], due[count - 1] + 1, group.span(group.ring(last + 1)) * Metric.SLACK);
    if (count >= NARROWED_FROM) {
      while (narrowed.size() <= depth) {
        narrowed.add(new StarTree());
      }
      fit(group, Arrays.copyOf(due, count), boxes[0]);
      narrowed.get(depth).narrow(stars, boxes[0], group.ring(first), group.ring(last + 1));
      stars = narrowed.get(depth);
    }
    int[][] parts = count <= LANES ? singly(due, count) : quarters(due, count);
    if (count <= LANES || count >= (group.version < 0 ? BOXED_FROM : BOXED_AGAIN_FROM)) {
      bound(group, parts, stars, first, last);
    }
    for (int part = 0; count > LANES && part < parts.length; part++) {
      rate(group, parts[part], stars, depth + 1);
    }
  }

  private static int[][] singly(int[] centres, int count) {
    int[][] parts = new int[count][];
    Arrays.setAll(parts, part -> new int[] {centres[part]});
    return parts;
  }

  /** Those that are near in number are near in place. Each part but the last fills its lanes. */
  private static int[][] quarters(int[] centres, int count) {
    int each = (count + LANES * LANES - 1) / (LANES * LANES) * LANES;
    int[][] parts = new int[(count + each - 1) / each][];
    Arrays.setAll(
        parts,
        part -> Arrays.copyOfRange(centres, part * each, Math.min(count, (part + 1) * each)));
    return parts;
  }

  private static void fit(Group group, int[] centres, float[] box) {
    for (int axis = 0; axis < 3; axis++) {
      float low = group.place(centres[0], axis);
      float high = low;
      for (int centre : centres) {
        float place = group.place(centre, axis);
        low = place < low ? place : low;
        high = place > high ? place : high;
      }
      box[axis] = (low + high) / 2;
      box[3 + axis] = (high - low) / 2;
    }
  }

  /** Lowers some slices' bounds, for each part to those of its box. */
  private void bound(Group group, int[][] parts, StarTree stars, int first, int last) {
    for (int lane = 0; lane < LANES; lane++) {
      fit(group, parts[Math.min(lane, parts.length - 1)], boxes[lane]);
    }
    int start = first * Group.SLICE;
    Arrays.fill(added, 0, LANES * ((last + 1) * Group.SLICE - start + 1), 0);
    double base = stars.rate(boxes, group.ring(first), group.ring(last + 1), added);
    for (int lane = 0; lane < parts.length; lane++) {
      double gain = base;
      for (int slice = first, ring = 0; slice <= last; slice++) {
        long best = 0;
        for (int end = ring + Group.SLICE; ring < end; ring++) {
          gain += added[LANES * ring + lane];
          best = Math.max(best, Double.doubleToRawLongBits(gain * shares[start + ring]));
        }
        float found = Math.nextUp((float) Double.longBitsToDouble(best));
        for (int centre : parts[lane]) {
          int place = group.row(centre) + slice;
          group.bounds[place] = Math.min(group.bounds[place], found);
        }
      }
    }
  }
}
