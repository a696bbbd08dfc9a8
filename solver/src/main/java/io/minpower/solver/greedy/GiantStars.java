package io.minpower.solver.greedy;

import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import io.minpower.solver.work.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Branch and bound over a band of large stars, where very many are almost as good as the best. One
 * thread's scratch space.
 *
 * <p>One pass over a {@link Shell} rates all stars of one centre, the pivot. That gives a real star
 * to beat; and since a star within some distance of the pivot lies in the pivot's star of that much
 * more radius, it bounds the centres around. The radii that stay in doubt pass to the two halves of
 * the centres, with the thinner shell that they need.
 */
final class GiantStars {
  private static final int RINGS = 8192;

  /** So few centres are rated one by one. */
  private static final int FEW = 3;

  /** Where more tie than this, bounds are of no use, and no search is tried again. */
  private static final int MOST_RIVALS = 64;

  /**
   * The ratio of a star that is known to exist, for all threads; it lapses when a star is taken.
   */
  static final class Incumbent {
    private int version = -1;
    private double ratio;
    private volatile boolean tied;

    synchronized boolean wasUsed() {
      return version >= 0;
    }

    synchronized double ratio(int now) {
      return now == version ? ratio : 0;
    }

    /** Returns the best so far. */
    synchronized double offer(int now, double found) {
      ratio = now == version ? Math.max(ratio, found) : found;
      version = now;
      return ratio;
    }
  }

  private final Points points;
  private final Metric metric;
  private final PreorderBoxes index;
  private final Cover cover;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final int[] places;
  private final int[] rings;

  /** Each ring's inner distance and the cost of that. */
  private final double[] distances = new double[RINGS + 2];

  private final double[] costs = new double[RINGS + 2];
  private final double[] gains = new double[RINGS + 2];
  private final List<Offer> rivals = new ArrayList<>();
  private double scale;

  /** Stars below this ratio are passed over, and the highest bound of those that were. */
  private double floor;

  private double passed;

  GiantStars(
      Points points, PreorderBoxes index, Cover cover, Incumbent incumbent, Deadline deadline) {
    this.points = points;
    this.index = index;
    this.cover = cover;
    this.incumbent = incumbent;
    this.deadline = deadline;
    metric = points.metric();
    places = new int[points.size()];
    rings = new int[points.size() + 1];
  }

  /**
   * Offers that stand for a band: one for each centre that may have the best star of all, and one
   * for the rest, below those or below {@code least}. Empty if too many tie. Precondition: each of
   * its stars holds all of its centres.
   */
  Optional<List<Offer>> search(Band band, double least) {
    if (incumbent.tied) {
      return Optional.empty();
    }
    int root = pivot(band.from(), band.to());
    // On the sphere a band may reach beyond the antipode.
    double high = Math.min(band.high(), metric.span(metric.distance(band.high())) * Metric.SLACK);
    double reach =
        metric.span(metric.distance(high) + spread(root, band.from(), band.to()))
            * (1 + 4.0 / RINGS);
    scale = RINGS / reach;
    for (int ring = 0; ring < distances.length; ring++) {
      distances[ring] = metric.distance(ring / scale);
      costs[ring] = metric.cost(ring / scale);
    }
    floor = Math.max(least, incumbent.ratio(cover.version()));
    passed = 0;
    rivals.clear();
    Shell shell = Shell.around(cover.tree.vertexOf(root), reach, index, cover, places);
    if (!visit(
        shell,
        band.from(),
        band.to(),
        (int) (Math.min(band.low(), high) * scale),
        (int) (high * scale))) {
      incumbent.tied = true;
      return Optional.empty();
    }
    List<Offer> offers = new ArrayList<>(rivals);
    if (passed >= 1) {
      offers.add(Offer.bound(passed, cover.version(), band));
    }
    return Optional.of(offers);
  }

  /** The centre nearest to the mean. */
  private int pivot(int from, int to) {
    double[] xyz = points.xyz();
    double[] mean = new double[3];
    for (int at = 3 * from; at < 3 * to; at++) {
      mean[at % 3] += xyz[at] / (to - from);
    }
    int best = from;
    double least = Double.POSITIVE_INFINITY;
    for (int node = from; node < to; node++) {
      double span = 0;
      for (int axis = 0; axis < 3; axis++) {
        span += (xyz[3 * node + axis] - mean[axis]) * (xyz[3 * node + axis] - mean[axis]);
      }
      best = span < least ? node : best;
      least = Math.min(least, span);
    }
    return best;
  }

  private double spread(int pivot, int from, int to) {
    double most = 0;
    for (int node = from; node < to; node++) {
      most = Math.max(most, points.span(pivot, node));
    }
    return metric.distance(most);
  }

  /** The ring of a distance. */
  private int ring(double distance) {
    return distance <= 0 ? 0 : (int) Math.min(RINGS, metric.span(distance) * scale);
  }

  /**
   * For the stars whose farthest member is in the rings {@code first} to {@code last}; false if too
   * many tie.
   */
  private boolean visit(Shell shell, int from, int to, int first, int last) {
    deadline.check();
    if (to - from > 1 && to - from <= FEW) {
      return visit(shell, from, from + 1, first, last) && visit(shell, from + 1, to, first, last);
    }
    int pivot = pivot(from, to);
    double spread = spread(pivot, from, to);
    // A few rings each way allow for rounding.
    int outer = Math.min(RINGS, ring(distances[last + 1] + spread) + 3);
    rate(shell, pivot, Math.max(0, ring(distances[first] - spread) - 3), outer, first, last);
    int low = last + 1;
    int high = first - 1;
    double best = 0;
    for (int ring = first, reached = first; ring <= last; ring++) {
      while (reached < outer
          && (spread == 0
              ? reached < ring
              : distances[Math.max(0, reached - 1)] <= distances[ring + 1] + spread)) {
        reached++;
      }
      double bound = gains[reached] * UncoveredSums.SAFETY / costs[ring];
      if (bound >= floor) {
        low = Math.min(low, ring);
        high = ring;
        best = Math.max(best, bound);
      } else {
        passed = Math.max(passed, bound);
      }
    }
    if (low > high) {
      return true;
    }
    if (to - from == 1) {
      return addRival(
          best,
          new Band(
              Band.NO_CELL,
              from,
              to,
              low / scale / Metric.SLACK,
              (high + 1) / scale * Metric.SLACK,
              null));
    }
    Shell thinner =
        shell.between(
            ring(distances[low] - spread) - 1, ring(distances[high + 1] + spread) + 1, rings);
    int middle = (from + to) >>> 1;
    return visit(thinner, from, middle, low, high) && visit(thinner, middle, to, low, high);
  }

  /**
   * Fills in the pivot's gains through the rings {@code inner} to {@code outer}, and takes its best
   * star as one to beat.
   */
  private void rate(Shell shell, int pivot, int inner, int outer, int first, int last) {
    Arrays.fill(gains, inner, outer + 1, 0);
    gains[inner] = shell.base();
    shell.count(points.xyz(), pivot, scale, inner, outer, rings, gains);
    for (int ring = inner + 1; ring <= outer; ring++) {
      gains[ring] += gains[ring - 1];
    }
    double found = 0;
    // The first ring reaches below the band.
    for (int ring = first + 1; ring <= last; ring++) {
      found = gains[ring] > found * costs[ring + 1] ? gains[ring] / costs[ring + 1] : found;
    }
    floor = Math.max(floor, incumbent.offer(cover.version(), found / UncoveredSums.SAFETY));
  }

  private boolean addRival(double bound, Band stars) {
    for (Iterator<Offer> each = rivals.iterator(); each.hasNext(); ) {
      double other = each.next().ratio();
      if (other < floor) {
        passed = Math.max(passed, other);
        each.remove();
      }
    }
    rivals.add(Offer.bound(bound, cover.version(), stars));
    return rivals.size() <= MOST_RIVALS;
  }
}
