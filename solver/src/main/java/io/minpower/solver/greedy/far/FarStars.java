package io.minpower.solver.greedy.far;

import io.minpower.solver.greedy.cover.Cover;
import io.minpower.solver.greedy.cover.GrowingStar;
import io.minpower.solver.greedy.cover.PreorderBoxes;
import io.minpower.solver.network.Boxes;
import io.minpower.solver.network.KdTree;
import io.minpower.solver.network.Metric;
import io.minpower.solver.network.Points;
import java.util.List;

/**
 * The stars beyond the near lists, kept as bands with upper bounds. While a band's bound competes,
 * its competing radii pass to the parts of its centres, to {@link GiantStars} or to {@link
 * GroupStars}; a single centre is scanned exactly. One thread's scratch space.
 */
public final class FarStars implements BandStars {
  /** Rings that are this close to competing are refined along with those that do. */
  private static final double MARGIN = 0.55;

  /** The width of a ring, as a part of the blur that the spread of the centres causes anyway. */
  private static final double RING_SHARE = 0.5;

  /** Centres are coarse if their diagonal's span is this part of the band's outer one. */
  private static final double COARSE = 0.1;

  /**
   * A coarse band without its edges is split at this part of the threshold. Bounds fall about as
   * fast as the threshold does, so one kept just below it would be profiled again and again.
   */
  private static final double EAGERNESS = 0.6;

  /**
   * How often centres are halved in one split. Bands in between would cost more than they put off.
   */
  private static final int COARSE_HALVINGS = 3;

  private static final int FINE_HALVINGS = 2;

  /** It is early until one star has been taken for so many nodes. */
  private static final int EARLY = 2000;

  /** No more centres than this are halved just once. */
  private static final int FEW = 8;

  private final Points points;
  private final KdTree cells;
  private final Metric metric;
  private final Cover cover;

  private final MemberProfiler small;
  private final BandProfiler large;
  private final GiantStars giants;
  private final CentreScan exact;
  private final GroupStars groups;
  private final NodesOutsideCore outsideCore;

  private final double[] cellHorizon;
  private final Boxes centres = new Boxes(1);

  public FarStars(
      Points points,
      double[] cellHorizon,
      PreorderBoxes index,
      NodesOutsideCore outsideCore,
      Cover cover,
      GrowingStar walk,
      Thresholds limits) {
    this.points = points;
    this.cellHorizon = cellHorizon;
    this.cover = cover;

    cells = points.cells();
    metric = points.metric();
    small = new MemberProfiler(points, outsideCore, cover, walk, limits);
    large = new BandProfiler(metric, index, cover, limits.keptEdges());
    giants = new GiantStars(points, index, cover, limits.giant());
    exact = new CentreScan(points, outsideCore, cover, walk);
    groups = new GroupStars(points, cover, exact);
    this.outsideCore = outsideCore;
  }

  /** For each k-d cell, the least horizon of its nodes. */
  public static double[] cellHorizons(Points points) {
    KdTree cells = points.cells();
    double[] least = new double[2 * cells.firstLeaf()];
    for (int cell = least.length - 1; cell >= 1; cell--) {
      least[cell] =
          cell < cells.firstLeaf()
              ? Math.min(least[2 * cell], least[2 * cell + 1])
              : horizon(points, cells.from(cell), cells.to(cell));
    }
    return least;
  }

  private static double horizon(Points points, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    for (int node = from; node < to; node++) {
      least = Math.min(least, points.horizon(node));
    }
    return least;
  }

  @Override
  public Band all() {
    return new Band(1, 0, points.size(), cellHorizon[1], cells.boxes().diagonal(1), null);
  }

  @Override
  public Band whole(int centre) {
    return new Band(
        Band.NO_CELL, centre, centre + 1, points.horizon(centre), Double.POSITIVE_INFINITY, null);
  }

  @Override
  public void refresh(Band band, double threshold, boolean urgent, List<Offer> out) {
    if (band.low() > band.high() || band.low() == Double.POSITIVE_INFINITY) {
      return;
    }
    if (band.isWhole()) {
      exact.offer(band, out);
    } else if (band.profile() instanceof Group
        || (band.profile() instanceof GiantStars.Mark && suitsAGroup(band))) {
      groups.refresh(band, threshold, urgent, out);
    } else if (!(band.profile() instanceof GiantStars.Mark mark)) {
      refreshProfile(band, threshold, urgent, out);
    } else if (!giants.suit(band)) {
      refreshProfile(band.with(null), threshold, urgent, out);
    } else if (urgent && mark.alone() == cover.version()) {
      exact.offer(band, out);
    } else if (urgent || GiantStars.hasManyCentres(band) || mark.ratio() < threshold) {
      giants.sift(band, threshold, out);
    } else {
      keep(band, mark.ratio(), out);
    }
  }

  /**
   * A fine band too large to keep its edges could split into very many, so it is refined only when
   * {@code urgent}, at the head of the queue, and by one step.
   */
  private void refreshProfile(Band band, double threshold, boolean urgent, List<Offer> out) {
    Profile profile = (Profile) band.profile();
    if (profile != null && profile.keepsEdges()) {
      profile.update(cover.sums);
    } else if (profile == null || !urgent) {
      profile = profile(band);
    }
    double ratio = profile.ratio();
    boolean coarse =
        band.cell() != Band.NO_CELL && cells.boxes().diagonal(band.cell()) > COARSE * band.high();
    double bar = coarse && !profile.keepsEdges() ? Math.max(1, threshold * EAGERNESS) : threshold;
    double giant = ratio < bar ? Double.POSITIVE_INFINITY : giants.start(band);
    boolean grouped = ratio >= bar && suitsAGroup(band);
    if (ratio < bar
        || !(urgent || coarse || grouped || profile.keepsEdges() || giant < band.high())) {
      keep(band.with(profile), ratio, out);
      return;
    }
    if (band.hasOneCentre()) {
      exact.offer(band, out);
      return;
    }
    double edge = profile.surrender(bar * MARGIN);
    keep(band.between(edge, band.high()).with(profile), profile.ratio(), out);
    Band rivals = band.between(band.low(), Math.min(band.high(), edge));
    if (grouped && groups.suit(rivals)) {
      groups.refresh(rivals, threshold, false, out);
      return;
    }
    if (giant >= rivals.high()) {
      split(rivals, coarse ? COARSE_HALVINGS : FINE_HALVINGS, threshold, out);
      return;
    }
    giants.sift(rivals.between(giant, rivals.high()), threshold, out);
    if (giant > band.low()) {
      refresh(rivals.between(band.low(), giant), threshold, false, out);
    }
  }

  private void split(Band band, int halvings, double threshold, List<Offer> out) {
    int middle = (band.from() + band.to()) >>> 1;
    boolean hasCells = band.cell() != Band.NO_CELL && band.cell() < cells.firstLeaf();
    for (Band half :
        List.of(
            part(band, hasCells ? 2 * band.cell() : Band.NO_CELL, band.from(), middle),
            part(band, hasCells ? 2 * band.cell() + 1 : Band.NO_CELL, middle, band.to()))) {
      if (halvings > 1 && half.to() - half.from() > FEW) {
        split(half, halvings - 1, threshold, out);
      } else {
        refresh(half, threshold, false, out);
      }
    }
  }

  Profile profile(Band band) {
    band.hull(points, centres);
    double blur = Math.sqrt((centres.diagonal(0) + points.horizon(band.from()) / 16) / band.high());
    Rings rings = Rings.between(band.low(), band.high(), RING_SHARE * blur);
    Profile profile = small.profile(band, centres, rings);
    return profile != null ? profile : large.profile(band, centres, rings);
  }

  public boolean siftedGiants() {
    return giants.wasUsed();
  }

  private void keep(Band band, double ratio, List<Offer> out) {
    if (ratio >= 1) {
      out.add(Offer.bound(ratio, cover.version(), band));
    }
  }

  private Band part(Band band, int cell, int from, int to) {
    double horizon = cell == Band.NO_CELL ? horizon(points, from, to) : cellHorizon[cell];
    return new Band(cell, from, to, Math.max(band.low(), horizon), band.high(), null);
  }

  /**
   * A star that spans much of the network wins early or not at all, and fans find it sooner. Beside
   * a core, profiles are cheap.
   */
  private boolean suitsAGroup(Band band) {
    return !outsideCore.hasCore()
        && cover.version() > points.size() / EARLY
        && groups.suit(band)
        && !giants.spanMuch(band);
  }

  public boolean ratedGroups() {
    return groups.wasUsed();
  }
}
