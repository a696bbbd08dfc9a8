package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.PreorderBoxes;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import java.util.List;

/**
 * Bands of large stars, where very many are almost as good as the best. One {@link Fan} bounds each
 * part of a band's centres nearly as well as a pass of its own would. One thread's scratch space.
 */
final class GiantStars {
  private static final int MOST_RINGS = 1000;

  /** Rings to the distance of the farthest centre from the pivot. */
  private static final int FINENESS = 64;

  /** Centres that are this few rings apart are bounded together. */
  private static final int GRAIN = 4;

  /** How often a band's centres are halved, at most, before the parts get fans of their own. */
  private static final int LEVELS = 3;

  /** A band is split at this part of the threshold. */
  private static final double EAGERNESS = 0.85;

  /** No pains are taken to bring a bound below this part of the threshold. */
  private static final double ENOUGH = 0.3;

  /**
   * A band that is split leaves behind the radii below this part of the threshold, less the blur of
   * its centres.
   */
  private static final double ASIDE = 0.97;

  /** It does so in slices of which this many make the band. */
  private static final int SLICES = 16;

  /**
   * Bands of no more centres are not worth a first fan, and get another only at the head of the
   * queue.
   */
  private static final int FEW_CENTRES = 30;

  /** Keeps a cost found from a distance below that found from its span, even at the antipode. */
  private static final double BELOW = 1 - 1e-6;

  private static final int SAMPLES = 1024;
  private static final int MUCH = 6;

  /**
   * Where a smaller part of the edges is uncovered, gains fall too fast for bounds that cannot be
   * updated.
   */
  private static final double UNCOVERED = 0.6;

  /**
   * Marks a band as one of giant stars, with its bound.
   *
   * @param alone the version at which its one centre was its own pivot; negative if never
   */
  record Mark(double ratio, int alone) implements BandBounds {
    @Override
    public long bytes() {
      return 0;
    }
  }

  private final Points points;
  private final Metric metric;
  private final Cover cover;
  private final PolarView view;
  private final Fan fan;
  private final int fewestMembers;
  private double[] costs = new double[0];
  private final int[] shifts = new int[Sectors.COUNT];
  private final Boxes box = new Boxes(1);

  private Band band = new Band(Band.NO_CELL, 0, 0, 0, 0, null);

  /** The band's centres on the view. */
  private double[] offsets = new double[0];

  private double low;
  private double spread;

  private double width;
  private int firstRing;
  private int lastRing;
  private double enough;

  GiantStars(Points points, PreorderBoxes index, Cover cover, int fewestMembers) {
    this.points = points;
    this.fewestMembers = fewestMembers;
    this.cover = cover;
    metric = points.metric();
    view = new PolarView(metric);
    fan = new Fan(metric, index, cover, view);
  }

  static boolean hasManyCentres(Band stars) {
    return stars.to() - stars.from() > FEW_CENTRES;
  }

  /**
   * The span from which a band's stars are better bounded here than by profiles; infinite if none
   * are.
   */
  double start(Band stars) {
    if (!hasManyCentres(stars) || points.size() < fewestMembers) {
      return Double.POSITIVE_INFINITY;
    }
    stars.hull(points, box);
    // Radii should reach across the centres, and neither part of the band be a sliver.
    double start = box.diagonal(0) < 1.5 * stars.low() ? stars.low() : box.diagonal(0);
    return 2 * start <= stars.high() && view.resolves(start) && suit(stars)
        ? start
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether a band's largest stars have many members and mostly uncovered edges, by a sample of the
   * nodes.
   */
  boolean suit(Band stars) {
    return suit(stars, fewestMembers);
  }

  private boolean suit(Band stars, int members) {
    int step = points.size() / SAMPLES + 1;
    int reached = 0;
    int uncovered = 0;
    for (int node = 0; node < points.size(); node += step) {
      if (points.span(stars.from(), node) <= stars.high()) {
        reached++;
        uncovered += cover.sums.edge(cover.tree.vertexOf(node)) > 0 ? 1 : 0;
      }
    }
    return reached * step >= members && uncovered > UNCOVERED * reached;
  }

  boolean wasUsed() {
    return offsets.length > 0;
  }

  /** Adds offers that stand for the band, cut finer where it comes near the threshold. */
  void sift(Band stars, double threshold, List<Offer> out) {
    open(stars);
    enough = Math.max(Math.nextDown(1.0), threshold * ENOUGH);
    double bar = Math.max(enough, threshold * EAGERNESS);
    int from = band.from();
    int to = band.to();
    double ratio = bound(from, to, firstRing, lastRing, enough, bar);
    if (ratio <= bar) {
      offer(from, to, firstRing, lastRing, ratio, out);
      return;
    }
    double side =
        Math.max(enough, threshold * (ASIDE - spread / (low + (lastRing - firstRing) * width)));
    int slice = (lastRing - firstRing) / SLICES + 1;
    int first = firstRing;
    while (first + slice <= lastRing
        && bound(from, to, first, first + slice - 1, side, side) <= side) {
      first += slice;
    }
    int last = lastRing;
    while (last - slice >= first && bound(from, to, last - slice + 1, last, side, side) <= side) {
      last -= slice;
    }
    offer(
        from,
        to,
        firstRing,
        first - 1,
        bound(from, to, firstRing, first - 1, enough, Double.POSITIVE_INFINITY),
        out);
    offer(
        from,
        to,
        last + 1,
        lastRing,
        bound(from, to, last + 1, lastRing, enough, Double.POSITIVE_INFINITY),
        out);
    part(from, to, first, last, LEVELS, bar, out);
  }

  private void open(Band stars) {
    band = stars;
    int pivot = pivot();
    double[] xyz = points.xyz();
    view.centreOn(xyz, pivot);
    offsets = new double[3 * (band.to() - band.from())];
    spread = 0;
    for (int node = band.from(), at = 0; node < band.to(); node++) {
      double distance = metric.distance(points.span(pivot, node));
      view.sight(
          xyz[3 * node] - xyz[3 * pivot],
          xyz[3 * node + 1] - xyz[3 * pivot + 1],
          xyz[3 * node + 2] - xyz[3 * pivot + 2],
          points.span(pivot, node));
      offsets[at++] = distance * view.x;
      offsets[at++] = distance * view.y;
      offsets[at++] = distance * view.z;
      spread = Math.max(spread, distance);
    }
    low = metric.distance(band.low());
    double high = metric.distance(band.high());
    width =
        Math.max(Math.max(spread / FINENESS, (high - low + 2 * spread) / MOST_RINGS), high * 1e-5);
    firstRing = (int) (spread / width + Places.SLACK) + 1;
    lastRing = firstRing + (int) ((high - low) / width);
    costs = new double[lastRing + 1];
    for (int ring = firstRing; ring <= lastRing; ring++) {
      costs[ring] = Metric.raise(low + (ring - firstRing) * width, metric.kappa()) * BELOW;
    }
    fan.open(pivot, spread, low - firstRing * width, width, lastRing + firstRing + 2);
  }

  /** The centre nearest to the middle of their box. */
  private int pivot() {
    band.hull(points, box);
    double[] xyz = points.xyz();
    int best = band.from();
    double least = Double.POSITIVE_INFINITY;
    for (int node = band.from(); node < band.to(); node++) {
      double span = box.reach(0, xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]);
      best = span < least ? node : best;
      least = Math.min(least, span);
    }
    return best;
  }

  /** Where a ring begins, within the band. */
  private double span(int ring) {
    return ring == firstRing
        ? band.low()
        : ring > lastRing
            ? band.high()
            : Math.max(
                band.low(), Math.min(band.high(), metric.span(low + (ring - firstRing) * width)));
  }

  private void part(
      int from, int to, int first, int last, int levels, double bar, List<Offer> out) {
    boolean whole = levels == 0 || to - from == 1;
    double ratio = bound(from, to, first, last, enough, whole ? Double.POSITIVE_INFINITY : bar);
    if (whole || ratio <= bar) {
      offer(from, to, first, last, ratio, out);
    } else {
      int middle = (from + to) >>> 1;
      part(from, middle, first, last, levels - 1, bar, out);
      part(middle, to, first, last, levels - 1, bar, out);
    }
  }

  private void offer(int from, int to, int first, int last, double ratio, List<Offer> out) {
    if (first <= last && ratio >= 1) {
      Mark mark = new Mark(ratio, band.hasOneCentre() ? cover.version() : -1);
      out.add(
          Offer.bound(
              ratio,
              cover.version(),
              new Band(Band.NO_CELL, from, to, span(first), span(last + 1), mark)));
    }
  }

  /**
   * A bound on the ratios of some centres and rings, and at least {@code least}; or any value above
   * {@code most}, if the bound is.
   */
  private double bound(int from, int to, int first, int last, double least, double most) {
    box.fit(0, offsets, from - band.from(), to - band.from());
    boolean fine = box.diagonal(0) <= GRAIN * GRAIN * width * width;
    fan.aim(box, shifts);
    double best = least;
    int ring = last;
    while (ring >= first && best <= most) {
      double gain = fan.gain(shifts, ring);
      if (gain > best * costs[ring]) {
        if (!fine) {
          int middle = (from + to) >>> 1;
          double left = bound(from, middle, first, ring, best, most);
          return left > most ? left : bound(middle, to, first, ring, left, most);
        }
        best = gain / costs[ring];
      }
      // Smaller stars gain no more.
      do {
        ring--;
      } while (ring >= first && gain <= best * costs[ring]);
    }
    return best;
  }

  /** The same, with a sixth of all nodes for members. */
  boolean spanMuch(Band stars) {
    return suit(stars, Math.max(fewestMembers, points.size() / MUCH));
  }
}
